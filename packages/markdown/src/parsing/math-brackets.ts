import type { Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import type { Mask } from './masks.js';
import { formulaMask, looksLikeTex } from './math-nodes.js';
import { createTextFinder, hasEmptyLine, type Range } from './source-text.js';

/** A formula between LaTeX's own delimiters. */
export interface BracketedFormula extends Range {
  tex: string;
  style: 'display' | 'inline';
}

// Sites that leave maths to a script double the backslashes, to get them past Markdown.
const opener = /(?<!\\)(\\\\?)([([])|\\begin\{((?:equation|align|alignat|gather|multline)\*?)\}/g;
const longestFormula = 10_000;

/** Finds `\(…\)`, `\[…\]` and equation environments outside code. `\[sic\]` and `\[1\]` are text. */
export function findBracketedFormulas(source: string, tree: Root): BracketedFormula[] {
  if (!source.includes('\\')) return [];
  let textAt: ReturnType<typeof createTextFinder> | undefined;
  return readBracketedFormulas(source, (offset) => {
    textAt ??= createTextFinder(tree, source);
    return Boolean(textAt(offset));
  });
}

/** The same in any text. `isProse` says whether a formula may start at an offset. */
export function readBracketedFormulas(
  source: string,
  isProse: (offset: number) => boolean,
): BracketedFormula[] {
  const formulas: BracketedFormula[] = [];
  for (const match of source.matchAll(opener)) {
    if (match.index < (formulas.at(-1)?.end ?? 0)) continue;
    const formula = isProse(match.index) && read(source, match);
    if (formula) formulas.push(formula);
  }
  return formulas;
}

function read(source: string, match: RegExpExecArray): BracketedFormula | undefined {
  const { 0: opening, 1: slashes, 2: bracket, 3: environment, index: start } = match;
  const closing = environment ? `\\end{${environment}}` : slashes + (bracket === '(' ? ')' : ']');
  const rest = source.slice(start + opening.length, start + longestFormula);
  const length = rest.indexOf(closing);
  if (length < 1) return undefined;
  const inner = rest.slice(0, length);
  const end = start + opening.length + length + closing.length;
  if (inner.includes('`') || inner.replaceAll('\\\\[', '').includes(opening)) return undefined;
  if (environment) return { start, end, tex: source.slice(start, end), style: 'display' };

  const isBlock = /^[ \t]*\r?\n/.test(inner);
  if (hasEmptyLine(inner) && !isBlock) return undefined;
  const tex = slashes === '\\' ? inner : decodeString(inner);
  if (bracket === '(') return { start, end, tex, style: 'inline' };
  const isFormula = isBlock || looksLikeTex(tex) || /^ .* $|\w ?[+<>] ?\w/.test(tex);
  return isFormula ? { start, end, tex, style: 'display' } : undefined;
}

/** Reads those formulas as maths, for the `mathBrackets` setting. */
export function maskMathBrackets(source: string, tree: Root): Mask[] {
  return findBracketedFormulas(source, tree).map(({ tex, style, ...range }) =>
    formulaMask(source, range, tex, style),
  );
}
