import type { Syntax } from './syntax.js';

interface Doubt {
  reason: string;
  patterns: RegExp[];
  /** Whether it arises with this syntax (default: always). */
  applies?: (syntax: Syntax) => boolean;
}

// Every document meets every pattern. So each starts at a rare character and looks behind from
// there, which lets the engine skip ahead, and none may backtrack over more than one run.
const doubts: readonly Doubt[] = [
  {
    reason: 'an unusual control or space character',
    patterns: [
      /[\0\v\f\x85\u2028\u2029\ufeff]/,
      /\r(?!\n)/,
      /[\ud800-\udbff](?![\udc00-\udfff])|[\udc00-\udfff](?<![\ud800-\udbff].)/,
    ],
  },
  {
    reason: 'mixed line endings',
    patterns: [/\r(?:\n.*\n|(?<=(?<!\r)\n.*\r))/],
  },
  {
    // To micromark the neighbouring mark is punctuation; satteri lets it open or close the `*`.
    reason: 'mixed emphasis marks against a word',
    patterns: [/_(?<=[^\s!-/:-@[-`{-~]\*+_)/, /(?:_|\\\*)\*+[^\s!-/:-@[-`{-~]/],
  },
  {
    // micromark sees half a surrogate pair, and takes it for a letter.
    reason: 'an emoji against an emphasis mark',
    patterns: [
      /[\udc00-\udfff](?:\*+[^\s*]|_+[^\s_]|~+[^\s~])/,
      /[\ud800-\udbff](?<=(?:[^\s*]\*+|[^\s_]_+|[^\s~]~+).)/,
    ],
  },
  { reason: 'a line break against a bracket', patterns: [/\\\r?\n(?:(?<=\[\\\s+)|[ \t>]*\])/] },
  {
    // satteri has no such option.
    reason: 'a single tilde, with `singleTilde` off',
    patterns: [/~(?<!(?<!\\)~~)(?!~)/],
    applies: (syntax) => syntax.gfm && !syntax.singleTilde,
  },
  {
    reason: 'a task box apart from its text',
    patterns: [
      /\[[ xX]\](?<=[-+*.)][ \t]+...)[ \t]*$/m,
      /\[[ xX]\](?<=[-+*.)][ \t]*\r?\n[ \t>]*...)/,
      /\[(?:\r?\n[ \t>]*|\t)\]/,
    ],
    applies: (syntax) => syntax.gfm,
  },
];

/** Makes a test for source text that the two parsers are known to read differently. */
export function createSourceCheck(syntax: Syntax): (document: string) => string | undefined {
  const relevant = doubts.filter(({ applies }) => applies?.(syntax) ?? true);
  return (document) =>
    relevant.find(({ patterns }) => patterns.some((pattern) => pattern.test(document)))?.reason;
}
