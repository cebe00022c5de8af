import type { DateReader, ParsedDate, Value } from '@stampwork/files';
import { didYouMean, isError, type Problem, ProblemError } from '@stampwork/problems';
import { type Status, statuses } from '@stampwork/settings';
import type { Fields } from './types.js';

/**
 * Reads the first of `keys` that has a value. A value that cannot be
 * converted is reported at its line, and counts as missing.
 */
export function readValue<T>(
  fields: Fields,
  keys: readonly string[],
  convert: (value: Value, key: string) => T,
  problems: Problem[],
): T | undefined {
  for (const key of keys) {
    const field = fields.get(key);
    if (!field || field.value === '') continue;
    try {
      return convert(field.value, key);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push({ ...error.problem, file: field.file, line: field.line });
      return undefined;
    }
  }
  return undefined;
}

export function asText(value: Value, key: string): string {
  if (typeof value !== 'object') return String(value).trim();
  throw invalidValue(`\`${key}\` must be text, not a list or a table. Put it in double quotes.`);
}

/** A list, or one line with commas in it. */
export function asList(value: Value, key: string): string[] {
  return asItems(typeof value === 'string' ? value.split(/[,，、]/) : value, key);
}

/** A list, or a single item, which may have commas in it. */
export function asItems(value: Value, key: string): string[] {
  const items = Array.isArray(value) ? value : [value];
  return items.map((item) => asText(item, key)).filter((item) => item !== '');
}

/** `true` or `false` in any usual spelling, or else `undefined`. */
export function toFlag(value: Value): boolean | undefined {
  if (typeof value === 'object') return undefined;
  if (/^(?:true|yes|y|on|1)$/i.test(String(value).trim())) return true;
  return /^(?:false|no|n|off|0)$/i.test(String(value).trim()) ? false : undefined;
}

export function asFlag(value: Value, key: string): boolean {
  const flag = toFlag(value);
  if (flag !== undefined) return flag;
  throw invalidValue(
    `\`${key}\` cannot be \`${asText(value, key)}\`. Write \`true\` or \`false\`.`,
  );
}

export function asNumber(value: Value, key: string): number {
  const text = asText(value, key);
  if (Number.isFinite(Number(text))) return Number(text);
  throw invalidValue(`\`${key}\` cannot be \`${text}\`. Write a number, such as \`10\`.`);
}

export function asStatus(value: Value, key: string): Status {
  const text = asText(value, key);
  const status = statuses.find((one) => one === text.toLowerCase());
  if (status) return status;
  throw invalidValue(`Unknown status \`${text}\`. ${didYouMean(text, statuses)}`);
}

export function isTable(value: Value | undefined): value is Record<string, Value> {
  return typeof value === 'object' && !Array.isArray(value);
}

function invalidValue(message: string): ProblemError {
  return new ProblemError(message, { rule: 'invalid-value' });
}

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
