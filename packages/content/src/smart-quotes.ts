import { toString as toText } from 'mdast-util-to-string';
import { smartenPunctuation } from './punctuation.js';
import type { Phrase } from './types.js';

/** A phrase with the quotes, dashes and dots that it would have in a body. */
export function withSmartQuotes({ text, nodes }: Phrase): Phrase {
  const copy = nodes ? structuredClone(nodes) : [{ type: 'text' as const, value: text }];
  smartenPunctuation(copy);
  return { text: toText(copy), ...(nodes && { nodes: copy }) };
}
