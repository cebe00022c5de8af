import { replaceOutsideCode } from './parse.js';

const formula =
  /\$\$[^$]+\$\$|\\\\\[(?<display>[^$]+?)\\\\\]|\\\\\((?<inline>[^$\n]+?)\\\\\)|(?<![\\$])\$(?=\S)[^$\n]+(?<=\S)\$(?!\d)/g;

/**
 * Where a script in the browser read the TeX, it had to be escaped to get through Markdown, as in
 * `\\(a\_1\\)`. This gives the TeX that the script saw, between dollars.
 */
export function unescapeMath(body: string): string {
  return replaceOutsideCode(body, formula, ({ 0: typed, groups: { display, inline } = {} }) => {
    const tex = display ? `$$${display}$$` : inline ? `$${inline.trim()}$` : typed;
    return tex.replace(/\\{3,4}|\\\\(?=[{},;!%#&|])|\\[_*]/g, (escaped) =>
      escaped.length > 2 ? '\\\\' : escaped.slice(1),
    );
  });
}
