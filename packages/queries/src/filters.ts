import { type Entry, type Taxonomy, toFlag } from '@stampwork/content';
import type { Value } from '@stampwork/files';
import { synonymsOf } from '@stampwork/routes';
import type { Query, Range, Settings } from '@stampwork/settings';
import { termId, toSegment, trimSlashes } from '@stampwork/urls';

interface Filter {
  /** Its key in the query. */
  name: keyof Query;
  passes(entry: Entry): boolean;
}

type Test = Filter['passes'];
type Factories = {
  [Name in keyof Query]?: (wanted: NonNullable<Query[Name]>, settings: Settings) => Test;
};

const factories: Factories = {
  // A draft gets this far only in a preview, where it stands in for a published article.
  status:
    (wanted) =>
    ({ status }) =>
      status === wanted || (wanted === 'published' && status !== 'unlisted'),
  tag: hasTerm('tags'),
  series: hasTerm('series'),
  section(wanted) {
    const path = trimSlashes(toSegment(wanted));
    return ({ logicalPath, parent }) =>
      path === '' ? !parent : logicalPath.startsWith(`${path}/`);
  },
  year: within(({ date }) => date?.year),
  month: within(({ date }) => date?.month),
  day: within(({ date }) => date?.day),
  ordinal: within(({ dated }) => dated?.ordinal),
  fields: (wanted) => (entry) =>
    Object.entries(wanted).every(([key, value]) =>
      equals(entry.fields.get(key.toLowerCase())?.value, value),
    ),
};

export function filtersOf(query: Query, settings: Settings): Filter[] {
  return (Object.keys(factories) as (keyof Query)[]).flatMap((name) => {
    const create = factories[name] as (wanted: unknown, settings: Settings) => Test;
    return query[name] === undefined ? [] : { name, passes: create(query[name], settings) };
  });
}

function hasTerm(taxonomy: Taxonomy): (wanted: string, settings: Settings) => Test {
  return (wanted, settings) => {
    const id = termId(synonymsOf(settings)(wanted.replace(/^#(?=.)/, '')));
    return (entry) => entry[taxonomy].some((term) => term.id === id);
  };
}

function within(read: (entry: Entry) => number | undefined): (range: NonNullable<Range>) => Test {
  return (range) => {
    const { from = -Infinity, to = Infinity } =
      typeof range === 'object' ? range : { from: range, to: range };
    return (entry) => {
      const value = read(entry);
      return value !== undefined && value >= Number(from) && value <= Number(to);
    };
  };
}

/** Frontmatter is text as typed, so it is read as the kind of value that the query has. */
function equals(value: Value | undefined, wanted: string | number | boolean): boolean {
  if (Array.isArray(value)) return value.some((item) => equals(item, wanted));
  if (typeof wanted === 'boolean') {
    return value === undefined || value === '' ? !wanted : toFlag(value) === wanted;
  }
  if (typeof value !== 'string' && typeof value !== 'boolean') return false;
  return typeof wanted === 'number'
    ? value !== '' && Number(String(value)) === wanted
    : String(value) === wanted;
}
