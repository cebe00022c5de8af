import { isDeepStrictEqual } from 'node:util';
import { type Entry, readMatter, toFlag } from '@stampwork/content';
import { ProblemError } from '@stampwork/problems';
import type { Status } from '@stampwork/settings';
import { Refusal } from '../refusal.js';
import { type Format, type Outline, outline, type Part } from './outline.js';
import { member, quote, replace, type Wanted } from './print.js';
import { append, remove } from './sequence.js';
import { type Edit, insertion, type Source, splice } from './source.js';

/** A key that is `undefined` is left as it is. */
export type Changes = Record<string, Wanted | undefined>;

/** Changes values in frontmatter of any format, and no other byte. */
export function setFields(source: Source, changes: Changes): Source {
  let changed = source;
  for (const [key, value] of Object.entries(changes)) {
    if (value !== undefined) changed = setField(changed, key, value);
  }
  return changed;
}

/** What gives a file a status, which `draft: true` would otherwise overrule. */
export function statusChanges({ fields }: Entry, status: Status): Changes {
  const isDraft = toFlag(fields.get('draft')?.value ?? false);
  return { status, draft: isDraft && status !== 'draft' ? false : undefined };
}

/** A file's own frontmatter. Throws if that cannot be read. */
export function fieldsOf({ bytes, file }: Source): Map<string, unknown> {
  const { fields, problems } = readMatter(bytes, file);
  if (!fields) throw new Refusal(problems);
  return new Map(fields.map(([key, value]) => [key, value]));
}

export function itemsOf(value: unknown): string[] {
  return [value ?? []].flat().map(String).filter(Boolean);
}

function setField(source: Source, key: string, value: Wanted): Source {
  const before = fieldsOf(source);
  let changed = outline(source.text) ? source : splice(source, [insertion(0, '---\n---\n')]);
  const read = (): Outline => outline(changed.text) as Outline;
  const { format, root } = read();
  const part = findPart(root, key);

  if (!part) {
    changed = splice(changed, append(changed.text, root, member(key, value, format)));
  } else if (part.kind === 'list' && part.children.length > 0) {
    // One step at a time, so that each finds the commas and lines as the last one left them.
    for (let steps = part.children.length + itemsOf(value).length; steps > 0; steps--) {
      const list = findPart(read().root, key) as Part;
      changed = splice(changed, stepTowards(itemsOf(value), list, changed.text, format));
    }
  } else if (part.value !== String(value) || Array.isArray(value)) {
    changed = splice(changed, [replace(part, value, changed.text, format)]);
  }

  if (isFaithful(changed, before, key, value)) return changed;
  throw new ProblemError(
    `\`${key}\` cannot be set here without changing something else. Edit the file itself.`,
    { file: source.file },
  );
}

function findPart({ children }: Part, key: string): Part | undefined {
  const named = (parts: Part[] | undefined, name: string): Part | undefined =>
    parts?.find((part) => part.key === name);
  // Zola keeps tags and series a level down.
  return named(children, key) ?? named(named(children, 'taxonomies')?.children, key);
}

/** Leaves the items that stay where they are, and with them their comments. */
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

/**
 * Reads the result back, since YAML's anchors can carry a change further than it was meant to go.
 */
function isFaithful(
  { bytes, file, text }: Source,
  before: ReadonlyMap<string, unknown>,
  key: string,
  value: Wanted,
): boolean {
  const { fields } = readMatter(bytes, file);
  if (!fields) return false;
  const part = findPart((outline(text) as Outline).root, key);
  const items = part?.kind === 'list' ? part.children.map((item) => item.value) : part?.value;
  const after = new Map(fields.map(([name, held]) => [name, held]));
  return (
    isDeepStrictEqual(itemsOf(items), itemsOf(value)) &&
    [...before].every(
      ([name, held]) =>
        name === key || name === 'taxonomies' || isDeepStrictEqual(after.get(name), held),
    )
  );
}
