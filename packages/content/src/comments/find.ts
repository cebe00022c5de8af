import { type Block, splitBlocks } from '../blocks.js';
import { createMarkReader, type Mark, type MarkReader, withoutCode } from './marks.js';

/** The range of a `%%comment%%`, with the white space that it would leave behind. */
export interface Comment {
  start: number;
  end: number;
  /** The offset of a mark with no certain partner. The range is then all that may be private. */
  unpaired?: number;
  /** Whether its marks look like percentages, operators or parts of URLs. It is cut all the same. */
  looksLikeText: boolean;
}

export interface CommentScan {
  comments: Comment[];
  /** The offset of each `%%` that stays because it is in Markdown code. */
  inCode: number[];
  /** The offset of each backslash that escapes a `%%`. */
  escapes: number[];
  /** The offset of each `%%` that stays because it is only mentioned. */
  mentions: number[];
}

/** A comment by its marks. Without a `closer`, it runs to the end of the source. */
interface Pair {
  opener: Mark;
  closer?: Mark;
  unpaired?: Mark;
  /** Where it starts, if that is before its opener. */
  start?: number;
}

/** The signs where they are only mentioned: in quotation marks, in a list, or in a command of Jupyter's. */
const mention = new RegExp(
  [
    /(?<![\w*])(?:"%%"|'%%'|_%%_|\*%%\*|\*\*%%\*\*)(?![\p{L}\p{N}*%])/u,
    /\(%%\)|（%%）|“%%”|‘%%’|[,，、] ?%%(?=[,，、])/u,
    /(?<![\w%])%%(?:bash|capture|html|javascript|latex|markdown|python|script|sh|sql|time|timeit|writefile)(?![\p{L}\p{N}%])/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** One backslash is enough to show a pair, as in `\%%name%%`. */
const escapedPair = /(?<!\\)\\%%[^%`\n]*(?<!\\)%%(?![\p{L}%])/gu;

/** The comments of a Markdown body that starts at the offset `from`, in order. */
export function findComments(source: string, from = 0): Comment[] {
  return scanComments(source, from).comments;
}

/** The same, with the `%%` that are no marks. */
export function scanComments(source: string, from = 0): CommentScan {
  return scan(source, source.includes('%%', from) ? splitBlocks(source, from) : []);
}

/** The same for the value of a field, in which only backticks make code. */
export function scanValue(value: string): CommentScan {
  return scan(value, [{ type: 'paragraph', start: 0, end: value.length, isNested: false }]);
}

/** The source without these ranges. */
export function removeComments(source: string, comments: readonly Comment[]): string {
  const kept = comments.map(({ start }, index) =>
    source.slice(comments[index - 1]?.end ?? 0, start),
  );
  return kept.join('') + source.slice(comments.at(-1)?.end ?? 0);
}

function scan(source: string, blocks: Block[]): CommentScan {
  const { next, inCode, escapes } = createMarkReader(source, blocks);
  const comments: Comment[] = [];
  const mentions: number[] = [];
  for (const pair of pairMarks(source, next, mentions)) {
    comments.push(toComment(source, pair, comments.at(-1)?.end ?? 0));
  }
  return { comments, inCode, escapes, mentions };
}

/**
 * Pairs each mark with the next. One missing mark would turn all later pairs inside out, so where
 * the marks do not fit, the comment grows to cover every way of reading them.
 */
function pairMarks(source: string, next: MarkReader['next'], mentions: number[]): Pair[] {
  const pairs: Pair[] = [];
  /**
   * Where to withhold from, by the side of a mark that has no partner. The more it looks like the
   * end of a comment, the more of the earlier comments it may have been meant to close.
   */
  const earliest: Partial<Record<Mark['side'], Mark>> = {};
  let checked: Block | undefined;
  let mentioned = new Set<number>();

  /** Widens a comment, as its `mark` has no partner after it and so may have one before. */
  function widen(pair: Pair, mark: Mark): void {
    pair.unpaired ??= mark;
    // Each mark that the comment now starts at is in doubt too, and may lead further back.
    for (let doubted = mark; ; doubted = pair.opener) {
      const { opener } = pair;
      const last = pairs.at(-1);
      const earlier = earliest[doubted.side];
      if (earlier && earlier.start < opener.start) {
        pair.opener = earlier;
      } else if (
        last?.closer &&
        (last.closer.end > opener.start || last.closer.block === opener.block)
      ) {
        if (last.opener.start < opener.start) pair.opener = last.opener;
        pairs.pop();
      } else if (doubted === opener) {
        break;
      }
    }
    if (mark.side === 'closes' && pair.opener === mark) pair.start = mark.block.start;
  }

  for (let opener = next(false); opener; opener = next(false)) {
    if (opener.block !== checked) mentioned = findMentions(source, opener.block);
    checked = opener.block;
    if (mentioned.has(opener.start)) {
      earliest.closes ??= opener;
      mentions.push(opener.start);
      continue;
    }

    const pair: Pair = { opener };
    let open = opener;
    let mark = next(true);
    for (; mark; mark = next(true)) {
      // Four signs end one comment and start the next.
      if (mark.end - mark.start === 4 && open.end - open.start < 4) continue;
      if (isAlone(open) && mark.line.marks % 2 === 0 && !mark.followsText) {
        // A pair on one line is a comment within this block, unless its marks could be read both ways.
        if (!mark.precedesText) pair.unpaired ??= mark;
        next(true);
      } else if (closes(open, mark)) {
        break;
      } else {
        widen(pair, open);
        open = mark;
      }
    }
    if (!mark) widen(pair, open);
    pairs.push({ ...pair, closer: mark });

    if (!mark || (!pair.unpaired && mark.line === opener.line)) continue;
    // A closer with another mark on its line may be the opener of a comment that ends there.
    const mayOpen = mark.line !== open.line && mark.line.marks % 2 === 0;
    earliest.closes ??= pair.opener;
    if (pair.unpaired || mayOpen || mark.side !== 'closes') earliest.either ??= pair.opener;
    if (mayOpen) earliest.opens ??= pair.opener;
  }
  return pairs;
}

/** Whether `mark` is the partner of `opener`, and not the start of another comment. */
function closes(opener: Mark, mark: Mark): boolean {
  if (mark.line === opener.line) return !(startsWord(opener) && startsWord(mark));
  if (isAlone(opener)) return !startsWord(mark) || mark.startsLine;
  if (mark.side === 'opens') return false;
  if (mark.block === opener.block) return true;
  const isOnlySpare = mark.line.marks % 2 === 1;
  if (isOnlySpare && (mark.endsLine || opener.startsLine || opener.endsLine)) return true;
  return mark.side === 'closes' && !opener.followsText;
}

function startsWord({ followsText, precedesText }: Mark): boolean {
  return precedesText && !followsText;
}

function isAlone({ startsLine, endsLine }: Mark): boolean {
  return startsLine && endsLine;
}

/** The offsets of the `%%` that a block only mentions. There are none if it has any other mark. */
function findMentions(source: string, { start, end }: Block): Set<number> {
  const found = new Set<number>();
  const blank = (typed: string, offset: number): string => {
    found.add(start + offset + typed.lastIndexOf('%%'));
    return ' '.repeat(typed.length);
  };
  const rest = source.slice(start, end).replace(escapedPair, blank).replace(mention, blank);
  return withoutCode(rest).includes('%%') ? new Set() : found;
}

/** A pair's range: its whole lines if it is alone on them, or else with the space on one side. */
function toComment(source: string, pair: Pair, limit: number): Comment {
  const { opener, closer, unpaired } = pair;
  let start = pair.start ?? opener.start;
  let end = closer?.end ?? source.length;
  const isSpace = (offset: number): boolean => source[offset] === ' ' || source[offset] === '\t';

  if (/^\d%{3}[^%]/.test(source.slice(start - 1, start + 4))) {
    // The first sign of `50%%%note%%` is the number's.
    start++;
  } else if (!opener.startsLine) {
    // A space left just inside `*` or `_` would undo the emphasis.
    if (/^[*_~=]*(?:[\s.,;:!?)\]]|$)/.test(source.slice(end, end + 5)) && isSpace(start - 1)) {
      while (start > limit && isSpace(start - 1)) start--;
    } else if (/(?:^|\s)[*_~=]+$/.test(source.slice(Math.max(0, start - 5), start))) {
      while (isSpace(end)) end++;
    }
  } else if (!closer || closer.endsLine) {
    start = Math.min(start, opener.line.start);
    end = source.indexOf('\n', end) + 1 || source.length;
    // A `---` that moved up to the first line would open frontmatter.
    if (start === 0 && source[end - 1] === '\n') end--;
  } else {
    while (isSpace(end)) end++;
  }
  return {
    start: Math.max(start, limit),
    end,
    unpaired: unpaired?.start,
    looksLikeText: closer !== undefined && looksLikeText(source, [opener, closer]),
  };
}

/** What comes before and after both marks in `50%% or 60%%`, in `x %% 2 or y %% 3`, and in two URLs. */
const textLike: [before: RegExp, after: RegExp][] = [
  [/(?:\d|%[\d.]*[dfis])$/, /^(?:\W|$)/],
  [/\b(?:\d+|[a-z]) $/, /^ (?:\d+|[a-z])\b/],
  [/:\/\/\S*$/, /^\w/],
];

function looksLikeText(source: string, marks: Mark[]): boolean {
  return textLike.some(([before, after]) =>
    marks.every(
      ({ start, end }) =>
        after.test(source.slice(end, end + 20)) &&
        before.test(source.slice(Math.max(0, start - 100), start)),
    ),
  );
}
