import { asList, type Entry, newestFirst } from '@stampwork/content';
import { formatLayout } from '@stampwork/files';
import type { Collections } from '@stampwork/routes';
import type { RelatedSettings } from '@stampwork/settings';
import type { BodyFacts, Match } from './items.js';
import { createOverlapIndex, partitionPoint } from './overlap.js';

type Index = RelatedSettings['indices'][number];

export type Related = (entry: Entry, limit: number) => (Entry | Match)[];

/**
 * Ranks entries by the values that they share with one, by Hugo's rules. What `accepts` rejects
 * stays out of the index, so that a narrow filter does not make every search read all of it.
 */
export function createRelated(
  { articles, pages, taxonomies, termsOf }: Collections,
  accepts: (entry: Entry) => boolean,
  settings: RelatedSettings,
  facts: BodyFacts,
): Related {
  const { indices, threshold, includeNewer } = settings;
  const entries = [...articles, ...pages.filter(({ kind }) => kind === 'page')].sort(newestFirst);

  function valuesOf(entry: Entry, index: Index): string[] {
    const name = index.name.toLowerCase();
    if (taxonomies.has(name)) return termsOf(entry, name).map(({ id }) => id);
    return fieldValuesOf(entry, index, settings, facts);
  }

  const keysOf = (entry: Entry): Set<string> =>
    new Set(
      indices.flatMap((index, at) => valuesOf(entry, index).map((value) => `${at}:${value}`)),
    );
  const indexOf = (key: string): Index => indices[Number.parseInt(key, 10)] as Index;

  const keys = entries.map(keysOf);
  const counts = new Map<string, number>();
  for (const set of keys) {
    for (const key of set) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const rarestFirst = [...counts]
    .filter(
      ([key, count]) =>
        (count * 100) / entries.length <= (indexOf(key).cardinalityThreshold || 100),
    )
    .sort((a, b) => a[1] - b[1])
    .map(([key]) => key);
  const numbers = new Map(rarestFirst.map((key, number) => [key, number]));
  const toNumbers = (set: Set<string>): number[] =>
    [...set].flatMap((key) => numbers.get(key) ?? []).sort((a, b) => a - b);
  const documents = keys.map(toNumbers);
  const known = new Map(entries.map((entry, at) => [entry, documents[at]]));
  const search = createOverlapIndex(
    documents.map((values, at) => (accepts(entries[at] as Entry) ? values : [])),
    rarestFirst.map((key) => indexOf(key).weight),
  );

  const least = Math.min(0, ...indices.map(({ weight }) => weight));
  const span = Math.max(0, ...indices.map(({ weight }) => weight)) - least;
  const passes = (weight: number, count: number): boolean =>
    span > 0 &&
    Math.round(((Math.trunc(weight / count) - least) / span) * 100) >=
      Math.trunc(threshold / count);

  const filtering = indices.filter(({ type, applyFilter }) => type === 'fragments' && applyFilter);
  function withHeadings(match: Entry, entry: Entry): Entry | Match {
    if (filtering.length === 0) return match;
    const ids = new Set(filtering.flatMap((index) => valuesOf(entry, index)));
    const headings = facts.headingsOf(match).filter(({ id }) => ids.has(id));
    return { kind: 'match', entry: match, headings };
  }

  return (entry, limit) =>
    search({
      values: known.get(entry) ?? toNumbers(keysOf(entry)),
      from: includeNewer || !entry.date ? 0 : firstNotAfter(entries, entry.date.time),
      limit,
      passes,
      accepts: (at) => entries[at] !== entry,
    }).map((at) => withHeadings(entries[at] as Entry, entry));
}

function fieldValuesOf(
  entry: Entry,
  index: Index,
  settings: RelatedSettings,
  facts: BodyFacts,
): string[] {
  const name = index.name.toLowerCase();
  if (name === 'date' || name === 'updated') {
    const date = entry[name];
    return date ? [formatLayout(date, index.pattern ?? '2006')] : [];
  }
  const value = entry.fields.get(name)?.value ?? [];
  const isFlat = [value].flat().every((item) => typeof item !== 'object');
  const headings = index.type === 'fragments' ? facts.headingsOf(entry) : [];
  const values = [...(isFlat ? asList(value, name) : []), ...headings.map(({ id }) => id)];
  return (index.toLower ?? settings.toLower) ? values.map((one) => one.toLowerCase()) : values;
}

function firstNotAfter(newest: readonly Entry[], time: number): number {
  return partitionPoint(newest, (entry) => (entry.date?.time ?? -Infinity) > time);
}
