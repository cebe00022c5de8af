import { type Edit, type Format, insertion, type Part } from './source.js';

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

const restOfLine = /^[ \t]*(,?)[ \t]*(?:(?:#|\/\/).*)?$/;

const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

/** Adds an item to a list, or a member to a table, laid out like the one before it. */
export function append(text: string, parent: Part, added: string): Edit[] {
  // In TOML a key goes before the first `[table]`, which would otherwise hold it.
  const last = parent.children.findLast(({ end }) => end <= parent.end);
  if (!last) {
    return [
      parent.isFlow ? insertion(parent.start + 1, added) : insertion(parent.start, `${added}\n`),
    ];
  }
  const start = last.keyStart ?? last.start;
  const indent = text.slice(lineStart(text, start), start);
  const end = lineEnd(text, last.end);
  if (!parent.isFlow) return [insertion(end, `\n${indent}${added}`)];

  const comma = restOfLine.exec(text.slice(last.end, end))?.[1];
  if (indent.trim() || comma === undefined) return [insertion(last.end, `, ${added}`)];
  return [insertion(last.end, comma ? '' : ','), insertion(end, `\n${indent}${added}${comma}`)];
}

/** Takes an item out of a list, or a member out of a table. A comment beside it stays. */
export function remove(text: string, list: Part, part: Part): Edit[] {
  const item = { start: part.keyStart ?? part.start, end: part.end };
  const before = text.slice(lineStart(text, item.start), item.start);
  const [comma = ''] = /^[ \t]*,/.exec(text.slice(item.end)) ?? [];
  const after = text.slice(item.end + comma.length, lineEnd(text, item.end));
  const start = list.isFlow ? item.start : item.start - before.trimStart().length;
  const end = item.end + comma.length + after.length - after.trimStart().length;
  const isAlone = /^[\s-]*$/.test(before) && after.trim() === '';
  const edit = isAlone ? { start: item.start - before.length, end: end + 1 } : { start, end };

  // JSON allows no comma after the item that is now the last.
  const isLast = list.isFlow && !comma;
  const previous = isLast ? list.children[list.children.indexOf(part) - 1] : undefined;
  const removal = { ...edit, text: '' };
  if (!previous) return [removal];
  const spare = /^\s*,(?: +$)?/.exec(text.slice(previous.end, edit.start))?.[0];
  if (!spare) return [removal];
  return [{ start: previous.end, end: previous.end + spare.length, text: '' }, removal];
}
