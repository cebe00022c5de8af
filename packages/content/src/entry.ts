import type { DateReader, ParsedDate, Value } from '@stampwork/files';
import { isError, type Problem, ProblemError } from '@stampwork/problems';
import type { Status } from '@stampwork/settings';
import { termId } from '@stampwork/urls';
import { readPhrase } from './phrase.js';
import type { Entry, Location } from './types.js';
import {
  asFlag,
  asItems,
  asList,
  asNumber,
  asStatus,
  asText,
  placeOfField,
  readValue,
  toFlag,
} from './values.js';

export interface EntryContext {
  readDate: DateReader;
  drafts: boolean;
  now: number;
  problems: Problem[];
}

/** An entry as its own file describes it. Its URL and its relations come later. */
export function createEntry(
  location: Location,
  fields: Entry['fields'],
  heading: string | undefined,
  { readDate, drafts, now, problems }: EntryContext,
): Entry {
  const { file, form, dated } = location;
  const known = problems.length;
  const hasFailed = (): boolean => problems.slice(known).some(isError);
  const read = <T>(convert: (value: Value, key: string) => T, ...keys: string[]): T | undefined =>
    readValue(fields, keys, convert, problems);
  const asDate = (value: Value, key: string): ParsedDate => readDate(asText(value, key));

  let status: Status = read(asStatus, 'status') ?? 'published';
  // Jekyll and Hugo say it this way too. Any other value of `published` is the author's own.
  const isDraft = read(asFlag, 'draft') || read(toFlag, 'published') === false;
  if (isDraft && (status === 'published' || status === 'unlisted')) status = 'draft';
  if (dated && !fields.get('status')?.value) {
    const message =
      'An `article.md` must have a status. Add `status: published` or `status: draft`.';
    problems.push({ severity: 'error', file, message });
  }
  const publishAt = read(asDate, 'publishat', 'publishdate');
  // Where it is unclear whether a file is meant to be public, it is not.
  if (hasFailed()) status = 'draft';

  let live = status === 'published' || status === 'unlisted' || (drafts && status !== 'archived');
  if (live && !drafts && publishAt && publishAt.time > now) {
    live = false;
    const place = placeOfField({ file, fields }, 'publishat', 'publishdate');
    const message = `Withheld until ${publishAt.iso}. Build again after that to publish it.`;
    problems.push({ severity: 'info', ...place, message });
  }

  const date = dated
    ? folderDate(location, readDate, problems)
    : (read(asDate, 'date') ?? publishAt);
  const summary = read(asText, 'summary', 'description');
  return {
    file,
    form,
    language: location.language,
    folders: location.folders,
    name: location.name,
    logicalPath: location.logicalPath,
    dated,
    kind: kindOf(location, date),
    hash: undefined,
    fields,
    title: readPhrase(read(asText, 'title') || heading || titleFromName(location)),
    summary: summary ? readPhrase(summary) : undefined,
    status,
    live,
    listed: live && status !== 'unlisted',
    date,
    updated: read(asDate, 'updated', 'lastmod'),
    weight: read(asNumber, 'weight'),
    thumbnail: read(asText, 'thumbnail'),
    layout: read(asText, 'layout'),
    keywords: read(asList, 'keywords') ?? [],
    labels: {
      tags: read((value, key) => asLabels(asList(value, key)), 'tags') ?? [],
      series: read((value, key) => asLabels(asItems(value, key)), 'series') ?? [],
    },
    faulty: hasFailed(),
    url: '',
    folderUrl: '',
    aliases: [],
    tags: [],
    series: [],
    parent: undefined,
    children: [],
  };
}

/** Stands for a file that cannot be read. It has no hash, and is never published. */
export function unreadableEntry(location: Location, context: EntryContext): Entry {
  const entry = createEntry(location, new Map(), undefined, { ...context, problems: [] });
  return { ...entry, status: 'draft', live: false, listed: false, faulty: true };
}

function kindOf({ form }: Location, date: ParsedDate | undefined): Entry['kind'] {
  if (form === 'section') return 'section';
  return date ? 'article' : 'page';
}

function folderDate(
  { file, dated }: Location,
  readDate: DateReader,
  problems: Problem[],
): ParsedDate | undefined {
  try {
    return readDate(dated?.day ?? '');
  } catch {
    const message = `The folder \`${dated?.day.replaceAll('-', '/')}\` is not a date. Move the article to a day that exists.`;
    problems.push({ severity: 'error', file, message });
    return undefined;
  }
}

function asLabels(items: readonly string[]): string[] {
  return items.map((item) => {
    const label = item.replace(/^#(?=.)/, '').normalize();
    if (termId(label) !== '') return label;
    throw new ProblemError(`\`${item}\` has no letter or digit to make a URL from. Add one.`);
  });
}

function titleFromName({ name, dated, language }: Location): string {
  const words = (dated?.slug ?? name).replace(/[-_]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || language.siteName;
}
