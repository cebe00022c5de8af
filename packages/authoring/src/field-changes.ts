import { type Entry, toFlag, withholdingKeys } from '@stampwork/content';
import { didYouMean, ProblemError } from '@stampwork/problems';
import type { Settings, Status } from '@stampwork/settings';
import type { Changes } from './source/fields.js';

const expiryKeys = ['expirydate', 'unpublishdate'];

/** The keys that say when a page is public. */
export const scheduleKeys = ['publishat', 'publishdate', 'pubdate', ...expiryKeys];

/**
 * The changes that give a file a status. They turn off each key that would overrule it at the time
 * `now`. A time of publication stays, since that is how a page is scheduled.
 */
export function statusChanges(entry: Entry, status: Status, now: number): Changes {
  const { fields, expiresAt = Number.POSITIVE_INFINITY } = entry;
  const isOwn = (key: string): boolean => fields.get(key)?.file === entry.file;
  const isPublic = status === 'published' || status === 'unlisted';
  const changes: Changes = { status };
  for (const key of withholdingKeys(fields)) {
    const [outer = '', inner] = key.split('.');
    if (!isPublic && (key !== 'draft' || status === 'draft')) continue;
    if (!inner) changes[key] = !toFlag(fields.get(key)?.value ?? '');
    // A `build` of its own would also undo the other options of one that cascades.
    else if (isOwn(outer)) changes[key] = 'always';
  }
  for (const key of status === 'published' ? ['build', '_build'].filter(isOwn) : []) {
    const { list = 'always' } = Object(fields.get(key)?.value);
    if (list !== 'always' && !toFlag(list)) changes[`${key}.list`] = 'always';
  }
  if (isPublic && expiresAt <= now) {
    for (const key of expiryKeys.filter(isOwn)) changes[key] = null;
  }
  return changes;
}

export interface TermOptions {
  tags?: string[];
  series?: string;
  /** The terms of any taxonomy, by its name. */
  terms?: Record<string, string[]>;
}

/** The changes that give a file these terms and no others, under the keys that it uses already. */
export function termChanges(
  { tags, series, terms }: TermOptions,
  fields: { has(key: string): boolean },
  { taxonomies }: Settings,
): Changes {
  const changes: Changes = {};
  const known = new Map(taxonomies.map(({ name, keys }) => [name, keys]));
  for (const [name, value] of Object.entries({ tags, series, ...terms })) {
    const keys = known.get(name);
    if (!keys) {
      throw new ProblemError(
        `The site has no taxonomy \`${name}\`. ${didYouMean(name, known.keys())}`,
        {
          rule: 'unknown-taxonomy',
        },
      );
    }
    if (value === undefined) continue;
    const [key = keys[0] ?? name, ...others] = keys.filter((one) => fields.has(one.toLowerCase()));
    changes[key] = value;
    for (const other of others) changes[other] = null;
  }
  return changes;
}
