import { ProblemError } from '@stampwork/problems';

/** A value whose scalars are text as typed, so that `1.10` keeps its zero. Booleans stay booleans. */
export type Value = string | boolean | Value[] | { [key: string]: Value };

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/**
 * A top-level key, its value and its line. Where the value holds a number or a null, `typed` is the
 * same value with those types. A tuple, since the cache stores one for each key of each file.
 */
export type Field = [key: string, value: Value, line: number, typed?: Json];

/** The top level of a data file. The keys of a list are its indexes. */
export interface DataDocument {
  shape: 'list' | 'mapping';
  fields: Field[];
}

export const maxDepth = 200;
export const megabyte = 1024 * 1024;

export function createField(key: string, value: Value, line: number, typed: Json): Field {
  return differs(value, typed) ? [key, value, line, typed] : [key, value, line];
}

function differs(value: unknown, typed: Json): boolean {
  if (typed === value) return false;
  if (typeof typed !== 'object' || typed === null) return true;
  return Object.entries(typed).some(([key, item]) => differs(Object(value)[key], item));
}

export function tooDeep(line: number, file?: string): ProblemError {
  const message = `This nests more than ${maxDepth} deep, which is the limit. Flatten it.`;
  return new ProblemError(message, { rule: 'limit', file, line });
}

export function givenTwice(key: string, first: number, line: number): ProblemError {
  const message = `\`${key}\` is given twice, on lines ${first} and ${line}. Keep one.`;
  return new ProblemError(message, { rule: 'duplicate-key', line });
}
