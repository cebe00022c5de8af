/**
 * A placeholder stands for an argument while a template is run, so that the output shows where
 * the argument goes. It is made of private-use characters, which escaping leaves alone.
 */

import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { escapeHtml, Unsupported } from '../templates/values.js';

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
function fillPlaceholders(html: string, values: Record<string, string>): string {
  return html.replace(placeholders, (_, isMarkdown: string, key: string) =>
    (isMarkdown ? renderMarkdown : escapeHtml)(values[key] ?? ''),
  );
}

/**
 * A shortcode's output with placeholders for the values that it merely prints. Any other value,
 * such as one that it compares or cuts up, stays fixed. `render` runs it with some values replaced.
 */
export function generalize(
  output: string,
  values: Record<string, string>,
  render: (replaced: Record<string, string>) => string,
): string {
  const expected = normalHtml(output);

  function withPlaceholders(keys: readonly string[]): string | undefined {
    try {
      const general = render(Object.fromEntries(keys.map((key) => [key, placeholder(key)])));
      return normalHtml(fillPlaceholders(general, values)) === expected ? general : undefined;
    } catch (error) {
      if (error instanceof Unsupported) return undefined;
      throw error;
    }
  }

  const keys = Object.keys(values);
  if (keys.length === 0) return output;
  return (
    withPlaceholders(keys) ??
    withPlaceholders(keys.filter((key) => withPlaceholders([key]) !== undefined)) ??
    output
  );
}

/** HTML in a form that is the same however it was quoted, escaped and indented. */
export function normalHtml(html: string): string {
  return toHtml(fromHtml(html, { fragment: true }))
    .replace(/\s+/g, ' ')
    .replace(/ ?([<>]) ?/g, '$1')
    .trim();
}
