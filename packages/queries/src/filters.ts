import { type Entry, toFlag } from '@stampwork/content';
import { type Collections, createSpeller, fieldOf, isList } from '@stampwork/routes';
import type { Query, Range } from '@stampwork/settings';
import { toSegment, trimSlashes } from '@stampwork/urls';
import { entryIn, type Item } from './items.js';

type Filters = Omit<Query, 'source'>;
type Test = (entry: Entry) => boolean;

interface Filter {
  /** Its key in the query. */
  name: keyof Query;
  passes: Test;
}

type Factories = {
  [Name in keyof Query]?: (wanted: NonNullable<Query[Name]>, collections: Collections) => Test;
};

const factories: Factories = {
  // A draft gets this far only in a preview, where it stands in for a published article.
  status:
    (wanted) =>
    ({ status }) =>
      status === wanted || (wanted === 'published' && status !== 'unlisted'),
  tag: (tags, collections) => hasTerms({ tags }, collections),
  series: (series, collections) => hasTerms({ series }, collections),
  terms: hasTerms,
  section(wanted) {
    const paths = [wanted].flat().map((path) => trimSlashes(toSegment(path)));
    return ({ logicalPath, parent }) =>
      paths.some((path) => (path === '' ? !parent : logicalPath.startsWith(`${path}/`)));
  },
  year: within(({ date }) => date?.year),
  month: within(({ date }) => date?.month),
  day: within(({ date }) => date?.day),
  ordinal: within(({ dated }) => dated?.ordinal),
  fields:
    (wanted) =>
    ({ fields }) =>
      hasFields(wanted, (key) => fields.get(key.toLowerCase())?.value),
  not(unwanted, collections) {
    const sets = [unwanted].flat().map((filters) => filtersOf(filters, collections));
    return (entry) => !sets.some((filters) => filters.every(({ passes }) => passes(entry)));
  },
};

/** The filters that a query has. */
export function filtersOf(query: Filters, collections: Collections): Filter[] {
  return (Object.keys(factories) as (keyof Filters)[]).flatMap((name) => {
    const create = factories[name] as (wanted: unknown, collections: Collections) => Test;
    return query[name] === undefined ? [] : { name, passes: create(query[name], collections) };
  });
}

/** Tells whether an item passes every filter of a query. A list does if one of its entries does. */
export function createTest(query: Query, collections: Collections): (item: Item) => boolean {
  const filters = filtersOf(query, collections);
  if (filters.length === 0) return () => true;
  const passes: Test = (entry) => filters.every((filter) => filter.passes(entry));
  return (item) => {
    if (isList(item)) return item.entries.some(passes);
    if (item.kind === 'data') return rowPasses(query, item.value);
    const entry = entryIn(item);
    return !entry || passes(entry);
  };
}

function rowPasses({ fields = {}, not = [] }: Filters, row: unknown): boolean {
  const isUnwanted = [not].flat().some((filters) => filters.fields && rowPasses(filters, row));
  return !isUnwanted && hasFields(fields, (key) => fieldOf(row, key));
}

function hasTerms(wanted: Record<string, string>, { taxonomies, termsOf }: Collections): Test {
  const ids = Object.entries(wanted).map(([name, label]) => {
    const taxonomy = taxonomies.get(name)?.taxonomy;
    return { name, id: taxonomy && createSpeller(taxonomy)(label).id };
  });
  return (entry) =>
    ids.every(({ name, id }) => termsOf(entry, name).some((term) => term.id === id));
}

function hasFields(wanted: NonNullable<Query['fields']>, read: (key: string) => unknown): boolean {
  return Object.entries(wanted).every(([key, value]) => equals(read(key), value));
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

/** Compares a field, which is mostly text as typed, as the kind of value that the query has. */
function equals(value: unknown, wanted: string | number | boolean): boolean {
  if (Array.isArray(value)) return value.some((item) => equals(item, wanted));
  if (value === undefined || value === null) return wanted === false;
  if (typeof value === 'object') return false;
  const text = String(value);
  if (typeof wanted === 'boolean') return text === '' ? !wanted : toFlag(text) === wanted;
  return typeof wanted === 'number' ? text !== '' && Number(text) === wanted : text === wanted;
}
