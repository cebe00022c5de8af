import { createRequire } from 'node:module';
import { ProblemError } from '@stampwork/problems';
import type * as Toml from 'smol-toml';
import { type Field, givenTwice, maxDepth, toField, tooDeep } from './field.js';

const require = createRequire(import.meta.url);

/** Reads a TOML document whose first line is `firstLine` of its file. */
export function readToml(data: string, firstLine: number): Field[] {
  // Loaded here, since most sites never need it.
  const toml: typeof Toml = require('smol-toml');
  const lines = new Map<string, number>();
  const rows = data.split('\n');
  const keys = rows.map((line) => /^[\s["']*([\w-]+)/.exec(line)?.[1]);
  for (const [index, key] of keys.entries()) {
    if (key && !lines.has(key)) lines.set(key, firstLine + index);
  }

  const options = { maxDepth, integersAsBigInt: 'asNeeded' } as const;
  try {
    const marked = markImpossibleDays(data);
    if (marked !== data) toml.parse(marked, options);
    return Object.entries(toml.parse(data, options)).map(([key, value]) =>
      toField(key, value, lines.get(key) ?? firstLine),
    );
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const fault = error.message.split('\n', 1)[0]?.replace('Invalid TOML document: ', '') ?? '';
    const line = firstLine + error.line - 1;
    const key = keys[error.line - 1] ?? '';
    const first = lines.get(key) ?? line;
    if (fault.includes('nested')) throw tooDeep(line);
    if (fault.includes('redefine') && first < line) throw givenTwice(key, first, line);
    const place = { line, column: error.column };
    if (fault.includes('invalid date')) {
      const [typed] = /^[\w:.+-]*/.exec(rows[error.line - 1]?.slice(error.column - 1) ?? '') ?? [];
      const message = `\`${typed}\` is not a date. Write a day that exists, as \`2024-03-01\`.`;
      throw new ProblemError(message, { rule: 'invalid-date', ...place });
    }
    throw new ProblemError(
      `This is not valid TOML: ${fault}. Write each line as \`key = "value"\`.`,
      { rule: 'invalid-toml', ...place },
    );
  }
}

/**
 * Turns each day that its month lacks, such as `2023-02-30`, into day 99. The parser would roll the
 * first over into March, but refuses the second where it is a date and not part of a string.
 */
function markImpossibleDays(data: string): string {
  return data.replace(/\b(\d{4}-\d\d-)(29|3[01])(?!\d)/g, (whole, month: string, day: string) =>
    new Date(whole).getUTCDate() === Number(day) ? whole : `${month}99`,
  );
}
