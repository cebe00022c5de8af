import type { Element } from 'hast';
import { h } from 'hastscript';

/** What the editor stores about a part of a post, as JSON in its `data-attrs`. */
export type Data = Record<string, unknown>;

export function text(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** A link, below the words that it quotes if there are any. */
export function card(href: string, label: string, quoted = ''): Element | undefined {
  if (!href) return undefined;
  const link = h('p', h('a', { href }, label || href));
  const lines = quoted.split('\n').flatMap((line) => [h('br'), line]);
  return quoted ? h('blockquote', h('p', lines.slice(1)), link) : link;
}
