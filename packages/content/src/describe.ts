import type { DateReader, ParsedDate, Value } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { usesComments, withoutComments } from './comments/fields.js';
import { numberOf } from './fields.js';
import { type FirstHeading, titleFromHeading } from './frontmatter/first-heading.js';
import { splitDatedName } from './location.js';
import { readPhrase } from './phrase.js';
import { type PublishOptions, readPublication, reportFutureDate } from './publication.js';
import { withSmartQuotes } from './punctuation.js';
import { textLanguageOf } from './text-language.js';
import type { Description, Fields, Location, Phrase } from './types.js';
import { asList, asNumber, asText, createFieldReader, isTable, toFlag } from './values.js';

export interface DescribeContext extends PublishOptions {
  settings: Settings;
  readDate: DateReader;
}

/** What a page's path, frontmatter and first heading say about it. */
export function describe(
  location: Location,
  written: Fields,
  firstHeading: FirstHeading | undefined,
  context: DescribeContext,
  problems: Problem[],
): Description {
  const { file, form, dated, name } = location;
  const cutsComments = usesComments(written, context.settings);
  const fields = cutsComments ? withoutComments(written, problems) : written;
  const heading = (!cutsComments && firstHeading?.withComments) || firstHeading;
  const reader = createFieldReader(fields, context, problems);
  const { read, asDate } = reader;
  // Read as written, since a value that a comment emptied would count as missing, and so as public.
  const { status, live, listed, start, expiresAt } = readPublication(
    location,
    written,
    fields === written ? reader : createFieldReader(written, context, problems),
    context,
    problems,
  );

  const named = form === 'section' || dated ? undefined : splitDatedName(name);
  const namedDate = named && attemptDate(named.day, context);
  const date = dated
    ? folderDate(file, dated.day, context, problems)
    : (read(asDate, 'date') ?? start ?? namedDate);
  if (!start) reportFutureDate({ file, fields, status, live, listed, date }, context, problems);

  const ownTitle = read(asText, 'title');
  // `title:` with no value is null, and leaves the title to its defaults.
  const untitled = !ownTitle && form !== 'section' && isEmptyText(fields);
  const defaultTitle = (): string => {
    const headed = heading?.isTitle && titleFromHeading(heading.text);
    if (headed) return headed;
    if (!named || !namedDate) return titleFromName(dated?.slug ?? name, location);
    return named.rest ? titleFromName(named.rest, location) : named.day;
  };
  const title = readPhrase(untitled ? '' : ownTitle || defaultTitle());
  const isSmart = usesSmartQuotes(fields, context.settings);
  const typeset = (phrase: Phrase): Phrase => (isSmart ? withSmartQuotes(phrase) : phrase);
  const summary = read(asText, 'summary', 'description');

  return {
    file,
    form,
    language: location.language,
    folders: location.folders,
    name,
    logicalPath: location.logicalPath,
    dated,
    kind: kindOf(location, date),
    fields,
    title: typeset(title),
    untitled,
    urlTitle: ownTitle
      ? title.text
      : readPhrase(heading?.text || titleFromName(dated?.slug ?? name, location)).text,
    // A wiki link spells a title as it was typed.
    names: isSmart && !untitled ? [...namesOf(fields), title.text] : namesOf(fields),
    summary: summary ? typeset(readPhrase(summary)) : undefined,
    textLanguage: textLanguageOf(location, fields, context.settings),
    status,
    live,
    listed,
    publishAt: start?.time,
    expiresAt,
    date,
    updated: read(asDate, 'updated', 'lastmod') ?? reader.readForeignDate('last_modified_at'),
    weight: numberOf(fields.get('weight')) ?? read(asNumber, 'weight'),
    thumbnail: read(asText, 'thumbnail'),
    layout: read(asText, 'layout'),
    keywords: read(asList, 'keywords') ?? [],
    faulty: reader.hasFailed(),
  };
}

function kindOf({ form }: Location, date: ParsedDate | undefined): Description['kind'] {
  if (form === 'section') return 'section';
  return date ? 'article' : 'page';
}

function usesSmartQuotes(fields: Fields, { markdown }: Settings): boolean {
  const own = fields.get('markdown')?.value;
  return (isTable(own) ? toFlag(own.smartQuotes ?? '') : undefined) ?? markdown.smartQuotes;
}

function isEmptyText(fields: Fields): boolean {
  const field = fields.get('title');
  return field?.value === '' && field.typed !== null;
}

function attemptDate(day: string, { readDate }: DescribeContext): ParsedDate | undefined {
  try {
    return readDate(day);
  } catch {
    return undefined;
  }
}

function folderDate(
  file: string,
  day: string,
  context: DescribeContext,
  problems: Problem[],
): ParsedDate | undefined {
  const date = attemptDate(day, context);
  if (date) return date;
  const message = `The folder \`${day.replaceAll('-', '/')}\` is not a date. Move the article to a day that exists.`;
  problems.push({ severity: 'error', rule: 'invalid-date', file, message });
  return undefined;
}

/** The aliases that are names, as in Obsidian, and not paths. */
function namesOf(fields: Fields): string[] {
  const value: Value | undefined = (fields.get('aliases') ?? fields.get('alias'))?.value;
  if (value === undefined) return [];
  return (typeof value === 'string' ? value.split(/[,，、]/) : [value].flat())
    .flatMap((item) => (typeof item === 'string' ? item.trim() : []))
    .filter((item) => item !== '' && !/^\.{0,2}\/|\/$|:\/\/|\.html?$/i.test(item));
}

function titleFromName(name: string, { language }: Location): string {
  const words = name.replace(/[-_]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || language.siteName;
}
