import { toHtml } from 'hast-util-to-html';
import type { Html } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { applyEdits, type Edit, insertion, type Span } from '../../markdown/edits.js';
import { keepHeadingIds } from '../../markdown/heading-ids.js';
import { withoutBlankLines } from '../../markdown/html-content.js';
import { nodesOf, parseBody, replaceOutsideCode, spanOf } from '../../markdown/parse.js';
import { kramdownHeadingIds } from './heading-ids.js';

/** An element in a text. Its content lies between its tags. */
interface Element extends Span {
  name: string;
  startTag: string;
  content: Span;
}

const names = (list: string): Set<string> => new Set(list.split(' '));

/** These start a paragraph in kramdown, even when they are alone on their line. */
const phrasing = names(
  'a abbr acronym b big bdo br button cite code del dfn em i img input ins kbd label mark option q rb rbc rp rt rtc ruby samp select small span strong sub sup tt u var',
);
/** Those in which `markdown="1"` reads blocks. In all others it reads one line of text. */
const holdBlocks = names(
  'address article aside blockquote dd details div dl fieldset figure figcaption footer form header li main nav noscript section summary td',
);
const empty = names('area base br col embed hr img input link meta param source track wbr');

const startTag = /<([a-z][\w:-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
const markdownAttribute = /\s+markdown\s*=\s*["']?(0|1|span|block)\b["']?/;

/**
 * Lays HTML out for CommonMark, where a block ends at a blank line. In kramdown it ends at its end
 * tag, and holds Markdown only where an element has a `markdown` attribute.
 */
export function convertHtmlBlocks(body: string, markdownInHtml = false): string {
  if (!/^ {0,3}<[a-z]/im.test(body) && !markdownAttribute.test(body)) return body;
  const edits: Edit[] = [];
  let done = 0;
  for (const node of parseBody(body).children) {
    const start = body.indexOf('<', spanOf(node).start);
    if (node.type !== 'html' || start < done) continue;
    let element = elementAt(body, start);
    if (element && phrasing.has(element.name)) edits.push(...asParagraph(body, node, element));
    // Further elements may follow with no blank line between them.
    while (element && !phrasing.has(element.name)) {
      const { end } = element;
      edits.push({ ...element, text: convertElement(body, element, markdownInHtml) });
      done = end;
      const [gap = ''] = /^[ \t]*\n?[ \t]*/.exec(body.slice(end, end + 200)) ?? [];
      const isBeforeText = /^[^\s<]/.test(body.charAt(end + gap.length)) && gap.includes('\n');
      const endsItself = /^(?:pre|script|style|textarea)$/.test(element.name);
      if (isBeforeText && !endsItself) edits.push(insertion(end, '\n'));
      element = elementAt(body, end + gap.length);
    }
  }
  const left = new RegExp(`(?<=<[a-z][^<>]{0,999})${markdownAttribute.source}`, 'g');
  const converted = applyEdits(body, edits);
  return markdownAttribute.test(converted)
    ? replaceOutsideCode(converted, left, () => '')
    : converted;
}

/** The element that starts at an offset, unless it is never closed. */
function elementAt(text: string, start: number): Element | undefined {
  const opening = new RegExp(startTag.source, 'iy');
  opening.lastIndex = start;
  const [tag, typedName = ''] = opening.exec(text) ?? [];
  if (!tag) return undefined;
  const name = typedName.toLowerCase();
  const after = start + tag.length;
  const upTo = (contentEnd: number, end: number): Element => {
    return { name, start, end, startTag: tag, content: { start: after, end: contentEnd } };
  };
  if (empty.has(name) || tag.endsWith('/>')) return upTo(after, after);

  const tags = new RegExp(String.raw`<!--[\s\S]*?-->|<(/?)${name}(?=[\s>])[^<>]*>`, 'gi');
  tags.lastIndex = after;
  let depth = 1;
  for (const { 0: typed, 1: slash, index } of text.matchAll(tags)) {
    if (slash !== undefined) depth += slash ? -1 : 1;
    if (depth === 0) return upTo(index, index + typed.length);
  }
  return undefined;
}

/** In CommonMark, a tag that is alone on its line turns Markdown off until the next blank line. */
function asParagraph(body: string, node: Html, { content }: Element): Edit[] {
  const rest = body.slice(content.start, spanOf(node).end);
  const [gap] = /^[ \t]*\n[ \t]*/.exec(rest) ?? [];
  if (!gap || !/[*_`[$]|^\s*(?:[#>|+-]|\d+\. )|\{:/m.test(rest.replace(/<[^<>]*>/g, ''))) return [];
  const isBeforeBlock = /^(?:#|>|\||[*+-] |\d+\. |```|~~~|\{:)/.test(rest.slice(gap.length));
  return [
    { start: content.start, end: content.start + gap.length, text: isBeforeBlock ? '\n\n' : ' ' },
  ];
}

function convertElement(body: string, element: Element, markdownInHtml: boolean): string {
  const html = body.slice(element.start, element.end);
  const pieces: string[] = [];
  let copied = 0;
  for (const { 0: tag, 1: name = '', index } of html.matchAll(startTag)) {
    const usual = markdownInHtml && index === 0 && holdBlocks.has(name) ? '1' : '0';
    const mode = markdownAttribute.exec(tag)?.[1] ?? usual;
    const inner = mode !== '0' && index >= copied && elementAt(html, index);
    if (!inner) continue;
    pieces.push(withoutBlankLines(html.slice(copied, index)));
    pieces.push(withMarkdown(html, inner, mode, markdownInHtml));
    copied = inner.end;
  }
  if (copied === 0) return isMisread(html) ? withoutBlankLines(html) : html;
  return [...pieces, withoutBlankLines(html.slice(copied))].reduce(joinPieces);
}

/** Joins two pieces, with no indent after a blank line, where it would start a code block. */
function joinPieces(left: string, right: string): string {
  const isApart = left.endsWith('\n\n') || right.startsWith('\n\n');
  return isApart ? `${left.trimEnd()}\n\n${right.trimStart()}`.trimStart() : left + right;
}

/** Whether CommonMark would show part of this HTML as code, or break up a script or a drawing. */
function isMisread(html: string): boolean {
  if (!/\n\s*\n/.test(html)) return false;
  const tree = parseBody(html);
  if (tree.children.every(({ type }) => type === 'html')) return false;
  const isIndented = nodesOf(tree, 'code').some(
    (node) => !/^(?:```|~~~)/.test(html.slice(spanOf(node).start)),
  );
  return isIndented || /<(?:pre|script|style|textarea|svg|math)\b/i.test(html);
}

function withMarkdown(html: string, element: Element, mode: string, isUsual: boolean): string {
  const { name, content } = element;
  const open = element.startTag.replace(markdownAttribute, '');
  const close = html.slice(content.end, element.end);
  const markdown = html.slice(content.start, content.end);
  if (/^[^\n*_`[\\$]*$/.test(markdown)) return open + markdown + close;
  if (mode === 'block' || (mode === '1' && holdBlocks.has(name))) {
    // The GFM parser does not look for headings within HTML, so these got kramdown's own ids.
    const blocks = convertHtmlBlocks(dedent(markdown), isUsual);
    return `${open}\n\n${keepHeadingIds(blocks, kramdownHeadingIds(false))}\n\n${close}`;
  }

  const text = markdown.trim().replace(/\n\s*/g, '\n');
  if (open === '<p>') return `\n\n${text}\n\n`;
  const level = /^<h([1-6])>$/.exec(open)?.[1];
  if (level) return `\n\n${'#'.repeat(Number(level))} ${text.replaceAll('\n', ' ')}\n\n`;
  const options = { allowDangerousHtml: true };
  const paragraph = toHtml(toHast(parseBody(text), options), options);
  return open + paragraph.replace(/^<p>|<\/p>$/g, '') + close;
}

function dedent(text: string): string {
  const [indent = ''] = /^[ \t]*(?=\S)/m.exec(text) ?? [];
  return text.replaceAll(`\n${indent}`, '\n').trim();
}
