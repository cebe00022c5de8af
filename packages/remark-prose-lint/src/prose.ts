import type { List, Nodes, Parents, Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { bodyStart, MASK, mask } from './mask.js';
import { type Sentence, splitSentences } from './sentences.js';

/** A paragraph, heading or table cell, as one line of text. */
export interface Block {
  node: Parents;
  /** The outermost list that holds it. */
  list: List | undefined;
  /** Whether it is a paragraph of the running text: not in a list, a table or a footnote. */
  isBody: boolean;
  /** What a reader sees. */
  written: string;
  /** The same, index for index, with all but the author's own prose masked. */
  prose: string;
  /** `prose` with straight apostrophes, for the built-in patterns. */
  text: string;
  sentences: Sentence[];
  /** Where each character starts and ends in the source. */
  starts: number[];
  ends: number[];
}

const opaqueTag =
  /<(\/?)(?:blockquote|cite|code|kbd|math|pre|q|samp|script|style|svg|var)(?:\s[^<>]*)?(?<!\/)>/gi;

/** How many elements that hold no prose are open after `html`. */
function depthAfter(html: string, before: number): number {
  if (html.startsWith('<!--')) return before;
  let depth = before;
  for (const [, closes] of html.matchAll(opaqueTag)) depth = Math.max(0, depth + (closes ? -1 : 1));
  return depth;
}

export function readBlocks(tree: Root, source: string): Block[] {
  const blocks: Block[] = [];
  const body = bodyStart(source);
  let depth = 0;

  function walk(node: Nodes, list: List | undefined, isBody: boolean): void {
    if (node.type === 'html') depth = depthAfter(node.value, depth);
    if (node.type === 'blockquote' || !('children' in node)) return;
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
      if (depth > 0) return;
      const content = readContent(node, source, body);
      if (content.sentences.length === 0) return;
      blocks.push({ node, list, isBody: isBody && node.type === 'paragraph', ...content });
      return;
    }
    const outer = list ?? (node.type === 'list' ? node : undefined);
    for (const child of node.children) {
      walk(child, outer, isBody && !outer && node.type !== 'footnoteDefinition');
    }
  }

  walk(tree, undefined, true);
  return blocks;
}

type Content = Omit<Block, 'node' | 'list' | 'isBody'>;

function readContent(block: Parents, source: string, body: number): Content {
  const characters: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let cursor = 0;
  let depth = 0;

  function emit(character: string, start: number, end: number): void {
    if (start < body) return;
    const isSpace = /\s/.test(character);
    // A run of white space is one character: a line ending, if it has one.
    if (isSpace && /\s/.test(characters.at(-1) ?? ' ')) {
      if (character === '\n' && characters.length > 0) characters[characters.length - 1] = '\n';
      return;
    }
    characters.push(depth > 0 && !isSpace ? MASK : character);
    starts.push(start);
    ends.push(end);
  }

  function read(node: Nodes): void {
    const start = node.position?.start.offset ?? cursor;
    const end = node.position?.end.offset;
    cursor = start;
    if (node.type === 'text') {
      cursor = align(node.value, source, start, emit);
    } else if ('children' in node) {
      node.children.forEach(read);
    } else if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value))) {
      emit('\n', start, end ?? start);
    } else if (node.type === 'html') {
      depth = depthAfter(node.value, depth);
    } else if (node.type !== 'footnoteReference') {
      emit(MASK, start, end ?? start);
    }
    cursor = end ?? cursor;
  }

  read(block);
  const lines = characters.join('');
  const written = lines.replace(/\s/g, ' ');
  const prose = mask(lines).replace(/\s/g, ' ');
  const sentences = splitSentences(written).filter(({ start, end }) =>
    /\p{L}/u.test(prose.slice(start, end)),
  );
  return { written, prose, text: prose.replaceAll('’', "'"), sentences, starts, ends };
}

type Emit = (character: string, start: number, end: number) => void;

/**
 * Calls `emit` with each UTF-16 unit of a text node's `value` and its range in `source`, and
 * returns where the text ends. The two differ by escapes, character references and indentation.
 */
function align(value: string, source: string, from: number, emit: Emit): number {
  const encoded = /\\.|&#?\w{1,31};/y;
  let offset = from;
  let index = 0;
  while (index < value.length) {
    const written = source.charAt(offset);
    let read = value.charAt(index);
    let length = 1;
    if (written === '\\' || written === '&') {
      encoded.lastIndex = offset;
      const code = encoded.exec(source)?.[0] ?? written;
      const decoded = decodeString(code);
      if (decoded !== code && value.startsWith(decoded, index)) {
        read = decoded;
        length = code.length;
      }
    } else if (written !== read && /[\s*_~[|#>]/.test(written)) {
      // Indentation, or a marker before text that has no position of its own (as beside an
      // address that GFM has made into a link).
      offset++;
      continue;
    }
    for (const unit of read.split('')) emit(unit, offset, offset + length);
    index += read.length;
    offset += length;
  }
  return offset;
}
