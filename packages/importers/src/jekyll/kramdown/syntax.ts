/** Rewrites the smaller pieces of syntax that kramdown reads and CommonMark does not. */

import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { applyEdits, type Edit, lineEnd, lineStart } from '../../markdown/edits.js';
import { inlineFormula, replaceFormulas } from '../../markdown/formulas.js';
import { isWithin, nodesOf, parseBody, replaceOutsideCode, spanOf } from '../../markdown/parse.js';

/** Syntax that CommonMark shows as text, and what it reads in the way that kramdown read that. */
type Rule = [pattern: RegExp, replace: (match: RegExpExecArray, body: string) => string];

const rules: Rule[] = [
  // An address with spaces in it.
  [
    /(?<=\[.*\]\() *((?:[^\s()<>"']|\([^\n()]*\))+(?: +(?:[^\s()<>"']|\([^\n()]*\))+)+) *(?=\)| +["'])/g,
    ([, url]) => `<${url}>`,
  ],
  [/(?<=^ {0,3}\[[^\]^]+\]: +)(?:https?:|\/)[^\s"']*(?: +[^\s"'(]+)+$/gm, ([url]) => `<${url}>`],
  // A space or line end between the two parts of a reference.
  [
    /(?<=\])\s+(?=\[([^\]\n]+)\](?![:([]))/g,
    ({ 0: space, 1: label = '', index }, body) => {
      const first = /\[([^[\]]*)\]$/.exec(body.slice(Math.max(0, index - 999), index))?.[1] ?? '';
      const isReference = isDefined(label, body) && !isDefined(first, body) && first.length > 1;
      return isReference && !space.includes('\n\n') ? '' : space;
    },
  ],
  // A line break.
  [
    /(?<!\\)\\\\$(?=\n[^\n])/gm,
    ({ 0: typed, index }, body) => (isInMath(body, index) ? typed : '\\'),
  ],
  // The mark that ends a block.
  [/^\^[ \t]*$/gm, () => '\n<!-- -->\n'],
];

const tightHeading: Rule = [/(?<=^|\n\n)#{1,6}(?=[^\s#])/g, ([marks]) => `${marks} `];

/** Rewrites what kramdown accepts and CommonMark does not. */
export function convertLooseSyntax(body: string, tightHeadings = false): string {
  const edits = [...rules, ...(tightHeadings ? [tightHeading] : [])].flatMap(([pattern, replace]) =>
    [...body.matchAll(pattern)].flatMap((match): Edit[] => {
      const text = replace(match, body);
      const { 0: typed, index: start } = match;
      return text === typed ? [] : [{ start, end: start + typed.length, text }];
    }),
  );
  if (edits.length === 0) return body;
  const tree = parseBody(body);
  const [prose, verbatim] = [
    nodesOf(tree, 'paragraph', 'heading', 'table'),
    nodesOf(tree, 'inlineCode', 'html'),
  ];
  return applyEdits(
    body,
    edits.filter(({ start }) => isWithin(prose, start) && !isWithin(verbatim, start)),
  );
}

function isDefined(label: string, body: string): boolean {
  return body.toLowerCase().includes(`[${label.toLowerCase()}]:`) && !label.startsWith('^');
}

function isInMath(body: string, offset: number): boolean {
  const before = body.slice(0, offset);
  const isOpen = before.lastIndexOf('\\begin{') > before.lastIndexOf('\\end{');
  return isOpen || before.split('$$').length % 2 === 0;
}

const definition = /^ {0,3}\*\[(.+?)\]:(.*)\n?/gm;

/** Replaces each `*[HTML]: HyperText Markup Language` by an `<abbr>` wherever the word is used. */
export function convertAbbreviations(body: string): string {
  const titles = new Map<string, string>();
  const text = replaceOutsideCode(body, definition, ([, word = '', title = '']) => {
    titles.set(word, title.trim());
    return '';
  });
  if (titles.size === 0) return body;

  const longestFirst = [...titles.keys()].sort((a, b) => b.length - a.length);
  const alternatives = longestFirst.map((word) => word.replace(/\W/g, '\\$&')).join('|');
  const words = new RegExp(String.raw`(?<!\w|://\S*)(?:${alternatives})(?!\w)`, 'g');
  const edits = nodesOf(parseBody(text), 'text').flatMap((node) => {
    const { start, end } = spanOf(node);
    return [...text.slice(start, end).matchAll(words)].map(({ 0: word, index }): Edit => {
      const html = toHtml(h('abbr', { title: titles.get(word) || undefined }, word));
      return { start: start + index, end: start + index + word.length, text: html };
    });
  });
  return applyEdits(text, edits);
}

/** Of link definitions with one label, kramdown uses the last and CommonMark the first. */
export function dropOverriddenDefinitions(body: string): string {
  const labels = body.toLowerCase().match(/\[[^\]\n]+\]:/g) ?? [];
  if (new Set(labels).size === labels.length) return body;
  const definitions = nodesOf(parseBody(body), 'definition');
  const urls = new Map(definitions.map(({ identifier, url }) => [identifier, url]));
  const edits = definitions
    .filter(({ identifier, url }) => urls.get(identifier) !== url)
    .map(spanOf)
    .map(({ start, end }) => ({ start, end: lineEnd(body, end) + 1, text: '' }));
  return applyEdits(body, edits);
}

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

/** Indents each fence that touches a list item. In kramdown it belongs to that item as it is. */
export function indentListFences(body: string): string {
  if (!/^(?:[-*+]|\d+\.)[ \t].*\n(?:.+\n)*? {0,2}(?:```|~~~)/m.test(body)) return body;
  const { children } = parseBody(body);
  const edits = children.flatMap((node, index): Edit[] => {
    const list = children[index - 1];
    const item = list?.type === 'list' ? list.children.at(-1) : undefined;
    const { start, end } = spanOf(node);
    const line = lineStart(body, start);
    if (node.type !== 'code' || !item || /\n\s*\n$/.test(body.slice(spanOf(item).start, line))) {
      return [];
    }
    const column = item.children[0]?.position?.start.column ?? 1;
    const indent = ' '.repeat(Math.max(0, column - 1 - (start - line)));
    return [{ start: line, end, text: body.slice(line, end).replace(/^(?=.)/gm, indent) }];
  });
  return applyEdits(body, edits);
}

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
