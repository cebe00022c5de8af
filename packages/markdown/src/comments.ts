import {
  type Comment,
  type CommentScan,
  removeComments,
  scanComments,
  scanValue,
} from '@stampwork/content';
import { type Place, type Problem, ProblemError } from '@stampwork/problems';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { countUpTo, endOf, indexLines, type Lines, startOf } from './lines.js';
import { eachNode } from './mdast.js';

/** What was cut from a file. */
interface Cut extends CommentScan {
  /** The file as it was written. */
  source: string;
}

// Not in `file.data`, where plugins could read the comments.
const cuts = new WeakMap<VFile, Cut>();

const frontmatter = /^(---|\+\+\+)[ \t]*\r?\n(?:.*\r?\n)*?\1[ \t]*(?:\r?\n|$)/;

/** Takes `%%comments%%` out of a file's value, so that no later step or plugin meets them. */
export function cutComments(file: VFile): void {
  const source = String(file);
  if (!source.includes('%%')) return;
  const head = frontmatter.exec(source)?.[0] ?? '';
  const scan = scanComments(source, head.length);
  file.value = blankComments(head) + removeComments(source, scan.comments).slice(head.length);
  cuts.set(file, { source, ...scan });
}

/** Frontmatter with spaces in place of its closed comments, for plugins that parse it themselves. */
function blankComments(head: string): string {
  let kept = '';
  for (const { start, end, unpaired } of scanValue(head).comments) {
    if (unpaired !== undefined) continue;
    kept += head.slice(kept.length, start) + head.slice(start, end).replace(/[^\r\n]/g, ' ');
  }
  return kept + head.slice(kept.length);
}

/**
 * Throws if the parser found no code where a `%%` was left in as code. Comments are cut before
 * parsing, and maths or a plugin's syntax can give backticks and indents another meaning.
 */
export function checkCommentsInCode(tree: Root, file: VFile): void {
  const cut = cuts.get(file);
  if (!cut?.inCode.length) return;
  const value = String(file);
  const isSafe = new Uint8Array(cut.source.length);
  const toWritten = createOffsetMap(cut.comments);
  for (const { start, end } of cut.comments) isSafe.fill(1, start, end);
  eachNode(tree, (node) => {
    const isCode = node.type === 'code' || node.type === 'inlineCode';
    if (!isCode && !(node.type === 'inlineMath' && value.startsWith('$`', startOf(node)))) return;
    isSafe.fill(1, toWritten(startOf(node)), toWritten(endOf(node)));
  });
  const offset = cut.inCode.find((one) => !isSafe[one]);
  if (offset === undefined) return;
  // Places are moved to the file as written later, so this one is given in the file as cut.
  const before = cut.comments.filter(({ end }) => end <= offset);
  const { line, column } = indexLines(value).pointAt(
    before.reduce((left, { start, end }) => left - (end - start), offset),
  );
  throw new ProblemError(
    'It is not clear whether this `%%` is in code, so a comment could be published. Remove the stray backtick or indent before it, or write `\\%%` to show the signs.',
    { rule: 'unclosed-comment', line, column },
  );
}

/** What the author should know about the comments of a file, with places in the file as written. */
export function commentProblems(file: VFile, name: string): Problem[] {
  const cut = cuts.get(file);
  if (!cut) return [];
  const { source, comments, mentions } = cut;
  const lines = indexLines(source);
  const problems: Problem[] = [];
  function report(
    offset: number,
    severity: Problem['severity'],
    rule: string,
    message: string,
  ): void {
    const { line, column } = lines.pointAt(offset);
    problems.push({ severity, rule, file: name, line, column, message });
  }

  for (const comment of comments) {
    if (comment.unpaired !== undefined) {
      const message = `This \`%%\` has no certain partner, so ${describeRange(comment, source, lines)} is left out. Close each comment with \`%%\`. To show the signs, put them in backticks or write \`\\%%\`.`;
      report(comment.unpaired, 'warning', 'unclosed-comment', message);
      continue;
    }
    const start = source.indexOf('%%', comment.start);
    const typed = source.slice(start, comment.end).trim();
    // As `%%NAME%%` in a mail's template, and `'%%tea%%'` in SQL.
    const isQuoted = /^(?:''|"")$/.test(source.charAt(start - 1) + source.charAt(comment.end));
    const isPlaceholder = isQuoted || /^%%(?!TODO|FIXME)[A-Z][A-Z\d_]+%%$/.test(typed);
    if (!comment.looksLikeText && !isPlaceholder) continue;
    // The comment is not quoted, as the log of a build may be public.
    const message =
      'This is a comment, so no reader sees it. To show it, put it in backticks, or write `\\%%` for each `%%`.';
    report(start, comment.looksLikeText ? 'warning' : 'info', 'lost-text', message);
  }
  for (const offset of mentions.filter((one) => /[a-z]/.test(source.charAt(one + 2)))) {
    const message =
      'This `%%` reads as a command of Jupyter, so it opens no comment. Put it in backticks.';
    report(offset, 'info', 'unclosed-comment', message);
  }
  return problems;
}

function describeRange({ start, end }: Comment, source: string, lines: Lines): string {
  const [first, last] = [lines.pointAt(start).line, lines.pointAt(end - 1).line];
  if (end === source.length) return `the text from line ${first} to the end of the file`;
  return first === last ? 'the text around it' : `the text from line ${first} to line ${last}`;
}

/** Moves places in the file without its comments to where they are in the file as written. */
export function placeAsWritten<T extends Place>(file: VFile, places: T[]): T[] {
  const cut = cuts.get(file);
  if (!cut?.comments.length) return places;
  const [before, after] = [indexLines(cut.source), indexLines(String(file))];
  const toWritten = createOffsetMap(cut.comments);

  return places.map((place) => {
    if (place.line === undefined) return place;
    const { line, column } = before.pointAt(
      toWritten(after.offsetAt(place.line, place.column ?? 1)),
    );
    return { ...place, line, column };
  });
}

/** Gives a function from an offset in the file without its comments to that in the file as written. */
function createOffsetMap(comments: readonly Comment[]): (offset: number) => number {
  const starts: number[] = [];
  const removed = [0];
  for (const [index, { start, end }] of comments.entries()) {
    const sum = removed[index] ?? 0;
    starts.push(start - sum);
    removed.push(sum + end - start);
  }
  return (offset) => offset + (removed[countUpTo(starts, offset)] ?? 0);
}
