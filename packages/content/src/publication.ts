import type { ParsedDate, Value } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Settings, Status } from '@stampwork/settings';
import { fieldsWithin, placeOfField } from './fields.js';
import { findIgnoredDrafts } from './ignored-drafts.js';
import type { Fields, Location, Publication } from './types.js';
import { asFlag, asStatus, type FieldReader, toFlag } from './values.js';

/** Which entries a build publishes. */
export interface PublishOptions {
  /** Treat `draft` and `review`, and what `publishAt` withholds, as published. */
  drafts: boolean;
  now: number;
}

/** The keys that give a time of publication, ours first and then Hugo's and Jekyll's. */
const startKeys = ['publishat', 'publishdate'];
const foreignStartKeys = ['pubdate', 'published'];
const day = 86_400_000;

/** Whether a path leads through a folder `_drafts`, where Jekyll keeps drafts. */
export function isInDrafts(path: string): boolean {
  return /\/_drafts(?:\/|$)/i.test(path);
}

/** The value of one of Hugo's build options, in lower case. */
export function buildOption(fields: Fields, name: string): string | undefined {
  const options = fields.get('build') ?? fields.get('_build');
  const value = options && new Map(fieldsWithin(options)).get(name)?.value;
  if (value === undefined || typeof value === 'object') return undefined;
  return toFlag(value) === false ? 'never' : String(value).toLowerCase();
}

/** The value of a field, if it is a flag. */
export function flagOf(fields: Fields, key: string): boolean | undefined {
  const field = fields.get(key);
  return field && toFlag(field.value);
}

/** Whether an entry's files keep their GPS positions. A value that cannot be read says no. */
export function keepsLocation({ fields }: { fields: Fields }, settings: Settings): boolean {
  const own = fields.get('keeplocation')?.value ?? '';
  return own === '' ? settings.keepLocation : toFlag(own) === true;
}

/** Whether Hugo's keys say that a file has no page of its own. */
export function isHeadless(fields: Fields): boolean {
  return flagOf(fields, 'headless') || isUnrendered(fields);
}

/** Whether Obsidian's or Hugo's keys say that a file has no page. */
export function hasNoPage(fields: Fields): boolean {
  return flagOf(fields, 'publish') === false || isHeadless(fields);
}

/** The keys, other than `status`, that make a file a draft. A key within another has a dot. */
export function withholdingKeys(fields: Fields): string[] {
  const keys = [
    ...['draft', 'headless'].filter((key) => flagOf(fields, key)),
    ...['published', 'publish'].filter((key) => flagOf(fields, key) === false),
  ];
  if (!isUnrendered(fields)) return keys;
  return [...keys, fields.has('build') ? 'build.render' : '_build.render'];
}

function isUnrendered(fields: Fields): boolean {
  const render = buildOption(fields, 'render');
  return render === 'never' || render === 'link';
}

/** An entry's status and the time of its publication, by every key and folder that bears on them. */
export function readPublication(
  { file, dated }: Pick<Location, 'file' | 'dated'>,
  fields: Fields,
  reader: FieldReader,
  { drafts, now, settings }: PublishOptions & { settings: Settings },
  problems: Problem[],
): Publication & { start?: ParsedDate } {
  let status: Status = reader.read(asStatus, 'status') ?? 'published';
  const isPublic = (): boolean => status === 'published' || status === 'unlisted';
  // Any value of `published` other than a flag or a date is the author's own.
  const isDraft = reader.read(asFlag, 'draft') || flagOf(fields, 'published') === false;
  if (isDraft && isPublic()) status = 'draft';
  if (dated && !fields.get('status')?.value) {
    const message =
      'An `article.md` must have a status. Add `status: published` or `status: draft`.';
    problems.push({ severity: 'error', rule: 'missing-status', file, message });
  }
  const publishAt =
    reader.read(reader.asDate, ...startKeys) ?? reader.readForeignDate(...foreignStartKeys);
  const expiry = reader.readForeignDate('expirydate', 'unpublishdate');
  if (isPublic() && (hasNoPage(fields) || isInDrafts(file))) status = 'draft';
  if (isPublic() && expiry && expiry.time <= now) status = 'archived';
  const list = buildOption(fields, 'list');
  if (status === 'published' && (list === 'never' || list === 'local')) status = 'unlisted';
  // Where it is unclear whether a file is meant to be public, it is not.
  if (reader.hasFailed()) status = 'draft';

  function isFuture(value: Value): boolean | undefined {
    try {
      return reader.asDate(value, '').time > now;
    } catch {
      return undefined;
    }
  }
  const { queries } = settings;
  if (isPublic()) problems.push(...findIgnoredDrafts(fields, { status, queries, isFuture }));

  let live = isPublic() || (drafts && status !== 'archived');
  if (live && !drafts && publishAt && publishAt.time > now) {
    live = false;
    problems.push({
      severity: 'info',
      rule: 'scheduled',
      ...placeOfField({ file, fields }, ...startKeys, ...foreignStartKeys),
      message: `Withheld until ${publishAt.iso}. Build again after that to publish it.`,
    });
  }
  const listed = live && status !== 'unlisted';
  return { status, live, listed, start: publishAt, expiresAt: expiry?.time };
}

/** Says that a date in the future does not withhold a page, as it would in Hugo or Jekyll. */
export function reportFutureDate(
  entry: Pick<Location, 'file'> & Publication & { fields: Fields; date?: ParsedDate },
  { drafts, now }: PublishOptions,
  problems: Problem[],
): void {
  const { date, live } = entry;
  // Today's date in a zone ahead of the site's is not worth a message.
  if (!live || drafts || !date || date.time <= now + day) return;
  problems.push({
    severity: 'info',
    rule: 'future-date',
    ...placeOfField(entry, 'date'),
    message: `This is published now, though it is dated ${date.iso}. To withhold it until then, add \`publishAt: ${date.iso}\`.`,
  });
}
