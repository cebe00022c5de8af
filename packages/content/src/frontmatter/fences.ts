import { placeAt } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { createScanner } from 'jsonc-parser';

/** Where the frontmatter stands in a file's text. */
export interface Fenced {
  format: 'yaml' | 'toml' | 'json';
  /** The offsets of the data, without its fences. */
  start: number;
  end: number;
  /** The offset just after the closing fence. */
  bodyStart: number;
}

const opening = /^\s*(-{2,}|\+{2,}|[–—]+-*)[^\S\n]*(yaml|toml)?\n/;
const startsWithKey = /^(?:\s*#.*\n)*\s*["']?[\w-]+["']?[ \t]*[:=]/;
const withheld =
  /^[ \t]*(?:draft\W{1,4}(?:true|yes|on)|status\W{1,4}(?:draft|review|archived|unlisted))\W*$/im;

/** Finds the frontmatter. Throws where a broken fence could turn a draft's frontmatter into a published body. */
export function findFrontmatter(text: string): Fenced | undefined {
  if (/^\s*\{\s*(?:["}]|\/[/*])/.test(text)) return findJson(text);
  const [matched = '', fence, named] = opening.exec(text) ?? [];
  const fail = (message: string, offset: number): never => {
    throw new ProblemError(message, {
      rule: 'invalid-frontmatter',
      line: placeAt(text, offset).line,
    });
  };

  if (fence) {
    const start = matched.length;
    const expected = fence.startsWith('+') ? '+++' : '---';
    const closing = expected === '+++' ? /^\+{2,}[^\S\n]*$/gm : /^(?:-{2,}|\.{3})[^\S\n]*$/gm;
    closing.lastIndex = start;
    const close = closing.exec(text);
    const closer = close?.[0].trim().replace('...', '---');
    if (close && fence === expected && closer === expected) {
      const format = expected === '+++' || named === 'toml' ? 'toml' : 'yaml';
      return { format, start, end: close.index, bodyStart: closing.lastIndex };
    }
    if (startsWithKey.test(text.slice(start, start + 2000))) {
      const misspelt = (typed?: string): string =>
        `\`${typed}\` is not a frontmatter fence. Write exactly \`${expected}\`.`;
      if (fence !== expected) fail(misspelt(fence), start - 1);
      if (close) fail(misspelt(closer), close.index);
      fail(`This frontmatter is never closed. End it with a line of \`${expected}\`.`, start - 1);
    }
  }

  const stray = findStrayStatus(text.slice(0, 2000));
  if (stray) {
    fail(
      `\`${stray.key}\` is outside any frontmatter. Put it between lines of \`---\` at the very top.`,
      stray.index,
    );
  }
  return undefined;
}

/** A line before any code that would withhold the file, if it stood in frontmatter. */
export function findStrayStatus(text: string): { key: string; index: number } | undefined {
  const stray = withheld.exec(text.split(/^\s*(?:```|~~~)/m, 1)[0] ?? '');
  if (!stray || stray[0].startsWith('    ')) return undefined;
  return { key: stray[0].trim().split('\n', 1)[0] ?? '', index: stray.index };
}

function findJson(text: string): Fenced {
  const scanner = createScanner(text, true);
  const start = text.indexOf('{');
  let depth = 0;
  do {
    scanner.scan();
    const token = text[scanner.getTokenOffset()];
    if (token === '{') depth++;
    if (token === '}') depth--;
  } while (depth > 0 && scanner.getPosition() < text.length);
  if (depth > 0) {
    throw new ProblemError('This frontmatter is never closed. End it with `}`.', {
      rule: 'invalid-frontmatter',
      ...placeAt(text, start),
    });
  }
  return { format: 'json', start, end: scanner.getPosition(), bodyStart: scanner.getPosition() };
}

/** The text as a Markdown parser needs it: fenced from the first line, every line where it was. */
export function toMarkdown(text: string): string {
  const fenced = findFrontmatter(text);
  if (!fenced) return text;
  const { format, start, end, bodyStart } = fenced;
  const lineEnds = (upTo: number): string => text.slice(0, upTo).replace(/[^\n]+/g, '');
  if (format === 'json') return lineEnds(bodyStart) + text.slice(bodyStart);
  const fence = format === 'toml' ? '+++' : '---';
  if (start === 4 && text.slice(end, bodyStart) === fence) return text;
  return fence + lineEnds(start) + text.slice(start, end) + fence + text.slice(bodyStart);
}
