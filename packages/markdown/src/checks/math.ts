import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { indexLines, type Position } from '../lines.js';
import { findBracketedFormulas } from '../parsing/math-brackets.js';
import { looksLikeTex } from '../parsing/math-nodes.js';
import { inform, quote, warn } from '../report.js';
import { eachTypedText } from '../typed-text.js';

const openingSigns = /(?<=^|\n)\$\$(?=\n|$| ?\\[a-z]|.*[=^])/g;

/** Reports formulas that show as text. */
export function checkMathAsText(tree: Root, source: string, file: VFile): void {
  const { math, mathBrackets } = file.data.markdown ?? {};
  if (math && !mathBrackets) checkBrackets(tree, source, file);
  if (!math || !source.includes('$$')) return;

  eachTypedText(tree, source, '$$', ({ node, isEscaped, positionOf }) => {
    for (const { index } of node.value.matchAll(openingSigns)) {
      const place = positionOf(index, index + 2);
      const opensLine = /(?:^|\n)[ \t>]*$/.test(source.slice(0, place.start.offset).slice(-40));
      if (!opensLine || isEscaped(index) || isEscaped(index + 1)) continue;
      const reason =
        'This `$$` has no partner, so its formula shows as text. Add the other `$$`, or write `\\$\\$` to show the signs.';
      warn(file, 'unclosed-math', reason, place);
    }
    return undefined;
  });
}

/** Reports the first formula in brackets, as one setting mends them all. */
function checkBrackets(tree: Root, source: string, file: VFile): void {
  const formula = findBracketedFormulas(source, tree).find(({ tex }) => looksLikeTex(tex));
  if (!formula) return;
  const { start, end } = formula;
  reportBrackets(source.slice(start, end), indexLines(source).positionOf(start, end), file);
}

export function reportBrackets(typed: string, place: Position, file: VFile): void {
  const reason = `${quote(typed)} looks like TeX, and shows as text. Set \`markdown.mathBrackets\` to \`true\`, or use dollar signs.`;
  inform(file, 'math-brackets', reason, place);
}
