import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { Unsupported } from '../templates/values.js';
import { fillPlaceholders, placeholder } from './placeholders.js';

/**
 * A shortcode's output with placeholders for the values that it merely prints. Any other value,
 * such as one that it compares or cuts up, is worked in. `render` runs it with some values replaced.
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
