import type { Nodes, Root } from 'mdast';
import type { VFile } from 'vfile';
import { inform, quote, warn } from '../report.js';
import { eachTypedText, type TypedText } from '../typed-text.js';

// Quick tests of a source and of a text, and then a space in a URL, a reference and a footnote.
const anySuspect = /\](?:\[|\([^()\n"' ]* +[^\s"'])|\[\^/;
const suspectText = /\][[(]|\[\^/;
const spacedUrl =
  /\]\(\s*((?:(?:https?:\/|\.{0,2})\/[^()\n"]* [^()\n"]*|[^()\n"]* [^()\n"]*\.(?:md|markdown|html?|pdf|txt|csv|zip|docx?|xlsx?|pptx?|epub|png|jpe?g|gif|svg|webp|avif|heic|mp[34]|mov|webm))(?:#[^()\n"]*)?)(?: "[^"\n]*")?\)/gi;
const reference = /\]\[([^[\]\n]*)\](?![[(])/g;
const footnote = /\[\^([\p{L}\p{N}_-]+)\](?![*+{])/gu;

/** Reports links and footnotes that show as brackets. */
export function checkReferences(tree: Root, source: string, file: VFile): void {
  if (!anySuspect.test(source)) return;
  eachTypedText(tree, source, suspectText, (text, parent) => {
    // The text of a link may hold other nodes, as in ``[`code`][label]``.
    const nodes: Nodes[] = parent.children;
    const index = nodes.indexOf(text.node);
    const siblings = nodes.slice(Math.max(0, index - 10), index);
    const before = siblings.map((node) => (node.type === 'text' ? node.value : '**')).join('');
    checkSpacedUrls(text, before, afterBareUrl(nodes, index), file);
    checkLabels(text, before, source, file);
    checkFootnotes(text, source, file);
    return undefined;
  });
}

/** In `[a](https://b.org/c d)`, the part before the space has become a link of its own. */
function afterBareUrl(nodes: Nodes[], index: number): string {
  const [text, link, rest] = nodes.slice(index, index + 3);
  const isCut = text?.type === 'text' && text.value.endsWith('](') && link?.type === 'link';
  return isCut && rest?.type === 'text' ? link.url + (/^.*?\)/.exec(rest.value)?.[0] ?? '') : '';
}

function checkSpacedUrls(text: TypedText, before: string, after: string, file: VFile): void {
  for (const { 0: typed, 1: url = '', index } of (text.node.value + after).matchAll(spacedUrl)) {
    const label = labelBefore(text, before, index);
    if (!label || text.isEscaped(index + 1)) continue;
    const reason = `The URL ${quote(url)} has a space, so this link shows as text. Put it between \`<\` and \`>\`, or write \`%20\` for each space.`;
    warn(file, 'space-in-url', reason, text.positionOf(label.start, index + typed.length));
  }
}

function checkLabels(text: TypedText, before: string, source: string, file: VFile): void {
  for (const { 0: typed, 1: name = '', index } of text.node.value.matchAll(reference)) {
    const label = labelBefore(text, before, index);
    if (!label || label.isSubscript || text.isEscaped(index + 1)) continue;
    if (!isLink(label.value, name)) continue;
    const missing = name || label.value;
    const cure = source.includes(`[${missing}]:`)
      ? 'Give its definition an empty line before it, and a URL without spaces.'
      : `Add a line such as ${quote(`[${missing}]: /url/`)}, or write \`\\[\`.`;
    const reason = `No definition has the label ${quote(missing)}, so this link shows as brackets. ${cure}`;
    warn(file, 'undefined-reference', reason, text.positionOf(label.start, index + typed.length));
  }
}

/** Not citations as in `[1][2]`, indexes as in `[i][j]`, `[a-z][0-9]`, or `[INFO][main]`. */
function isLink(label: string, name: string): boolean {
  if (label.startsWith('^') || name.startsWith('^') || /^(?:.-.)+$/.test(name)) return false;
  return !/^[\d\s,–-]*$|^[A-Z]{3,}$/.test(label) && (label.length > 1 || name.length > 1);
}

function checkFootnotes(text: TypedText, source: string, file: VFile): void {
  for (const { 0: typed, 1: name = '', index } of text.node.value.matchAll(footnote)) {
    // A range such as `[^a-z]` is a regular expression. A label of letters alone may be one.
    if (text.isEscaped(index) || text.isEscaped(index + 1) || /^(?:.-.)+_?$/.test(name)) continue;
    const report = /\d/.test(name) || /\[\^[^\]]+\]:/.test(source) ? warn : inform;
    const reason = `The footnote ${quote(typed)} has no text. Add a line that starts with ${quote(`${typed}:`)}, or write \`\\[\`.`;
    report(file, 'undefined-reference', reason, text.positionOf(index, index + typed.length));
  }
}

/** What stands in the brackets that close at `index`, unless they are escaped or never opened. */
function labelBefore(
  text: TypedText,
  before: string,
  index: number,
): { value: string; start: number; isSubscript: boolean } | undefined {
  const all = before + text.node.value.slice(0, index);
  const opening = all.lastIndexOf('[');
  const start = Math.max(0, opening - before.length);
  if (opening === -1 || all.includes(']', opening) || text.isEscaped(index)) return undefined;
  if (opening >= before.length && text.isEscaped(start)) return undefined;
  const isSubscript = /[\w)\]]/.test(all.charAt(opening - 1));
  return { value: all.slice(opening + 1), start, isSubscript };
}
