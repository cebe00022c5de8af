import { isDeepStrictEqual } from 'node:util';
import { findFrontmatter, readMatter } from '@stampwork/content';
import { decodeText, type Value } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { parse as parseToml, stringify as printToml } from 'smol-toml';
import { parse as parseYaml, stringify } from 'yaml';

export type Fields = Record<string, Value>;

/** New values by lower-case key. `null` removes a key, and `undefined` leaves it as it is. */
export type FieldChanges = Record<string, NewValue | null | undefined>;
type NewValue = Value | number | Record<string, Value | number>;

/** A source file with frontmatter and a body. */
export interface Document {
  file: string;
  bytes: Buffer;
  /** By lower-case key. */
  fields: Fields;
  /** The frontmatter as typed, with its fences and its last line end. Empty if there is none. */
  head: string;
  body: string;
  hasFrontmatter: boolean;
}

/** Reads a file as laxly as other tools do. Throws if even that leaves its frontmatter unclear. */
export function readDocument(file: string, bytes: Buffer): Document {
  const text = decodeText(bytes, file, []);
  const [laxHead = '', fence, data = ''] =
    /^\s*(---|\+\+\+)-*[^\S\n]*\n((?:.*\n)*?)\1-*[^\S\n]*\n?/.exec(text) ?? [];
  const { fields, problems } = readMatter(bytes, file);
  if (fields) {
    const end = findFrontmatter(text)?.bodyStart ?? 0;
    const head = text.slice(0, end > 0 && text[end] === '\n' ? end + 1 : end);
    // A fence that has text after it on its line closes the frontmatter in other tools.
    if (!laxHead || laxHead.length >= end) return toDocument(head, Object.fromEntries(fields));
  }

  const lax = fence && (readLaxly(data, fence) ?? readLaxly(indentContinuations(data), fence));
  if (lax) return toDocument(laxHead, lax);
  const [{ message = 'This frontmatter cannot be read.', line = 1 } = {}] = problems;
  throw new ProblemError(message, { rule: 'import-frontmatter', file, line });

  function toDocument(head: string, found: Fields): Document {
    const body = text.slice(head.length);
    return { file, bytes, fields: found, head, body, hasFrontmatter: head !== '' };
  }
}

/** A file with new values or a new body. Lines that need no change stay as they were. */
export function rewriteDocument(
  document: Document,
  { fields: changes = {}, body = document.body }: { fields?: FieldChanges; body?: string },
): Buffer {
  const head = rewriteHead(document, changes);
  if (head === document.head && body === document.body) return document.bytes;
  const text = head === '' || head.endsWith('\n') ? head + body : `${head}\n${body}`;
  return Buffer.from(document.bytes.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}

/** Allows repeated keys, of which the last wins, and any YAML tag. */
function readLaxly(data: string, fence: string): Fields | undefined {
  let table: unknown;
  try {
    const options = { uniqueKeys: false, merge: true, logLevel: 'error' } as const;
    table = fence === '---' ? (parseYaml(data, options) ?? {}) : parseToml(data);
  } catch {
    return undefined;
  }
  if (!table || typeof table !== 'object' || Array.isArray(table)) return undefined;
  return Object.fromEntries(
    Object.entries(table).map(([key, value]) => [key.toLowerCase(), toValue(value)]),
  );
}

/** The YAML readers of Hugo and Jekyll let a quoted value or a `[list]` go on at a line's very start. */
function indentContinuations(data: string): string {
  const values = /^[^\s#][^:\n]*:[ \t]+(?:"(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*'|\[[^\]]*\])/gm;
  return data.replace(values, (typed) => typed.replaceAll('\n', '\n '));
}

function toValue(value: unknown): Value {
  return JSON.parse(JSON.stringify(value), (_key, item) =>
    typeof item === 'number' || item === null ? String(item ?? '') : item,
  );
}

/** Edits the lines of the keys that change. If that does not give the values, prints them anew. */
function rewriteHead({ head, fields }: Document, changes: FieldChanges): string {
  const wanted: Record<string, NewValue> = { ...fields };
  let edited = head;
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined || isDeepStrictEqual(toValue(value), fields[key])) continue;
    if (value === null && !Object.hasOwn(fields, key)) continue;
    if (value === null) delete wanted[key];
    else wanted[key] = value;
    edited = setLines(edited || '---\n---\n', key, value);
  }
  const found = readMatter(Buffer.from(edited), '').fields;
  if (found && isDeepStrictEqual(Object.fromEntries(found), toValue(wanted))) return edited;
  return `---\n${printYaml(wanted)}---\n`;
}

function setLines(head: string, key: string, value: NewValue | null): string {
  const lines = head.trimEnd().split('\n');
  const isToml = head.trimStart().startsWith('+++');
  const starts = new Map(
    readMatter(Buffer.from(head), '').fields?.map(([name, , line]) => [name, line - 1]),
  );
  // In TOML, a key that comes after a table belongs to that table.
  const firstTable = isToml ? lines.findIndex((line) => /^\s*\[+[\w"'.-]+\]+\s*$/.test(line)) : -1;
  const limit = firstTable === -1 ? lines.length - 1 : firstTable;

  const own = starts.get(key);
  let end = Math.min(limit, ...[...starts.values()].filter((line) => line > (own ?? limit)));
  while (/^(?:\s*$|#)/.test(lines[end - 1] ?? 'top')) end--;
  const print = isToml ? printTomlKey : printYaml;
  const printed = value === null ? [] : [print({ [key]: value }).trimEnd()];
  return `${lines.toSpliced(own ?? end, end - (own ?? end), ...printed).join('\n')}\n`;
}

function printYaml(fields: Record<string, unknown>): string {
  if (Object.keys(fields).length === 0) return '';
  return stringify(fields, { lineWidth: 0 });
}

/** Writes a table with dotted keys, so that it can stand among other keys. */
function printTomlKey(fields: Record<string, unknown>, prefix = ''): string {
  const lines = Object.entries(fields).map(([key, value]) =>
    typeof value === 'object' && !Array.isArray(value)
      ? printTomlKey(value as Record<string, unknown>, `${prefix}${key}.`)
      : prefix + printToml({ [key]: value }).replace(/ = \[ (.*) \]$/m, ' = [$1]'),
  );
  return lines.join('');
}
