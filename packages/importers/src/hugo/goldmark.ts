import { applyAttributeLists } from '../markdown/attribute-lists.js';
import { convertDefinitionLists } from '../markdown/definition-lists.js';
import { applyEdits, type Edit, lineEnd } from '../markdown/edits.js';
import { createNumbering, keepHeadingIds, type OldHeadingId } from '../markdown/heading-ids.js';
import { hidden } from '../markdown/hidden-text.js';
import { nodesOf, parseBody, replaceOutsideCode, spanOf } from '../markdown/parse.js';
import { type Table, tableOf, textOf } from '../markdown/site/values.js';
import { isOn, valueAt } from './config.js';
import { aroundMath, type MathSyntax } from './math.js';
import { lowerCase, withoutAccents } from './urlize.js';

const blockAttributes = /^[ \t>]*\{ *((?:[.#][\w-]|[\w-]+=)[^{}\n]*)\}[ \t]*$/gm;

/** The extras that are off by default, and the elements that they make. */
const extras = [
  ['insert', 'ins', /\+\+(?=\S)([^+\n]+)(?<=\S)\+\+/g],
  ['mark', 'mark', /\\?==(?=[^\s=])([^\n]*?[^\s=])==/g],
  ['subscript', 'sub', /(?<!~)~([^\s~]+)~(?!~)/g],
  ['superscript', 'sup', /(?<!\[)\^([^\s^\]]+)\^/g],
] as const;

/** Turns what Goldmark adds to Markdown, by a site's settings, into what Stampwork reads. */
export function convertGoldmark(
  body: string,
  values: Table,
  { version, math }: { version: number | undefined; math: MathSyntax },
): string {
  const setting = (path: string): unknown => valueAt(values, `markup.goldmark.${path}`);
  function convertExtensions(typed: string): string {
    let text = keepLooseFootnotes(convertFenceOptions(typed));
    if (isOn(setting('parser.attribute.block'))) text = applyAttributeLists(text, blockAttributes);
    if (isOn(setting('extensions.definitionlist'), true)) text = convertDefinitionLists(text);
    for (const [name, tag, pattern] of extras) {
      if (!isOn(setting(`extensions.extras.${name}.enable`))) continue;
      text = replaceOutsideCode(text, pattern, ([, inner]) => `<${tag}>${inner}</${tag}>`);
    }
    return text;
  }

  const text = aroundMath(body, convertExtensions, math);
  if (!isOn(setting('parser.autoheadingid'), true)) return text;
  const rule = textOf(setting('parser.autoidtype') ?? setting('parser.autoheadingidtype'));
  return keepHeadingIds(text, createHeadingIds(rule, version));
}

/** Goldmark shows a footnote that only refers to itself. Here the text has to refer to it. */
function keepLooseFootnotes(body: string): string {
  if (!body.includes('[^')) return body;
  const tree = parseBody(body);
  const all = nodesOf(tree, 'footnoteReference');
  const loose = nodesOf(tree, 'footnoteDefinition').filter((note) => {
    const references = all.filter(({ identifier }) => identifier === note.identifier);
    const inner = nodesOf(note, 'footnoteReference');
    return references.length > 0 && references.every((one) => inner.includes(one));
  });
  if (loose.length === 0) return body;
  return `${body.trimEnd()}\n\n${loose.map(({ label }) => `[^${label}]`).join(' ')}\n`;
}

/** Whether the HTML in a site's Markdown was published. Goldmark, since 0.60, drops it by default. */
export function keepsHtml(values: Table, version = 60): boolean {
  return version < 60 || isOn(valueAt(values, 'markup.goldmark.renderer.unsafe'));
}

/** Hides the HTML comments, which Goldmark never published. */
export function hideComments(body: string): string {
  return replaceOutsideCode(body, /<!--(?!\s*more\s*-->)(.*?)-->/gs, ([typed, text = '']) =>
    text.trim() ? hidden(text) : typed,
  );
}

/** The `markdown` settings that read the site's Markdown as Goldmark did. */
export function markdownSettings(values: Table, math: MathSyntax): Table {
  const setting = (path: string): unknown => valueAt(values, `markup.goldmark.${path}`);
  const typographer = setting('extensions.typographer');
  return {
    math: math.isOn ? undefined : false,
    mathBrackets: math.hasBrackets || undefined,
    wikiLinks: false,
    smartQuotes: (isOn(typographer, true) && !isOn(tableOf(typographer).disable)) || undefined,
    emoji: isOn(values.enableemoji) || undefined,
    breaks: isOn(setting('renderer.hardwraps')) || undefined,
  };
}

/** Rewrites the options of code fences, such as `{hl_lines=[2,"4-5"] linenos=true}`, as `{2,4-5}`. */
export function convertFenceOptions(body: string): string {
  if (!/(?:```|~~~).*\{.*=/.test(body)) return body;
  const edits = nodesOf(parseBody(body), 'code').flatMap((code): Edit[] => {
    const { start } = spanOf(code);
    const end = lineEnd(body, start);
    const [, fence, language = '', options = ''] =
      /^(`{3,}|~{3,}) *([^\s{]+) *\{(.*=.*)\}\s*$/.exec(body.slice(start, end)) ?? [];
    return fence ? [{ start, end, text: `${fence}${language} ${fenceMeta(options)}`.trim() }] : [];
  });
  return applyEdits(body, edits);
}

/** The marked lines and the title among Hugo's highlighting options. */
export function fenceMeta(options: string): string {
  const [, listed = ''] = /hl_lines\s*=\s*(\[[^\]]*\]|"[^"]*"|[\d -]+)/i.exec(options) ?? [];
  const [, title] = /\b(?:title|filename|file)\s*=\s*("[^"]*")/i.exec(options) ?? [];
  const lines = listed.match(/\d+(?:-\d+)?/g);
  return [lines && `{${lines.join(',')}}`, title && `title=${title}`].filter(Boolean).join(' ');
}

/** Hugo's own take on GitHub's rule, which drops marks such as the vowel signs of Hindi. */
export function githubId(text: string): string {
  return lowerCase(text.trim().replace(/[^\p{L}\p{Nd}_ -]/gu, '')).replaceAll(' ', '-');
}

const rules = new Map<string | undefined, (text: string) => string>([
  ['github-ascii', (text) => githubId(withoutAccents(text)).replace(/[^ -~]/g, '')],
  ['blackfriday', (text) => lowerCase(text.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? '')],
]);

/**
 * The ids of one page's headings. Before 0.60 they followed Blackfriday's rule. Before 0.144 they
 * came from a heading's Markdown, link targets and all, and since then from its text.
 */
function createHeadingIds(rule: string | undefined, version = 60): OldHeadingId {
  const number = createNumbering();
  const toId = rules.get(version < 60 ? 'blackfriday' : rule) ?? githubId;
  return (text, source) =>
    number(toId(version < 144 ? (source.split('\n').at(-1) ?? '') : text) || 'heading');
}
