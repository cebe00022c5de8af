import { createField, type Field, type Json, maxDepth, tooDeep, type Value } from './field.js';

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
