import type { DateReader, ParsedDate, Value } from '@stampwork/files';
import { isError, type Problem, ProblemError } from '@stampwork/problems';
import type { Fields } from './types.js';
import { asText, readValue } from './values.js';

/** Reads the fields of one entry, and reports the values that it cannot use. */
export interface FieldReader {
  read<T>(convert: (value: Value, key: string) => T, ...keys: string[]): T | undefined;
  asDate(value: Value, key: string): ParsedDate;
  /** The date in another tool's key, which an author may also use for something else. */
  readForeignDate(...keys: string[]): ParsedDate | undefined;
  /** Whether an error has been reported since the reader was made. */
  hasFailed(): boolean;
}

export function createFieldReader(
  fields: Fields,
  { readDate, now }: { readDate: DateReader; now: number },
  problems: Problem[],
): FieldReader {
  const known = problems.length;

  function asForeignDate(value: Value, key: string): ParsedDate | undefined {
    if (typeof value !== 'string') return undefined;
    try {
      return readDate(value);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      // A mistyped date is an error only where ignoring it could publish what is to be withheld.
      const year = Number(/\b2\d{3}\b/.exec(value)?.[0]);
      const withholds =
        /expiry|unpublish/.test(key) ||
        (key.startsWith('pub') && year >= new Date(now).getUTCFullYear());
      if (withholds && year && /\d+\D+\d/.test(value)) throw error;
      return undefined;
    }
  }

  return {
    read: (convert, ...keys) => readValue(fields, keys, convert, problems),
    asDate: (value, key) => readDate(asText(value, key)),
    readForeignDate(...keys) {
      for (const key of keys) {
        const date = fields.has(key) && readValue(fields, [key], asForeignDate, problems);
        if (date) return date;
      }
      return undefined;
    },
    hasFailed: () => problems.length > known && problems.slice(known).some(isError),
  };
}
