import { lineEnd, lineStart } from '../../markdown/edits.js';
import { inlineFormula, replaceFormulas } from '../../markdown/formulas.js';

const formula =
  /(?<!\\)(?:\$\$(?<own>[\s\S]+?)\$\$|\$(?<dollars>[^\s$](?:[^\n$]*[^\s$])?)\$|\\\\\((?<inline>.+?)\\\\\)|\\\\\[(?<display>(?:.|\n(?!\n))+?)\\\\\])/g;

/**
 * Rewrites formulas. kramdown's own `$$` is inline when there is text beside it. Other delimiters
 * were left for a script, so their TeX was written with Markdown's escapes.
 */
export function convertMath(body: string): string {
  return replaceFormulas(body, formula, ({ 0: typed, groups = {}, index }) => {
    const { own, dollars, inline, display } = groups;
    const end = index + typed.length;
    const asInline = (tex: string): string => inlineFormula(tex, body.charAt(end));

    if (dollars) return `$${unescapeTex(dollars)}$`;
    if (inline) return asInline(unescapeTex(inline));
    if (display) return `$$${unescapeTex(display)}$$`;
    const beside = body.slice(lineStart(body, index), index) + body.slice(end, lineEnd(body, end));
    return own?.trim() && /[^\s>]/.test(beside) && !own.includes('\n') ? asInline(own) : typed;
  });
}

function unescapeTex(tex: string): string {
  return tex.replace(/\\([\\_*|<>[\]])/g, '$1');
}
