import { replaceOutsideCode } from '../../markdown/parse.js';

const paired = /\{::(comment|nomarkdown)\b[^}]*(?<!\/)\}([\s\S]*?)\{:\/\1?\}/g;
const single = /^ {0,3}\{::\w+\b[^}]*\/\}[ \t]*\n|\{::\w+\b[^}]*\/\}/gm;

/** Converts `{::comment}` and `{::nomarkdown}`, and drops `{::options /}`. */
export function convertExtensions(body: string): string {
  if (!body.includes('{::')) return body;
  const unpaired = replaceOutsideCode(body, paired, ([, name, inner = '']) =>
    // kramdown published its comments in this form too.
    name === 'comment' ? `<!--${inner.replaceAll('-->', '-- >')}-->` : asLiteral(inner),
  );
  return replaceOutsideCode(unpaired, single, () => '');
}

/** HTML in which Markdown's marks do nothing. */
function asLiteral(html: string): string {
  if (/^\s*\n\s*</.test(html)) return html.trim();
  return html.replace(/(<[^<>]*>)|[\\*_`[\]]/g, (typed, tag) => tag ?? `\\${typed}`);
}
