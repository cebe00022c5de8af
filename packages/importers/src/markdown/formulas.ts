/** TeX in a body. CommonMark has none, so it takes a line of `=` in a formula for a heading, and `_` for emphasis. */

import { applyEdits, type Edit } from './edits.js';
import { nodesOf, parseBody, spanOf } from './parse.js';

/** `$$…$$`, which holds an empty line only if it opens with a line of its own, and `$…$`. */
const formula =
  /(?<=^[ \t>]*)\$\$[ \t]*\n[\s\S]*?\$\$|(?<!\\)\$\$(?:(?!\n\s*\n)[\s\S])+?\$\$|(?<![\\$])\$(?=\S)[^$\n]+(?<=\S)\$(?!\d)/gm;
/** Those, and `\(…\)` and `\[…\]`. */
const anyFormula = new RegExp(
  String.raw`${formula.source}|(?<!\\)\\[([](?:(?!\n\s*\n)[\s\S])+?\\[)\]]`,
  'gm',
);
const escapedFormula =
  /\$\$[^$]+\$\$|\\\\\[(?<display>[^$]+?)\\\\\]|\\\\\((?<inline>[^$\n]+?)\\\\\)|(?<![\\$])\$(?=\S)[^$\n]+(?<=\S)\$(?!\d)/g;

/** The TeX on each line of a formula, without its dollars or the marks of a quotation. */
const texOfLine = /[^\s>$](?:[^\n]*[^\s$])?/g;

/** Replaces the matches of a global pattern. Code can neither open nor close one. */
export function replaceFormulas(
  body: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  if (body.search(pattern) === -1) return body;
  const code = nodesOf(parseBody(body), 'code', 'inlineCode').map(spanOf);
  const blanks = code.map((span): Edit => ({ ...span, text: '\0'.repeat(span.end - span.start) }));
  const edits = [...applyEdits(body, blanks).matchAll(pattern)].map(
    ({ 0: found, index: start }) => {
      const end = start + found.length;
      const exact = new RegExp(pattern, pattern.flags.replace('g', 'y'));
      exact.lastIndex = start;
      const match = exact.exec(body);
      return { start, end, text: match?.[0].length === found.length ? replace(match) : undefined };
    },
  );
  return applyEdits(
    body,
    edits.filter((edit): edit is Edit => edit.text !== undefined),
  );
}

/** Converts a body, and leaves the TeX of its formulas as it is. */
export function aroundFormulas(
  body: string,
  convert: (text: string) => string,
  hasBrackets = false,
): string {
  const lines: string[] = [];
  // `% %` is a comment to TeX, as `%%` is, but Stampwork does not take it for one of its own.
  const masked = replaceFormulas(body, hasBrackets ? anyFormula : formula, ([typed]) =>
    typed.replace(
      texOfLine,
      (tex) => `\uE008${lines.push(tex.replace(/%(?=%)/g, '% ')) - 1}\uE009`,
    ),
  );
  return convert(masked).replace(/\uE008(\d+)\uE009/g, (typed, index) => lines[index] ?? typed);
}

/** A body of the same length in which no formula of several lines looks like a heading or a list. */
export function blankFormulas(body: string): string {
  return replaceFormulas(body, anyFormula, ([typed]) =>
    typed.includes('\n') ? typed.replace(texOfLine, (tex) => 'x'.repeat(tex.length)) : typed,
  );
}

/** TeX between single dollars, in a form that the text after it cannot undo. */
export function inlineFormula(tex: string, next: string): string {
  return /\d/.test(next) ? `$\`${tex.trim()}\`$` : `$${tex.trim()}$`;
}

/**
 * Where a script in the browser read the TeX, it had to be escaped to get through Markdown, as in
 * `\\(a\_1\\)`. This gives the TeX that the script saw, between dollars.
 */
export function unescapeMath(body: string): string {
  return replaceFormulas(body, escapedFormula, ({ 0: typed, groups: { display, inline } = {} }) => {
    const tex = display ? `$$${display}$$` : inline ? `$${inline.trim()}$` : typed;
    return tex.replace(/\\{3,4}|\\\\(?=[{},;!%#&|])|\\[_*]/g, (escaped) =>
      escaped.length > 2 ? '\\\\' : escaped.slice(1),
    );
  });
}
