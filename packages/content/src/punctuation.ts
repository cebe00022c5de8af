// `remark-smartypants` does this too, but it parses each piece of text as natural language, which
// took as long as all the rest of rendering a blog. A test holds the two together on English.
import type { PhrasingContent, Text } from 'mdast';
import { toString as toText } from 'mdast-util-to-string';
import type { Phrase } from './types.js';

/** What an opening quote can follow: nothing, a space, a bracket, a dash, or CJK punctuation. */
const opener = /^$|[\s\p{Ps}\p{Pd}\p{Pi}=/，、：。]/u;
/** What an opening quote cannot stand before: nothing, a space, or punctuation that ends a word. */
const ending = /^(?:$|\s|[,.;:!?\p{Pe}](?:$|\s))/u;
/** A year without its century, as in `'80s`. */
const decade = /^\d\ds/;

/** Curls the quotes in the text of one paragraph, heading or title, and joins dashes and dots. */
export function smartenPunctuation(nodes: readonly PhrasingContent[]): void {
  const starts = new Map<Text, number>();
  let whole = '';
  (function read(list: readonly PhrasingContent[]): void {
    for (const node of list) {
      if (node.type === 'text') starts.set(node, whole.length);
      if ('children' in node) read(node.children);
      else whole += textOf(node);
    }
  })(nodes);
  if (!/["']|--|\. ?\./.test(whole)) return;

  const curled = curlQuotes(whole);
  for (const [node, start] of starts) {
    node.value = curled
      .slice(start, start + node.value.length)
      .replace(/(?<!-)---?(?!-)/g, (dashes) => (dashes.length === 3 ? '—' : '–'))
      .replace(/\.{3,}|\. \. \./g, '…');
  }
}

/** The text that stands in for a node while quotes are curled. Code, maths and images are a word. */
function textOf(node: PhrasingContent): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'html') return /^<br\b/i.test(node.value) ? ' ' : '';
  return node.type === 'break' ? ' ' : 'A';
}

/** Replaces each straight quote with a curly one, so the text keeps its length. */
function curlQuotes(text: string): string {
  let isOpen = false;
  let openedAt: number | undefined;
  return text.replace(/["']/g, (quote, index: number) => {
    const before = text.charAt(index - 1);
    const after = text.slice(index + 1, index + 4);
    const canOpen = !ending.test(after);
    let opens = canOpen && (opener.test(before) || openedAt === index - 1);
    if (quote === "'") {
      opens &&= !decade.test(after);
    } else {
      // With no space on either side, as in Chinese, a quote closes the last one or else opens.
      if (!/\s/.test(before)) opens = !isOpen && canOpen && !/[a-z\d]/i.test(before);
      isOpen = opens;
    }
    if (opens) openedAt = index;
    return (quote === '"' ? '“”' : '‘’').charAt(opens ? 0 : 1);
  });
}

/** A phrase with the quotes, dashes and dots that it would have in a body. */
export function withSmartQuotes({ text, nodes }: Phrase): Phrase {
  const copy = nodes ? structuredClone(nodes) : [{ type: 'text' as const, value: text }];
  smartenPunctuation(copy);
  return { text: toText(copy), ...(nodes && { nodes: copy }) };
}
