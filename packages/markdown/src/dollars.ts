import type { Nodes, Root } from 'mdast';
import type { Parser, Processor } from 'unified';

type Span = [start: number, end: number];

// Like `$`, this is one code unit and counts as punctuation, so positions and emphasis hold.
const standIns = ['\u{FE69}', '\u{20A0}', '\u{20A2}', '\u{20A7}'];

// No space just inside either sign, and no digit after the second.
const formula = /\$(?:`[^`]+`|(?!\s)(?:\\.|[^$\\`])+(?<!\s))\$(?!\d)/sy;
const dollarOrLiteral = new RegExp(
  `\\\\.|(?<!\`)(\`+)(?!\`).*?(?<!\`)\\1(?!\`)|\\$\\$(?:.+?\\$\\$)?|${formula.source}|\\$`,
  'gs',
);

/**
 * Keeps prices as prices. `remark-math` pairs any two dollar signs, and what stands between them is
 * then lost as Markdown. So a source with a false pair is parsed again with its plain signs hidden.
 */
export function remarkDollars(this: Processor): undefined {
  const parse = this.parser as Parser<Root>;

  this.parser = (source, file) => {
    const tree = parse(source, file);
    if (!source.includes('$')) return tree;
    const spans = findFalsePairs(tree, source, []);
    const standIn = spans.length > 0 && standIns.find((sign) => !source.includes(sign));
    return standIn ? restore(parse(hide(source, spans, standIn), file), standIn) : tree;
  };
}

/** For each block with a false pair, the span from that pair to the block's end. */
function findFalsePairs(node: Nodes, source: string, spans: Span[]): Span[] {
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
    const start = firstFalsePair(node, source);
    if (start !== undefined) spans.push([start, node.position?.end.offset ?? start]);
  } else if ('children' in node) {
    for (const child of node.children) findFalsePairs(child, source, spans);
  }
  return spans;
}

function firstFalsePair(node: Nodes, source: string): number | undefined {
  if (node.type === 'inlineMath') {
    const start = node.position?.start.offset ?? 0;
    // One more character, to see whether a digit follows.
    const written = source.slice(start, (node.position?.end.offset ?? 0) + 1);
    return written.startsWith('$$') || written.search(formula) === 0 ? undefined : start;
  }
  if (!('children' in node)) return undefined;
  for (const child of node.children) {
    const start = firstFalsePair(child, source);
    if (start !== undefined) return start;
  }
  return undefined;
}

function hide(source: string, spans: Span[], standIn: string): string {
  let result = '';
  for (const [start, end] of spans) {
    const block = source.slice(start, end);
    result += source.slice(result.length, start);
    result += block.replace(dollarOrLiteral, (found) => (found === '$' ? standIn : found));
  }
  return result + source.slice(result.length);
}

/** In every field, since a sign may have stood in a URL, a title or another plugin's node. */
function restore<T extends object>(holder: T, standIn: string): T {
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === 'string') Reflect.set(holder, key, value.replaceAll(standIn, '$'));
    else if (typeof value === 'object' && value && key !== 'position') restore(value, standIn);
  }
  return holder;
}
