import type { Element, Root } from 'hast';
import { grammars } from './grammars.js';
import { createHighlighter } from './highlighter.js';
import { markLines } from './marked-lines.js';
import { classesOf, codeOf, eachElement, textOf } from './tree.js';

interface Listing {
  code: Element;
  language: string;
  /** As in `2-3,7`. */
  marks: string | undefined;
}

/** Highlights code blocks and marks their lines, unless another plugin has been at them. */
export function rehypeCode(options: {
  highlight: boolean;
}): (tree: Root) => Promise<undefined> | undefined {
  const highlight = createHighlighter();

  async function decorate(listings: Listing[]): Promise<undefined> {
    for (const { code, language, marks } of listings) {
      if (options.highlight && grammars.has(language)) {
        code.children = await highlight(textOf(code), language);
      }
      if (marks) code.children = markLines(code.children, marks);
    }
  }

  return (tree) => {
    const listings: Listing[] = [];
    eachElement(tree, (node) => {
      const code = codeOf(node);
      if (!code?.children.every((child) => child.type === 'text')) return;
      const listing = readFence(code);
      if (options.highlight || listing.marks) listings.push(listing);
    });
    return listings.length > 0 ? decorate(listings) : undefined;
  };
}

function readFence(code: Element): Listing {
  const classes = classesOf(code);
  const index = classes.findIndex((name) => name.startsWith('language-'));
  const first = classes[index]?.slice('language-'.length) ?? '';
  const marks = /\{([\d\s,-]+)\}/.exec(`${first} ${code.data?.meta ?? ''}`)?.[1];

  // In `js{2}`, the parser took the marks for a part of the language's name.
  const language = marks ? first.replace(/\{.*/, '') : first;
  if (language !== first) {
    classes.splice(index, 1, ...(language ? [`language-${language}`] : []));
    code.properties.className = classes.length > 0 ? classes : undefined;
  }
  return { code, language: language.toLowerCase(), marks };
}
