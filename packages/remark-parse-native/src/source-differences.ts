import type { FallbackReason } from './fallback-reason.js';
import type { Syntax } from './syntax.js';

interface Difference {
  reason: string;
  patterns: RegExp[];
  /** Text that any match needs one of. Looking for it is many times quicker than a pattern. */
  needs?: string[];
  /** Whether it arises with this syntax (default: always). */
  applies?: (syntax: Syntax) => boolean;
}

// Each pattern starts at a rare character and looks behind from there, so that none is quadratic.
const differences: readonly Difference[] = [
  {
    reason: 'an unusual control or space character',
    patterns: [
      /[\0\v\f\x85\u2028\u2029\ufeff]/,
      /[\ud800-\udbff](?![\udc00-\udfff])|[\udc00-\udfff](?<![\ud800-\udbff].)/,
    ],
  },
  {
    reason: 'mixed or old line endings',
    needs: ['\r'],
    patterns: [/\r(?!\n)/, /\r(?:\n.*\n|(?<=(?<!\r)\n.*\r))/],
  },
  {
    // micromark sees half a surrogate pair, and takes it for a letter.
    reason: 'an emoji against an emphasis mark',
    patterns: [
      /[\udc00-\udfff](?:\*+[^\s*]|_+[^\s_]|~+[^\s~])/,
      /[\ud800-\udbff](?<=(?:[^\s*]\*+|[^\s_]_+|[^\s~]~+).)/,
    ],
  },
  {
    reason: 'a line break against a bracket',
    needs: ['\\'],
    patterns: [/\\\r?\n(?:(?<=\[\\\s+)|[ \t>]*\])/],
  },
  {
    reason: 'an unusual space in a label',
    needs: [']:'],
    patterns: [
      /\[[ \t\r\n>]*[^\S\t\n\r ]/,
      /\[\^[^\s[\]]*\s[^[\]]*\]:/,
      /\](?<=[^\S\t\n\r ][ \t\r\n>]*\])/,
    ],
  },
  {
    // satteri has no such option.
    reason: 'a single tilde, with `singleTilde` off',
    needs: ['~'],
    patterns: [/~(?<!(?<!\\)~~)(?!~)/],
    applies: (syntax) => syntax.gfm && !syntax.singleTilde,
  },
  {
    reason: 'a task box apart from its text',
    needs: ['[ ]', '[x]', '[X]', '[\t', '[\r', '[\n'],
    patterns: [
      /\[[ xX]\](?<=[-+*.)][ \t]+...)[ \t]*$/m,
      /\[[ xX]\](?<=[-+*.)][ \t]*\r?\n[ \t>]*...)/,
      /\[(?:\r?\n[ \t>]*|\t)\]/,
    ],
    applies: (syntax) => syntax.gfm,
  },
];

/** Makes a test for source text that the two parsers are known to read differently. */
export function createSourceCheck(syntax: Syntax): (document: string) => FallbackReason {
  const relevant = differences.filter(({ applies }) => applies?.(syntax) ?? true);
  return (document) => relevant.find((difference) => arises(difference, document))?.reason;
}

function arises({ needs, patterns }: Difference, document: string): boolean {
  if (needs && !needs.some((text) => document.includes(text))) return false;
  return patterns.some((pattern) => pattern.test(document));
}
