import { maxDepth } from '@stampwork/files';
import type { Place } from '@stampwork/problems';
import { type Budget, ordinaryDepth, tooDeep } from './budget.js';

/** A line's content after its quote and list prefixes, and where that starts. */
export interface Line {
  text: string;
  line: number;
  column: number;
}

const tokens = new RegExp(
  [
    // A parser reads these only once: an escape, a code span, a tag, an underscore in a word.
    /(\\.|`[^`]+`(?!`)|<\/?[a-z][^<>]{0,999}>|_(?<=[a-z\d]_)(?=[a-z\d])|[&@])/,
    // The end of a plain link, which closes its bracket without a search.
    /(\]\([^\s()<]*\))/,
    // Long runs of punctuation are read again from each character when they follow an address.
    /([!"'),.:;?]{8,})/,
    /\*+|_+|~+|`+|\$+|[<[\]]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gi',
);

const ordinaryLooseMarks = 10;

/** What one paragraph, heading or table row holds. */
class Tally {
  length = 0;
  /** Marks that a parser deals with where they stand. */
  simple = 0;
  /** Links and emphasis. */
  pairs = 0;
  /** Marks that may send a parser through the whole paragraph in search of a partner. */
  loose = 0;
  /** The length of the text that stands within brackets, closed or not. */
  bracketed = 0;
  punctuation = 0;
  deepest = 0;
  readonly open = { '[': 0, '*': 0, _: 0, '~': 0 };

  /** The weights are fitted to `remark-parse`, the slower parser on nearly all such text. */
  get effort(): number {
    const { length, simple, pairs, bracketed, punctuation, open } = this;
    const loose = this.loose + open['['] + open['*'] + open._ + open['~'];
    const excess = Math.max(0, this.deepest - ordinaryDepth);
    const perCharacter = simple + 2 * pairs + 15 * loose + 500 * excess;
    const squares = 300 * pairs ** 2 + bracketed ** 2 + 10 * punctuation ** 2;
    return length * perCharacter + squares + 30_000 * Math.max(0, loose - ordinaryLooseMarks);
  }
}

/** Charges one paragraph, heading or table row to the budget, and refuses deep nesting in it. */
export function checkInline(lines: readonly Line[], budget: Budget): void {
  const tally = new Tally();
  for (const line of lines) readLine(line, tally, budget);
  budget.addEffort(tally.effort, lines[0] as Place);
}

function readLine({ text, line, column }: Line, tally: Tally, budget: Budget): void {
  const { open } = tally;
  let previous = 0;
  for (const { 0: mark, 1: simple, 2: linkEnd, 3: punctuation, index } of text.matchAll(tokens)) {
    if (open['['] > 0) tally.bracketed += index - previous;
    previous = index;
    budget.addParts(1, line);

    if (simple) {
      tally.simple++;
    } else if (punctuation) {
      tally.punctuation += mark.length;
    } else if (mark === '[') {
      open['[']++;
    } else if (mark[0] === ']') {
      closeBracket(tally, Boolean(linkEnd) || text[index + 1] !== '(');
    } else if (/^[*_~]/.test(mark)) {
      readEmphasis(tally, mark, text[index - 1], text[index + mark.length]);
    } else {
      tally.loose++;
    }

    if (tally.deepest > maxDepth || open['['] > maxDepth) {
      throw tooDeep('Brackets and emphasis marks', { line, column: column + index });
    }
  }
  if (open['['] > 0) tally.bracketed += text.length - previous;
  tally.length += text.length + 1;
}

function closeBracket(tally: Tally, complete: boolean): void {
  if (!complete) tally.loose++;
  close(tally, '[', 1);
}

function readEmphasis(tally: Tally, mark: string, before = ' ', after = ' '): void {
  const kind = mark[0] as '*' | '_' | '~';
  const opens = /\S/.test(after);
  const closes =
    /\S/.test(before) && !(/[\p{P}\p{S}]/u.test(before) && /[\p{L}\p{N}]/u.test(after));
  // Two marks make one level, as strong emphasis.
  const levels = Math.ceil(mark.length / 2);
  if (closes && (tally.open[kind] > 0 || !opens)) close(tally, kind, levels);
  else if (opens) tally.open[kind] += levels;
  else tally.simple++;
}

/** Marks nest only once they close: until then they may be plain text. */
function close(tally: Tally, kind: keyof Tally['open'], levels: number): void {
  const { open } = tally;
  const closed = Math.min(levels, open[kind]);
  if (closed === 0) {
    tally.loose++;
    return;
  }
  tally.deepest = Math.max(tally.deepest, open[kind]);
  tally.pairs += closed;
  open[kind] -= closed;
}
