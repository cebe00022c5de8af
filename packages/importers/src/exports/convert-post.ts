import type { Problem } from '@stampwork/problems';
import type { Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import { printFrontmatter } from '../frontmatter.js';
import { embedSnippets } from '../html/embeds.js';
import { takeHidden } from '../html/tidy.js';
import { htmlToMarkdown } from '../html/to-markdown.js';
import { isElement } from '../html/tree.js';
import { htmlAsMarkdown } from '../markdown/html-content.js';
import { hasComment } from '../markdown/literal-text.js';
import type { PlannedFile } from '../plan.js';

export interface Post {
  path: string;
  withheld: boolean;
  fields: Record<string, unknown>;
  html: string;
  /** Makes the tree to convert, with the service's own markup turned into plain HTML. */
  prepare(html: string): Root;
  /** Markdown to follow the body. */
  appendix?: () => string;
  /** Whether the report says that its text was kept. It is asked after `prepare`. */
  isSaidToBeKept?: () => boolean;
}

/** Gives a function that makes the file of each post, and of each snippet that it is first to call. */
export function createConverter(notes: Problem[]): (post: Post) => PlannedFile[] {
  const unused = new Map(Object.entries(embedSnippets));

  function convert(post: Post): { body: string; kept?: string[]; isDoubtful?: boolean } {
    const { path: file, html, appendix } = post;
    try {
      const tree = post.prepare(html);
      const kept = post.isSaidToBeKept?.() ? textsOf(structuredClone(tree)) : undefined;
      const body = htmlToMarkdown(tree);
      if (hasComment(body)) {
        const message =
          'What the old page hid from its readers is in a `%%comment%%` at the end, which is not published. Move out any of it that should show.';
        notes.push({ severity: 'warning', rule: 'import-withheld', file, message });
      }
      return { body: [body, appendix?.()].filter(Boolean).join('\n'), kept };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const message =
        'This nests too deeply to be made Markdown, or to tell which parts of it showed. It stays HTML, and is a draft. Flatten it.';
      notes.push({ severity: 'warning', rule: 'import-limit', file, message });
      return { body: `${htmlAsMarkdown(html)}\n`, isDoubtful: true };
    }
  }

  return (post) => {
    const { body, kept, isDoubtful = false } = convert(post);
    const fields = isDoubtful ? { ...post.fields, status: 'draft' } : post.fields;
    const text = printFrontmatter(fields, body && `\n${body}`);
    const called = [...unused].filter(([name]) => body.includes(`{{${name}|`));
    for (const [name] of called) unused.delete(name);
    return [
      { kind: 'text', path: post.path, text, withheld: post.withheld, kept },
      ...called.map(([name, html]) => ({
        kind: 'text' as const,
        path: `site/snippets/${name}.html`,
        text: html,
      })),
    ];
  };
}

/** The texts that a page has to show. Formulas and the like take another form there. */
function textsOf(tree: Root): string[] {
  const texts: string[] = [];
  takeHidden(tree);
  visit(tree, (node) => {
    if (isElement(node, 'inline-math', 'iframe', 'noscript', 'script', 'style')) return SKIP;
    if (node.type === 'text') texts.push(node.value);
    return undefined;
  });
  return texts;
}
