import { isDeepStrictEqual } from 'node:util';
import { readMatter } from '@stampwork/content';
import { ProblemError } from '@stampwork/problems';
import { Refusal } from '../refusal.js';
import { append, member, quote, remove, replace, type Wanted } from './edits.js';
import { type Outline, outline } from './outline.js';
import { type Edit, type Format, insertion, type Part, type Source, splice } from './source.js';

/**
 * New values by key. `null` removes a key, and `undefined` leaves it as it is. A key with a dot names
 * one within a table, which must exist.
 */
export type Changes = Record<string, Wanted | null | undefined>;

/** Changes values in frontmatter of any format, and no other byte. */
export function setFields(source: Source, changes: Changes): Source {
  let changed = source;
  for (const [key, value] of Object.entries(changes)) {
    if (value !== undefined) changed = setField(changed, key, value);
  }
  return changed;
}

/** A file's own frontmatter. Throws if that cannot be read. */
export function fieldsOf({ bytes, file }: Source): Map<string, unknown> {
  const { fields, problems } = readMatter(bytes, file);
  if (!fields) throw new Refusal(problems);
  return new Map(fields.map(([key, value]) => [key, value]));
}

/** A value as a list of texts. */
export function itemsOf(value: unknown): string[] {
  return [value ?? []].flat().map(String).filter(Boolean);
}

function setField(source: Source, key: string, value: Wanted | null): Source {
  const before = fieldsOf(source);
  let changed = outline(source.text) ? source : splice(source, [insertion(0, '---\n---\n')]);
  const read = (): Outline => outline(changed.text) as Outline;
  const { format, root } = read();
  const { part, table } = findMember(root, key) ?? {};

  if (value === null) {
    if (part && table) changed = splice(changed, remove(changed.text, table, part));
  } else if (!part) {
    changed = splice(changed, append(changed.text, root, member(key, value, format)));
  } else if (part.kind === 'list' && part.children.length > 0) {
    // The text is outlined again for each step, since each moves the commas and lines.
    for (let steps = part.children.length + itemsOf(value).length; steps > 0; steps--) {
      const list = findMember(read().root, key)?.part as Part;
      changed = splice(changed, stepTowards(itemsOf(value), list, changed.text, format));
    }
  } else if (part.value !== String(value) || Array.isArray(value)) {
    changed = splice(changed, [replace(part, value, changed.text, format)]);
  }

  if (isFaithful(changed, before, key, value)) return changed;
  throw new ProblemError(
    `\`${key}\` cannot be set here without changing something else. Edit the file itself.`,
    { rule: 'not-editable', file: source.file },
  );
}

/** The value of a key, and the table that holds it. */
function findMember(root: Part, key: string): { part: Part; table: Part } | undefined {
  const within = (table: Part | undefined, name = ''): ReturnType<typeof findMember> => {
    const part = table?.children.find((one) => one.key === name.toLowerCase());
    return table && part && { part, table };
  };
  // Zola keeps the terms of a page a level down.
  const [outer, inner] = key.includes('.') ? key.split('.') : ['taxonomies', key];
  return within(root, key) ?? within(within(root, outer)?.part, inner);
}

/** The next edit that brings a list nearer to `wanted`. Items that stay keep their comments. */
function stepTowards(wanted: string[], list: Part, text: string, format: Format): Edit[] {
  const items = list.children;
  const index = items.findIndex(({ value }, at) => value !== wanted[at]);
  const item = items[index];
  const value = wanted[item ? index : items.length];
  if (!item) return value === undefined ? [] : append(text, list, quote(value, format));
  const isComing = items.slice(index).some((later) => later.value === value);
  if (value === undefined || isComing) return remove(text, list, item);
  return [replace(item, value, text, format)];
}

/** Whether a key has its new value and no other has changed, as one can through a YAML anchor. */
function isFaithful(
  { bytes, file, text }: Source,
  before: ReadonlyMap<string, unknown>,
  key: string,
  value: Wanted | null,
): boolean {
  const { fields } = readMatter(bytes, file);
  if (!fields) return false;
  const part = findMember((outline(text) as Outline).root, key)?.part;
  const items = part?.kind === 'list' ? part.children.map((item) => item.value) : part?.value;
  const after = new Map(fields.map(([name, held]) => [name, held]));
  return (
    isDeepStrictEqual(itemsOf(items), itemsOf(value)) &&
    [...before].every(
      ([name, held]) =>
        [key.toLowerCase().split('.')[0], 'taxonomies'].includes(name) ||
        isDeepStrictEqual(after.get(name), held),
    )
  );
}
