/**
 * A placeholder stands for an argument while a template is run, so that the output shows where
 * the argument goes. It is made of private-use characters, which escaping leaves alone.
 */

import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { escapeHtml } from '../templates/values.js';

/** The groups are `*` if the template reads the argument as Markdown, and the argument's key. */
export const placeholders = /\uE000(\*?)([\w-]+)\uE001/g;

/** The key of the text between a shortcode's tags. */
export const innerKey = '_inner';

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true });

export function placeholder(key: string, isMarkdown = false): string {
  return `\uE000${isMarkdown ? '*' : ''}${key}\uE001`;
}

/** Markdown as HTML, by default with no `<p>` around a lone paragraph. A placeholder is marked instead. */
export function renderMarkdown(markdown: string, keepsParagraph = false): string {
  const [, key] = /^\s*\uE000([\w-]+)\uE001\s*$/.exec(markdown) ?? [];
  if (key) return keepsParagraph ? `<p>${placeholder(key, true)}</p>` : placeholder(key, true);
  const html = String(processor.processSync(markdown));
  const isLone = html.lastIndexOf('<p>') === 0 && html.endsWith('</p>');
  return isLone && !keepsParagraph ? html.slice(3, -4) : html;
}

/** The HTML with each placeholder's value in its place. */
export function fillPlaceholders(html: string, values: Record<string, string>): string {
  return html.replace(placeholders, (_, isMarkdown: string, key: string) =>
    (isMarkdown ? renderMarkdown : escapeHtml)(values[key] ?? ''),
  );
}
