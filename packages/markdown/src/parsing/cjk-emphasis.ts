import type { Nodes, Parents, Root } from 'mdast';
import { endOf, startOf } from '../lines.js';
import { eachNode, holdsPhrasing } from '../mdast.js';
import type { Mask } from './masks.js';

const cjk = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff01-\uff65]/u;
const runs = /\\.|`+[^`]+`+|(?<=(?<before>[^*~])?)(?<marks>\*+|~~+)(?=(?<after>.)?)/gsu;
const startsPhrase = /[\p{Ps}\p{Pi}\p{S}"'#@]/u;
const endsPhrase = /[\p{Pe}\p{Pf}\p{Po}\p{Pd}\p{S}]/u;

/**
 * Makes `**注意：**水` bold. CommonMark wants a space outside marks that have punctuation inside, and
 * Chinese, Japanese and Korean have none there. It also accepts punctuation there, so the
 * letter outside is masked as a symbol.
 */
export function maskCjkEmphasis(source: string, tree: Root): Mask[] {
  if (!/[\u3001-\ud7af\uff01-\uff65]/.test(source)) return [];
  if (!source.includes('*') && !source.includes('~~')) return [];
  const masks: Mask[] = [];
  eachNode(tree, (node) => {
    if (!holdsPhrasing(node)) return true;
    if (showsMarks(node)) for (const mask of maskBlock(node as Parents, source)) masks.push(mask);
    return false;
  });
  return masks;
}

function showsMarks(node: Nodes): boolean {
  if (node.type === 'text') return node.value.includes('*') || node.value.includes('~~');
  return 'children' in node && node.children.some(showsMarks);
}

/** Takes equal runs of marks to open and close in turn. */
function* maskBlock(block: Parents, source: string): Generator<Mask> {
  const open = new Set<string>();
  // A masked address has angle brackets at its ends.
  const linkEdges = new Set<number>();
  eachNode(block, (node) => {
    if (node.type === 'link') linkEdges.add(startOf(node)).add(endOf(node));
  });

  for (const { index, groups } of source.slice(startOf(block), endOf(block)).matchAll(runs)) {
    const { before = ' ', marks, after = ' ' } = groups ?? {};
    if (!marks) continue;
    const [start, end] = [startOf(block) + index, startOf(block) + index + marks.length];
    const closes = open.has(marks);
    const [inside, outside] = closes ? [before, after] : [after, before];
    if (/\s/.test(inside)) continue;
    if (!open.delete(marks)) open.add(marks);

    const isPunctuation = (closes ? endsPhrase : startsPhrase).test(inside);
    if (!isPunctuation && !linkEdges.has(closes ? start : end)) continue;
    // One asterisk beside a digit or a Latin letter is a product, as in `2*（3+4）*5`.
    const isCjk = cjk.test(outside) || (marks.length === 2 && cjk.test(inside));
    if (!isCjk || !/[\p{L}\p{N}]/u.test(outside)) continue;
    for (let unit = 0; unit < outside.length; unit++) {
      yield { kind: 'symbol', start: (closes ? end : start - outside.length) + unit };
    }
  }
}
