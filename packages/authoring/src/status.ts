import { type Entry, toFlag, withholdingKeys } from '@stampwork/content';
import type { Status } from '@stampwork/settings';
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
