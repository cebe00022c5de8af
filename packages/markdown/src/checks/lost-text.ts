// The general guard. The other checks each know one way to lose text; this one compares the text
// that went into the conversion to HTML with what came out, whatever happened on the way.
import type { Root as Hast, Parents } from 'hast';
import type { Html, Nodes, Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';
import { endOf, indexLines, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import { quote, warn } from '../report.js';
import { type HtmlToken, tokenizeHtml } from './html-tokens.js';

/** A line of text, or a part of one, and the offsets of the node that holds it. */
interface Piece {
  value: string;
  start: number;
  end: number;
}

const expected = new WeakMap<VFile, Piece[]>();

/** The check stops after this many lost pieces, as each costs a search of the whole text. */
const maxMisses = 200;

/**
 * Notes the text that a reader should get, after the last step that changes it. Only raw HTML can
 * make the conversion lose text that the other checks do not know of.
 */
export function remarkKeepText(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    if (!String(file).includes('<') || !holdsDoubtfulHtml(tree)) return;
    const leaves: RootContent[] = [];
    eachNode(tree, (node) => {
      if (['code', 'html', 'inlineCode', 'text'].includes(node.type)) leaves.push(node);
      // A plugin decides what these nodes become, so their text need not show.
      return !node.data?.hChildren && !node.type.endsWith('Directive');
    });
    expected.set(file, leaves.flatMap(piecesOf));
  };
}

// A comment, or a well-formed tag of an element that always keeps its text.
const harmless =
  /<!--[\s\S]*?(?:-->|$)|<\/?(?:a|abbr|b|blockquote|br|center|cite|code|d[dlt]|del|details|div|em|fig(?:ure|caption)|font|h[1-6r]|i|img|ins|kbd|li|[ou]l|p|pre|s|small|span|strong|su[bp]|summary|u)(?:\s+[\w:-]+(?:=(?:"[^"<]*"|'[^'<]*'|[\w%#-]+))?)*\s*\/?>/g;

function holdsDoubtfulHtml(node: Nodes): boolean {
  if (node.type === 'html') return node.value.replace(harmless, '').includes('<');
  return 'children' in node && node.children.some(holdsDoubtfulHtml);
}

function piecesOf(node: RootContent, index: number, leaves: RootContent[]): Piece[] {
  if (!('value' in node) || !node.position || node.data?.hChildren) return [];
  const [start, end] = [startOf(node), endOf(node)];
  const next = leaves[index + 1];
  const lines =
    node.type === 'html'
      ? textsIn(node, next?.type === 'html' && /^[^<]*>/.test(next.value))
      : [node.value];
  return lines
    .flatMap((text) => text.split(/[\r\n]/))
    .map((line) => ({ value: line.trim(), start, end }))
    .filter(({ value }) => /[\p{L}\p{N}]/u.test(value));
}

/** The texts between tags and entities. A last tag without its `>` may end in the HTML that follows. */
function textsIn({ value }: Html, isContinued: boolean): string[] {
  const texts = [...tokenizeHtml(value)].filter(holdsText).map(({ kind, typed }) => {
    if (kind !== 'text') return typed.replace(/^<!\[CDATA\[|\]\]>$/g, '');
    return isContinued ? typed.replace(/<\/?[a-z][\s\S]*/i, '') : typed;
  });
  return texts.flatMap((text) => text.split(/&#?\w+;?/));
}

/** Text, a CDATA section, or a tag that lacks its `>` or a quote and so runs on over the next. */
function holdsText(token: HtmlToken): boolean {
  if (token.kind !== 'open') return token.kind === 'text' || token.typed.startsWith('<![CDATA[');
  const outsideValues = token.attributes.replace(/=\s*(?:"[^"]*"|'[^']*')/g, ' ');
  return (
    outsideValues.includes('<') || (/["']/.test(outsideValues) && token.attributes.includes('<'))
  );
}

/** Warns of text that is in the Markdown and not in the HTML, unless another warning explains it. */
export function rehypeLostText(): (tree: Hast, file: VFile) => undefined {
  return (tree, file) => {
    const pieces = expected.get(file);
    if (!pieces) return;
    const source = String(file);
    const shown = textShown(tree, /<head[\s>]/i.test(source));
    let cursor = 0;
    let misses = 0;
    let followsLoss = false;

    for (const piece of pieces) {
      const next = shown.indexOf(piece.value, cursor);
      // Footnotes move to the end, and stray text in a table moves before it.
      const found = next === -1 ? shown.indexOf(piece.value) : next;
      if (found !== -1) cursor = found;
      else if (!followsLoss && !isExplained(piece, file)) report(piece, source, file);
      followsLoss = found === -1;
      if (followsLoss && ++misses > maxMisses) return;
    }
  };
}

/** A `<title>` shows nowhere in a body, but is in its place in SVG or in a pasted whole page. */
function textShown(parent: Parents, withTitles: boolean): string {
  let text = '';
  for (const node of parent.children) {
    if (node.type === 'text') text += node.value;
    if (node.type !== 'element' || (node.tagName === 'title' && !withTitles)) continue;
    text += textShown(node.content ?? node, withTitles || node.tagName === 'svg');
  }
  return text;
}

function isExplained({ start, end }: Piece, file: VFile): boolean {
  return file.messages.some(({ place, fatal }) => {
    if (fatal !== false || !place || !('start' in place)) return false;
    return startOf({ position: place }) < end && start < endOf({ position: place });
  });
}

function report({ value, start, end }: Piece, source: string, file: VFile): void {
  const offset = start + Math.max(0, source.slice(start, end).indexOf(value));
  const reason = `${quote(value)} reaches no reader. Check the HTML around it for a missing quote, \`>\` or end tag. If it is meant to be hidden, put it between \`<!--\` and \`-->\`.`;
  warn(file, 'lost-text', reason, indexLines(source).positionOf(offset, end));
}
