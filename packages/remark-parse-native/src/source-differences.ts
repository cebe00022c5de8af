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

/** Why satteri's tree may not be the one `remark-parse` would make, if there is a reason. */
export type FallbackReason = string | undefined;

// micromark takes each of these for a space within a line. satteri takes some for line endings and
// some for letters, so it is shown a space of the same length that the two read alike.
const spaces = '\v\f\u2028\u2029\ufeff';
const standIns = '\u1680\u2000\u2001\u2006\u202f';

const anySpace = new RegExp(`[${spaces}]`, 'g');
const anyStandIn = new RegExp(`[${standIns}]`, 'g');
/** They have no named character references. */
const standInReference = /&#(?:0*(?:5760|819[238]|8239)|x0*(?:1680|200[016]|202f));/i;

/** The document with stand-ins for unusual spaces, if it has any and they can be put back. */
export function replaceUnusualSpaces(document: string): string | undefined {
  if (document.search(anySpace) === -1 || document.startsWith('\ufeff')) return undefined;
  // To micromark, these two are also control characters, which a link's address may not hold.
  if (/[\v\f](?<=\](?:\(|:)[ \t\r\n>]*[^ \n\v\f]*.)/.test(document)) return undefined;
  if (document.search(anyStandIn) !== -1 || standInReference.test(document)) return undefined;
  return document.replace(anySpace, (space) => standIns.charAt(spaces.indexOf(space)));
}

export function restoreUnusualSpaces(holder: object): void {
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === 'string') {
      const text = value.replace(anyStandIn, (standIn) => spaces.charAt(standIns.indexOf(standIn)));
      Reflect.set(holder, key, text);
    } else if (typeof value === 'object' && value && key !== 'position') {
      restoreUnusualSpaces(value);
    }
  }
}
