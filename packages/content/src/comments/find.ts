import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

/** A range of offsets in a source. */
interface Range {
  start: number;
  end: number;
}

/** An Obsidian `%%comment%%`, with the white space that it would leave behind. */
export interface Comment extends Range {
  /** `false` for one that opens a line and is never closed, and so runs to the end of the file. */
  closed: boolean;
}

const frontmatter = /^(---|\+\+\+)[ \t]*\r?\n(?:.*\r?\n)*?\1[ \t]*(?:\r?\n|$)/;

/** The marker, after the things in which it has no meaning: escapes, HTML, URLs and display maths. */
const tokens = new RegExp(
  [
    /\\[\\%<]/,
    /<(code|kbd|pre|samp|script|style|textarea)[\s>][\s\S]*?<\/\1>/,
    /<[a-z][\w-]*(?:\s+[\w:-]+(?:=(?:"[^"\n]*"|'[^'\n]*'))?)+\s*\/?>/,
    /\]\([^\s()]*\)/,
    /^[ \t>]*\$\$(?:[^$\n]|\n(?![ \t>]*\n))+\$\$/,
    /%{2,}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gim',
);

const linePrefix = /^[ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?$/;

/** Each comment with an unbalanced fence or backtick costs a parse of the whole source. */
const maxParses = 20;

/** The comments in a Markdown file, in order. Frontmatter and code have none. */
export function findComments(source: string): Comment[] {
  if (!source.includes('%%') || !mayHaveComments(source)) return [];
  const comments: Comment[] = [];
  const scanner = new RegExp(tokens);
  scanner.lastIndex = frontmatter.exec(source)?.[0].length ?? 0;
  let codeAt = findCode(source, scanner.lastIndex);
  let parses = 1;

  for (let token = scanner.exec(source); token; token = scanner.exec(source)) {
    const code = codeAt(token.index);
    if (code) scanner.lastIndex = code.end;
    if (code || !token[0].startsWith('%')) continue;
    const comment = readComment(source, token.index, codeAt);
    if (!comment) continue;
    comments.push(withSpace(comment, source, comments.at(-1)?.end ?? 0));
    scanner.lastIndex = comment.end;
    // Code that began in the comment was no code, so what follows must be read afresh.
    if (codeAt(comment.end - 1)) {
      codeAt = parses++ < maxParses ? findCode(source, comment.end) : () => undefined;
    }
  }
  return comments;
}

/** The source without its comments. */
export function removeComments(source: string, comments = findComments(source)): string {
  const kept = comments.map(({ start }, index) =>
    source.slice(comments[index - 1]?.end ?? 0, start),
  );
  return kept.join('') + source.slice(comments.at(-1)?.end ?? 0);
}

/** Whether any marker could open a comment, wherever the code is. This spares most files a parse. */
function mayHaveComments(source: string): boolean {
  const markers = Array.from(source.matchAll(/%(?=%)/g), ({ index }) => index);
  if (markers.some((start) => linePrefix.test(lineBefore(source, start)))) return true;
  const areAll = (test: typeof isOperator): boolean => markers.every((at) => test(source, at));
  return markers.length > 1 && ![isOperator, isPercentage, isPrefix].some(areAll);
}

type CodeAt = (offset: number) => Range | undefined;

/** Gives a function that finds the code span or block at an offset, from `from` on. */
function findCode(source: string, from: number): CodeAt {
  const ranges: Range[] = [];
  // What follows the last marker's paragraph cannot make code of it.
  const to = source.indexOf('\n\n', source.lastIndexOf('%%'));
  const pending: Nodes[] = [fromMarkdown(source.slice(from, to === -1 ? undefined : to))];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of node.children) pending.push(child);
    if (node.type !== 'code' && node.type !== 'inlineCode') continue;
    const { start, end } = node.position ?? {};
    ranges.push({ start: from + (start?.offset ?? 0), end: from + (end?.offset ?? 0) });
  }
  // The walk found them last first.
  return (offset) => {
    let [low, high] = [0, ranges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ranges[middle]?.start ?? 0) > offset) low = middle + 1;
      else high = middle;
    }
    return offset < (ranges[low]?.end ?? 0) ? ranges[low] : undefined;
  };
}

/** The comment that the `%%` at `start` opens, unless that is a percentage, an operator or a name. */
function readComment(source: string, start: number, codeAt: CodeAt): Comment | undefined {
  if (isPercentage(source, start)) return undefined;
  const opensLine = linePrefix.test(lineBefore(source, start));
  const closer = findCloser(source, start + 2, codeAt);
  if (closer === undefined) {
    const hidesRest = opensLine && /^%%(?:\s|$)/.test(source.slice(start, start + 3));
    return hidesRest ? { start, end: source.length, closed: false } : undefined;
  }

  const end = closer + 2;
  const isPair = (test: typeof isOperator): boolean => test(source, start) && test(source, closer);
  if (isPair(isPrefix) || isPair(isOperator)) return undefined;
  // Across paragraphs, the markers must be at the edge of a line, or close round words as quotes do.
  const isTight =
    /\p{L}/u.test(source.charAt(start + 2)) &&
    /[\p{L}.!?。]/u.test(source.charAt(closer - 1)) &&
    !isPercentage(source, closer) &&
    !codeAt(closer);
  const isBlock = opensLine || endsLine(source, start + 2) || endsLine(source, end);
  if (!isBlock && !isTight && /\n[ \t>]*\r?\n/.test(source.slice(start, closer))) return undefined;
  return { start, end, closed: true };
}

/** The next `%%`. One in code counts only if it ends a line, or if no other follows. */
function findCloser(source: string, from: number, codeAt: CodeAt): number | undefined {
  const markers = /%%(?!%[^%]|%$)/g;
  markers.lastIndex = from;
  let first: number | undefined;
  for (let match = markers.exec(source); match; match = markers.exec(source)) {
    if (!codeAt(match.index) || endsLine(source, markers.lastIndex)) return match.index;
    if (!isPrefix(source, match.index)) first ??= match.index;
  }
  return first;
}

/** As in `50%% or`, and `printf`'s `%d%%`. */
function isPercentage(source: string, offset: number): boolean {
  const before = source.slice(Math.max(0, offset - 6), offset);
  if (/%[\d.]*[dfis]$/.test(before)) return true;
  return /\d$/.test(before) && /^(?:[\s.,;:)"']|$)/.test(source.charAt(offset + 2));
}

/** As in Jupyter's `%%time`, and a batch file's `%%i`. */
function isPrefix(source: string, offset: number): boolean {
  return /^[\s("'`=]?%%[a-z~]/i.test(source.slice(Math.max(0, offset - 1), offset + 3));
}

/** As in R's `x %% 2`. */
function isOperator(source: string, offset: number): boolean {
  return (
    /(?:\d|(?<![\p{L}'’])[a-z]) $/u.test(source.slice(Math.max(0, offset - 3), offset)) &&
    /^ (?:\d|[a-z](?!\p{L}))/u.test(source.slice(offset + 2, offset + 5))
  );
}

/** Widens a comment to its whole lines if it is alone on them, or else by the space on one side. */
function withSpace(comment: Comment, source: string, limit: number): Comment {
  const before = lineBefore(source, comment.start);
  let { start, end } = comment;
  if (!linePrefix.test(before)) {
    if (/\s|^$/.test(source.charAt(end))) start -= before.length - before.trimEnd().length;
  } else if (endsLine(source, end)) {
    start -= before.length;
    end = source.indexOf('\n', end) + 1 || source.length;
    // A `---` that moved up to the first line would open frontmatter.
    if (start === 0 && source[end - 1] === '\n') end--;
  } else {
    while (source[end] === ' ' || source[end] === '\t') end++;
  }
  return { ...comment, start: Math.max(start, limit), end };
}

function lineBefore(source: string, offset: number): string {
  return source.slice(source.lastIndexOf('\n', offset) + 1, offset);
}

function endsLine(source: string, offset: number): boolean {
  const rest = /[ \t]*(?:\r?\n|$)/y;
  rest.lastIndex = offset;
  return rest.test(source);
}
