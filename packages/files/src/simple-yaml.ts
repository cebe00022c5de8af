import { createField, type Field, type Json, type Value } from './field.js';

const keyLine = /^([A-Za-z][\w-]{0,99}):(?: +(.*))?$/;
const itemLine = /^( *)- +(.*)$/;
const quoted = /^(?:"([^"\\]*)"|'([^']*)')$/;
const needsParser = /^[-?:,[\]{}#&*!|>'"%@`]|: | #|:$/;
/** Control characters, and whatever `trim` takes for a space but YAML does not. */
const unusual = /[^\n -~\u00a1-\ufffd]|[^\S\n ]/;

type Parsed = [value: Value, typed: Json];

/**
 * Reads the YAML that nearly all frontmatter is: keys with one-line scalars or lists of them.
 * This takes a twentieth of the time of a full parser. For anything else it returns `undefined`.
 */
export function readSimpleYaml(data: string, firstLine: number): Field[] | undefined {
  if (unusual.test(data)) return undefined;
  const pairs: { key: string; line: number; parsed?: Parsed; items: Parsed[] }[] = [];
  let listIndent: string | undefined;

  for (const [index, raw] of data.split('\n').entries()) {
    const line = raw.trimEnd();
    if (line === '') continue;
    const [, key, text] = keyLine.exec(line) ?? [];
    if (key) {
      const parsed = text === undefined ? undefined : (readList(text) ?? readScalar(text, key));
      if (text !== undefined && !parsed) return undefined;
      pairs.push({ key, line: firstLine + index, parsed, items: [] });
      listIndent = undefined;
      continue;
    }
    const [, indent, itemText] = itemLine.exec(line) ?? [];
    const item = itemText === undefined ? undefined : readScalar(itemText);
    const last = pairs.at(-1);
    listIndent ??= indent;
    if (!last || last.parsed || !item || listIndent !== indent) return undefined;
    last.items.push(item);
  }
  return pairs.map(({ key, line, parsed, items }) => {
    const [value, typed] = parsed ?? (items.length > 0 ? toList(items) : ['', null]);
    return createField(key, value, line, typed);
  });
}

/** The same for a list of such sets of keys, as a menu is. Loading the full parser takes 0.1 s. */
export function readSimpleYamlList(data: string, firstLine: number): Field[] | undefined {
  if (!data.startsWith('- ') || /^(?!- \w| {2}|$)/m.test(data)) return undefined;
  const items: Field[] = [];
  let line = firstLine;
  for (const item of data.split(/^(?=- )/m)) {
    const fields = readSimpleYaml(item.replace(/^../gm, ''), line);
    // The full parser reports a key that is given twice, and has other rules for a nested null.
    if (!fields || fields.some(([, , , typed]) => typed === null)) return undefined;
    const value = Object.fromEntries(fields);
    if (Object.keys(value).length < fields.length) return undefined;
    const typed = Object.fromEntries(fields.map(([key, text, , json = text]) => [key, json]));
    items.push(createField(String(items.length), value, line, typed));
    line += item.split('\n').length - 1;
  }
  return items;
}

function readScalar(text: string, key = 'title'): Parsed | undefined {
  const match = quoted.exec(text);
  const inner = match?.[1] ?? match?.[2];
  if (inner !== undefined) return [inner, inner];
  if (text === '' || needsParser.test(text)) return undefined;
  return [plainValue(key, text), plainJson(text)];
}

function readList(text: string): Parsed | undefined {
  if (!/^\[[^[\]{}]*\]$/.test(text)) return undefined;
  const items = text
    .slice(1, -1)
    .split(',')
    .map((item) => readScalar(item.trim()));
  return items.every((item) => item !== undefined) ? toList(items) : undefined;
}

function toList(items: readonly Parsed[]): Parsed {
  return [items.map(([value]) => value), items.map(([, typed]) => typed)];
}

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
