import type { Json, Value } from './field.js';

const number = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;

/** The value of an unquoted top-level scalar. `null` is no value, unless it is a title. */
export function plainValue(key: string, text: string): Value {
  if (text === 'true' || text === 'false') return text === 'true';
  return (text === 'null' || text === '~') && key.toLowerCase() !== 'title' ? '' : text;
}

/** An unquoted scalar with the type that YAML's core schema gives it. */
export function plainJson(text: string): Json {
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4;
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null;
  return number.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}
