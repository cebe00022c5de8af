import type { Element, ElementContent, Parents, Root } from 'hast';
import { grammars } from '../grammars.js';
import { createHighlighter } from '../highlighter.js';
import { readFenceOptions } from '../remark/fences.js';
import { classesOf, codeOf, eachElement, element, textOf } from '../tree.js';

interface Listing {
  code: Element;
  /** Missing if the code is to have no colours. */
  language: string | undefined;
  /** As in `2-3,7`. */
  marks: string | undefined;
}

/** Captions code blocks, and highlights and marks those that no other plugin has been at. */
export function rehypeCode(options: {
  highlight: boolean;
}): (tree: Root) => Promise<undefined> | undefined {
  const highlight = createHighlighter();

  async function decorate(listings: Listing[]): Promise<undefined> {
    for (const { code, language, marks } of listings) {
      if (language) code.children = await highlight(textOf(code), language);
      if (marks) code.children = markLines(code.children, marks);
    }
  }

  return (tree) => {
    const listings: Listing[] = [];
    eachElement(tree, (node, parent, index) => {
      const code = codeOf(node);
      if (!code) return true;
      const { title, marks } = readFenceOptions(code.data?.meta ?? '');
      if (title) addTitle(title, node, parent, index);
      const language = options.highlight ? grammarOf(code) : undefined;
      const isPlain = code.children.every((child) => child.type === 'text');
      if (isPlain && (language || marks)) listings.push({ code, language, marks });
      return false;
    });
    return listings.length > 0 ? decorate(listings) : undefined;
  };
}

function grammarOf(code: Element): string | undefined {
  const name = classesOf(code).find((one) => one.startsWith('language-'));
  const language = name?.slice('language-'.length).toLowerCase() ?? '';
  // Mermaid's script reads the element's HTML as the diagram.
  return language !== 'mermaid' && grammars.has(language) ? language : undefined;
}

/** A listing that has a `@@Caption:` too gets both. Any other figure is a plugin's, with its title. */
function addTitle(value: string, pre: Element, parent: Parents, index: number): void {
  if (parent.type !== 'element' || parent.tagName !== 'figure') {
    const caption = element('figcaption', {}, [{ type: 'text', value }]);
    parent.children[index] = element('figure', { className: ['listing'] }, [pre, caption]);
  } else if (classesOf(parent).includes('listing')) {
    const caption = parent.children.findLast((node) => node.type === 'element');
    caption?.children.unshift({ type: 'text', value: `${value}: ` });
  }
}

/** Wraps in `<mark>` each line that `marks`, such as `2-3,7`, names. */
function markLines(nodes: ElementContent[], marks: string): ElementContent[] {
  const ranges = Array.from(marks.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g), ([, from, to = from]) => ({
    from: Number(from),
    to: Number(to),
  }));
  return toLines(nodes).flatMap((line, index) => {
    const marked =
      line.length > 0 && ranges.some(({ from, to }) => from <= index + 1 && index < to);
    return marked ? element('mark', { className: ['marked-line'] }, line) : line;
  });
}

/** Each line keeps its line end. A token that spans lines is cut into one for each. */
function toLines(nodes: ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]];
  for (const node of nodes) {
    for (const [index, piece] of cut(node).entries()) {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)?.push(piece);
    }
  }
  return lines;
}

function cut(node: ElementContent): (ElementContent | undefined)[] {
  if (node.type === 'element') {
    return toLines(node.children).map((children) =>
      children.length > 0 ? { ...node, children } : undefined,
    );
  }
  return textOf(node)
    .split('\n')
    .map((line, index, lines) => {
      const value = index < lines.length - 1 ? `${line}\n` : line;
      return value ? { type: 'text', value } : undefined;
    });
}
