import type { Format, Part } from './part.js';
import { type Edit, insertion } from './source.js';

export type Wanted = string | boolean | string[];

/** Writes a value in place of another, and keeps its double quotes or the comment beside it. */
export function replace({ start, end }: Part, value: Wanted, text: string, format: Format): Edit {
  const old = text.slice(start, end);
  const printed = print(value, old.startsWith('"') ? 'json' : format);
  const [, comment = ''] = /^[|>]\S*([ \t]+#.*)/.exec(old) ?? [];
  if (old !== '') return { start, end, text: printed + comment };
  return insertion(text.slice(0, start).trimEnd().length, ` ${printed}`);
}

/** A key and its value, as a format writes them. */
export function member(key: string, value: Wanted, format: Format): string {
  const lead = { yaml: `${key}:`, toml: `${key} =`, json: `"${key}":` }[format];
  return `${lead} ${print(value, format)}`;
}

function print(value: Wanted, format: Format): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return quote(value, format);
  return `[${value.map((item) => quote(item, format)).join(', ')}]`;
}

const plain = /^(?:\d{4}-\d\d-\d\d|[\p{L}/][\p{L}\p{M}\p{N} ./'_-]*(?<! ))$/u;
const reserved = /^(?:true|false|null|yes|no|on|off|y|n)$/i;

/** Writes a string: bare where YAML allows, and else as JSON, less what TOML and YAML forbid. */
export function quote(value: string, format: Format): string {
  if (format === 'yaml' && plain.test(value) && !reserved.test(value)) return value;
  return JSON.stringify(value).replace(
    /[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
