import type { Root } from 'mdast';
import { endOf, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import type { Mask } from './masks.js';
import { formulaMask, looksLikeTex } from './math-nodes.js';
import { createTextFinder, hasEmptyLine, lineBefore } from './source-text.js';

const containerPrefix = /^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]]+\]:)*$/;

/**
 * Reads `$$…$$` over several lines wherever its signs stand, as GitHub, Obsidian and Pandoc do.
 * To `remark-math` it is a fence: the rest of the first line is dropped, and only a line of its own
 * closes it.
 */
export function maskDisplayMath(
  source: string,
  tree: Root,
  parseWith: (masks: Mask[]) => Root,
): Mask[] {
  if (!source.includes('$$') || !isMisread(tree, source)) return [];
  // A misread formula may have swallowed the code after it, so code is found with no maths at all.
  const dollars = [...source.matchAll(/\\.|\$/g)].filter(([token]) => token === '$');
  const textAt = createTextFinder(parseWith(dollars.map(({ index }) => symbol(index))), source);
  const runs = [...source.matchAll(/\\.|\${2,}/g)].filter(([token]) => token.startsWith('$'));

  const masks: Mask[] = [];
  for (let index = 0; index < runs.length; index++) {
    const { 0: signs, index: start } = runs[index] as RegExpExecArray;
    if (!textAt(start)) continue;
    const next = runs[index + 1];
    const closer = next?.[0] === signs ? next.index : undefined;
    const reading = readPair(source, start, closer, signs.length);
    if (reading === 'text') {
      for (let unit = 0; unit < signs.length; unit++) masks.push(symbol(start + unit));
    } else if (closer !== undefined) {
      index++;
      if (reading === 'parsed') continue;
      const tex = source.slice(start + signs.length, closer);
      masks.push(formulaMask(source, { start, end: closer + signs.length }, tex, 'display'));
    }
  }
  return masks;
}

function symbol(start: number): Mask {
  return { kind: 'symbol', start };
}

/** Whether a block of maths lost its first line or its end, or some `$$` found no partner. */
function isMisread(tree: Root, source: string): boolean {
  let misread = false;
  eachNode(tree, (node) => {
    if (node.type === 'math') {
      const isClosed = /\n[ \t>]*\$\$+[ \t]*$/.test(source.slice(startOf(node), endOf(node)));
      misread ||= !!node.meta || !isClosed || node.value.includes('$$');
    } else if (node.type === 'text') {
      misread ||= node.value.includes('$$');
    }
    return !misread;
  });
  return misread;
}

/** What the signs at `start` open: a formula that the parser reads well, one to mask, or nothing. */
function readPair(
  source: string,
  start: number,
  closer: number | undefined,
  size: number,
): 'parsed' | 'masked' | 'text' {
  const before = lineBefore(source, start);
  const opensLine = containerPrefix.test(before);
  const tex = source.slice(start + size, closer);
  const isFence = opensLine && /^[ \t]*\r?\n/.test(tex);
  // The end of the file closes a last formula.
  if (closer === undefined) {
    return isFence && !hasEmptyLine(tex.trimEnd()) && !tex.includes('$$') ? 'parsed' : 'text';
  }
  if (!tex.includes('\n')) return 'parsed';

  const closesLine = /^[ \t]*(?:\r?\n|$)/.test(source.slice(closer + size, closer + size + 80));
  const mayHaveGaps = isFence || /^\s*\\begin|^[ \t]*\r?\n/.test(tex);
  if (hasEmptyLine(tex) && (!mayHaveGaps || /^[ \t>]*(?:#{1,6} |```|~~~)/m.test(tex))) {
    return 'text';
  }
  if (isFence && closesLine && staysInContainer(tex, before)) return 'parsed';
  // Not prices, as in a list of restaurants rated `$$`.
  return isFence || (opensLine && closesLine) || looksLikeTex(tex) ? 'masked' : 'text';
}

/** Whether each line is indented as the opening fence is, and the closing one has its own. */
function staysInContainer(tex: string, before: string): boolean {
  const prefix = before.replace(/[^\t>]/g, ' ');
  const lines = tex.split(/\r?\n/).slice(1);
  return (
    lines.at(-1) === prefix &&
    lines.every((line) => line.startsWith(prefix) || line.trimEnd() === prefix.trimEnd())
  );
}
