import { type Field, fromPlain, type Value } from './field.js';

const keyLine = /^([A-Za-z][\w-]{0,99}):(?: +(.*))?$/;
const itemLine = /^( *)- +(.*)$/;
const quoted = /^(?:"([^"\\]*)"|'([^']*)')$/;
const needsParser = /^[-?:,[\]{}#&*!|>'"%@`]|: | #|:$/;
/** Controls, and whatever `trim` takes for a space but YAML does not. */
const unusual = /[^\n -~\u00a1-\ufffd]|[^\S\n ]/;

/**
 * Reads the YAML that nearly all frontmatter is: keys with one-line scalars or lists of them.
 * This takes a twentieth of the time of a full parser. For anything else it gives nothing, and the
 * full parser decides.
 */
export function readSimpleYaml(data: string, firstLine: number): Field[] | undefined {
  if (unusual.test(data)) return undefined;
  const fields: Field[] = [];
  let open: { field: Field; items: Value[]; indent?: string } | undefined;

  for (const [index, raw] of data.split('\n').entries()) {
    const line = raw.trimEnd();
    if (line === '') continue;
    const [, key, text] = keyLine.exec(line) ?? [];
    if (key) {
      const value = text === undefined ? '' : (readList(text) ?? readScalar(text, key));
      if (value === undefined) return undefined;
      const field: Field = [key, value, firstLine + index];
      fields.push(field);
      open = text === undefined ? { field, items: [] } : undefined;
      continue;
    }
    const [, indent, item] = itemLine.exec(line) ?? [];
    const value = item === undefined ? undefined : readScalar(item);
    if (!open || value === undefined || (open.indent ?? indent) !== indent) return undefined;
    open.indent = indent;
    open.items.push(value);
    open.field[1] = open.items;
  }
  return fields;
}

function readScalar(text: string, key = 'title'): Value | undefined {
  const match = quoted.exec(text);
  if (match) return match[1] ?? match[2];
  return text === '' || needsParser.test(text) ? undefined : fromPlain(key, text);
}

function readList(text: string): Value[] | undefined {
  if (!/^\[[^[\]{}]*\]$/.test(text)) return undefined;
  const items = text
    .slice(1, -1)
    .split(',')
    .map((item) => readScalar(item.trim()));
  return items.includes(undefined) ? undefined : (items as Value[]);
}
