import type { Problem } from '@stampwork/problems';
import type { Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import { takeHidden } from '../html/tidy.js';
import { htmlToMarkdown } from '../html/to-markdown.js';
import { isElement } from '../html/tree.js';
import { htmlAsMarkdown } from '../markdown/html-content.js';
import { hasComment } from '../markdown/literal-text.js';
import type { Body } from '../model.js';

interface Post {
  file: string;
  html: string;
  /** Makes the tree to convert, with the service's own markup turned into plain HTML. */
  prepare(html: string): Root;
  /** Markdown to follow the body. */
  appendix?: () => string;
  /** Whether the report says that its text was kept. It is asked after `prepare`. */
  isSaidToBeKept?: () => boolean;
}

/** The body of a post of an export, as Markdown. */
export function convertPost(post: Post): Body {
  const problems: Problem[] = [];
  const { file, html, appendix } = post;
  try {
    const tree = post.prepare(html);
    const kept = post.isSaidToBeKept?.() ? textsOf(structuredClone(tree)) : undefined;
    const body = htmlToMarkdown(tree);
    if (hasComment(body)) {
      const message =
        'What the old page hid from its readers is in a `%%comment%%` at the end, which is not published. Move out any of it that should show.';
      problems.push({ severity: 'warning', rule: 'import-withheld', file, message });
    }
    return { text: [body, appendix?.()].filter(Boolean).join('\n'), kept, problems };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message =
      'This nests too deeply to be made Markdown, or to tell which parts of it showed. It stays HTML, and is a draft. Flatten it.';
    problems.push({ severity: 'warning', rule: 'import-limit', file, message });
    return { text: `${htmlAsMarkdown(html)}\n`, fields: { status: 'draft' }, problems };
  }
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
