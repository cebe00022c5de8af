import { type Block, splitBlocks } from '../blocks.js';

/** A run of two or more `%` outside code, and what stands around it. */
export interface Mark {
  start: number;
  end: number;
  /** Its line, and how many marks that has. The marks of one line share this object. */
  line: { start: number; end: number; marks: number };
  /** The paragraph, heading or other block that it is in. */
  block: Block;
  /** Whether only indentation and the markers of quotations and lists come before it on its line. */
  startsLine: boolean;
  endsLine: boolean;
  /** Whether text touches it on the left, as in `word%%`; and on the right, as in `%%word`. */
  followsText: boolean;
  precedesText: boolean;
  /** Which end of a comment it looks like, by the white space around it. */
  side: 'opens' | 'closes' | 'either';
}

/** Reads the marks of a source in order. */
export interface MarkReader {
  /** The next mark. Within a comment, a stray backtick or fence does not start code. */
  next(inComment: boolean): Mark | undefined;
  /** The offset of each `%%` that was passed over as Markdown code. */
  inCode: number[];
  /** The offset of each backslash that escapes a `%%`. */
  escapes: number[];
}

/** An escape, backticks, the start tag of an element that holds code, or a mark. */
const token = /\\[\\%`<]|`+|<(code|kbd|pre|samp|script|style|textarea)(?=[\s>])|%{2,}/gi;
const linePrefix = /^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t])*$/;
/** No more of a line than this is looked at, so that many marks on one line stay quick. */
const maxPrefix = 500;

export function createMarkReader(source: string, initial: Block[]): MarkReader {
  const inCode: number[] = [];
  const escapes: number[] = [];
  const tokens = new RegExp(token);
  const findMark = createSearch(source, /%%/g);
  const findLineEnd = createSearch(source, /\n|\r|$/g);
  const searches = new Map<string, Search>();
  let findTicks: ReturnType<typeof createTickSearch> | undefined;
  let blocks = initial;
  let index = 0;
  let offset = 0;
  let line = { start: 0, end: -1, marks: 0 };

  function find(pattern: string, from: number): number {
    const search = searches.get(pattern) ?? createSearch(source, new RegExp(pattern, 'gi'));
    searches.set(pattern, search);
    return search(from);
  }

  function skipCode(end: number, inComment: boolean): void {
    for (let at = findMark(offset); at < end && !inComment; at = findMark(at + 2)) inCode.push(at);
    offset = end;
  }

  function skipSpan(ticks: string, block: Block, inComment: boolean): void {
    if (block.type === 'html' || block.type === 'fence') return;
    findTicks ??= createTickSearch(source);
    const closer = findTicks(ticks.length, offset);
    const cellEnd = block.type === 'row' ? find(String.raw`(?<!\\)\|`, offset) : block.end;
    if (closer >= Math.min(block.end, cellEnd)) return;
    if (inComment && findMark(offset) < closer) {
      const before = source.charAt(offset - ticks.length - 1);
      const isStray = /\w/.test(before) || /\s/.test(source.charAt(offset) + source[closer - 1]);
      if (isStray) return;
    }
    skipCode(closer + ticks.length, inComment);
  }

  /** An element is code only if its end tag comes before any other start tag of its name. */
  function skipElement(name: string, block: Block, inComment: boolean): void {
    const closer = find(`</${name}>`, offset);
    const limit = block.type === 'html' && !inComment ? source.length : block.end;
    const isScript = /^(?:script|style)$/i.test(name) && block.type === 'html';
    if (closer < limit && (isScript || closer < find(`<${name}[\\s>]`, offset))) offset = closer;
  }

  function toMark(start: number, end: number, block: Block): Mark {
    if (start > line.end) {
      const [from, to] = [source.lastIndexOf('\n', start) + 1, findLineEnd(start)];
      const marks = withoutCode(source.slice(from, to)).match(/%{2,}/g)?.length ?? 1;
      line = { start: from, end: to, marks };
    }
    const startsLine =
      start - line.start < maxPrefix && linePrefix.test(source.slice(line.start, start));
    const endsLine = find(String.raw`[^ \t]|$`, end) >= line.end;
    const followsText = !startsLine && /[^\s\p{Ps}|]/u.test(source.charAt(start - 1));
    const precedesText = /[^\s\p{Pe}.,;:?|。，]/u.test(source.charAt(end));
    const mark = { start, end, line, block, startsLine, endsLine, followsText, precedesText };
    return { ...mark, side: sideOf(mark, source) };
  }

  function next(inComment: boolean): Mark | undefined {
    for (let block = blocks[index]; block; block = blocks[index]) {
      // A comment that ended on the line of a fence would make prose of the code below.
      const isFenceInComment = inComment && block.type === 'fence' && offset <= block.start;
      offset = Math.max(offset, block.start);
      if (isFenceInComment || (findMark(offset) >= block.end && block.type !== 'html')) {
        index++;
      } else if (block.type !== 'code') {
        tokens.lastIndex = offset;
        const match = tokens.exec(source.slice(0, block.end));
        if (!match) {
          index++;
          continue;
        }
        const { 0: typed, 1: tagName, index: start } = match;
        offset = tokens.lastIndex;
        if (typed.startsWith('%')) return toMark(start, offset, block);
        if (typed.startsWith('`')) skipSpan(typed, block, inComment);
        else if (tagName) skipElement(tagName, block, inComment);
        else if (source.startsWith('\\%%', start)) escapes.push(start);
      } else if (inComment && block.isUnclosed && blocks === initial) {
        [blocks, index] = [splitBlocks(source, block.start), 0];
      } else {
        skipCode(block.end, inComment);
        index++;
      }
    }
    return undefined;
  }

  return { next, inCode, escapes };
}

function sideOf(mark: Omit<Mark, 'side'>, source: string): Mark['side'] {
  const { line, startsLine, endsLine, followsText, precedesText } = mark;
  if (followsText !== precedesText) return followsText ? 'closes' : 'opens';
  if (!endsLine) return startsLine ? 'opens' : 'either';
  // At the end of a line, the empty lines around it tell.
  const isEmptyBelow = /^(?:\r?\n[ \t>]*(?:\r?\n|$)|$)/.test(source.slice(line.end, line.end + 80));
  if (!startsLine) return isEmptyBelow ? 'closes' : 'either';
  const above = source.slice(Math.max(0, line.start - 80), line.start);
  const isEmptyAbove = /(?:^|\n[ \t>]*\r?\n|^\n)$/.test(above);
  if (isEmptyAbove === isEmptyBelow) return 'either';
  return isEmptyAbove ? 'opens' : 'closes';
}

/** Text without its escapes and what stands in backticks, for counting its marks. */
export function withoutCode(text: string): string {
  return text.replace(/\\.|(?<!`)`+[^`]+`+/g, ' ');
}

/** Gives the offset of the next match from an offset on, or `Infinity`. Offsets must not go back. */
type Search = (from: number) => number;

/** The last result is kept, so that no part of the source is searched twice. */
function createSearch(source: string, pattern: RegExp): Search {
  let found = -1;
  return (from) => {
    if (found < from) {
      pattern.lastIndex = from;
      found = pattern.exec(source)?.index ?? Number.POSITIVE_INFINITY;
    }
    return found;
  };
}

/** The same for the next run of exactly `length` backticks, with one pass for all lengths. */
function createTickSearch(source: string): (length: number, from: number) => number {
  const runs = new Map<number, number[]>();
  for (const { 0: ticks, index } of source.matchAll(/`+/g)) {
    const starts = runs.get(ticks.length) ?? [];
    runs.set(ticks.length, starts);
    starts.push(index);
  }
  for (const starts of runs.values()) starts.reverse();
  return (length, from) => {
    const starts = runs.get(length) ?? [];
    while ((starts.at(-1) ?? from) < from) starts.pop();
    return starts.at(-1) ?? Number.POSITIVE_INFINITY;
  };
}
