import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { parseHtml } from '../html/tree.js';

/** A shortcode's or a tag's arguments: the named ones, and the others by their position. */
export type Values = Record<string, string>;

const languages =
  'bash c cpp csharp css diff erlang go groovy html java javascript js perl php plain powershell python ruby scala shell sql vb xml'.split(
    ' ',
  );
/** CodeColorer's `[cc]`, with letters for its options and a language, as in `[ccie_php]`. */
const codeColorer = /^cc([iesnbwl]{0,7})(?:_([\w-]+))?$/i;

/** Whether a shortcode is one of the usual highlighters'. */
export function isListing(name: string): boolean {
  return (
    ['code', 'source', 'sourcecode', 'crayon', ...languages].includes(name) ||
    codeColorer.test(name)
  );
}

/** The code within a highlighter's shortcode. */
export function listing(name: string, values: Values, inner: string): Element {
  const [, options = '', suffix] = codeColorer.exec(name) ?? [];
  const language =
    values.language ?? values.lang ?? suffix ?? (languages.includes(name) ? name : undefined);
  const text = codeOf(inner, options.includes('e') ? 'true' : values.escaped);
  if (options.includes('i') || values.inline === 'true') return h('code', text);
  return h('pre', h('code', { class: language && `language-${language}` }, text));
}

/** The visual editor stores code with its `<` and `&` escaped, and the other one as it was typed. */
function codeOf(stored: string, escaped: string | undefined): string {
  const isEscaped = escaped ? escaped === 'true' : !/<|&(?!#?\w+;)/.test(stored);
  const text = stored.replace(/^\n/, '');
  return isEscaped ? toText(parseHtml(text.replaceAll('<', '&lt;'))) : text;
}

/** A `<` that starts none of the tags which editors and highlighters put in code. */
const literalBracket =
  /<(?!\/?(?:a|abbr|acronym|b|bdi|bdo|big|br|cite|code|del|dfn|div|em|font|i|img|ins|kbd|li|mark|ol|p|pre|q|s|samp|small|span|strike|strong|sub|sup|table|tbody|td|th|thead|tr|tt|u|ul|var|wbr)(?:\s[^<>]*|\/)?>)/gi;

/**
 * A `<pre>` or `<code>` whose text a parser will keep. In `<pre lang="c">` that is all of it, since
 * a highlighter took the code out before a browser saw it.
 */
export function protectCode(start: string, values: Values, inner: string, tag: string): string {
  if (tag.toLowerCase() === 'pre' && values.lang && !/^\s*<code\b/i.test(inner)) {
    const isHumanLanguage = /^(?:en|de|fr|es|it|nl|pt|ru|ja|zh|ko|ar)(?:-\w+)?$/i.test(values.lang);
    if (!isHumanLanguage) return `${start}${toHtml(listing('code', values, inner).children)}</pre>`;
  }
  return `${start}${inner.replace(literalBracket, '&lt;')}</${tag}>`;
}
