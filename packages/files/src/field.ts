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

/** A JavaScript value as a field. A date becomes ISO text, and a function is left out. */
export function toField(key: string, data: unknown, line: number): Field {
  function toJson(value: unknown, depth: number): Json {
    if (depth > maxDepth) throw tooDeep(line);
    if (value === null || value === undefined || typeof value === 'function') return null;
    if (typeof value === 'boolean' || Number.isFinite(value)) return value as Json;
    if (typeof value !== 'object') return String(value);
    if ('toJSON' in value && typeof value.toJSON === 'function') {
      return toJson(value.toJSON(), depth + 1);
    }
    if (Array.isArray(value) || value instanceof Set) {
      return Array.from(value, (item) => toJson(item, depth + 1));
    }
    const pairs = value instanceof Map ? [...value] : Object.entries(value);
    return Object.fromEntries(pairs.map(([name, item]) => [name, toJson(item, depth + 1)]));
  }

  const typed = toJson(data, 0);
  return createField(key, toValue(typed), line, typed);
}

function toValue(typed: Json): Value {
  if (typeof typed === 'boolean') return typed;
  if (typeof typed !== 'object' || typed === null) return String(typed ?? '');
  if (Array.isArray(typed)) return typed.map(toValue);
  return Object.fromEntries(Object.entries(typed).map(([key, item]) => [key, toValue(item)]));
}
