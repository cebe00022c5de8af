import { isDeepStrictEqual } from 'node:util';
import { readAuthors } from '@stampwork/content';
import type { Value } from '@stampwork/files';
import type { FieldChanges } from '../document.js';
import { isTable, type Table, tableOf, textOf } from './values.js';

/** The names under which themes keep people, in a site's data or settings. */
const names = 'authors?|people|team|members|staff|contributors';
const listNames = new RegExp(`^(?:${names})$`, 'i');
/** The path of a data file that may hold them. */
export const peopleFile = new RegExp(`(?:^|/)(?:${names})[./]`, 'i');
const idKeys = /^(?:id|key|slug|short_?name|user(?:name)?|handle|login|github)$/i;
const nameKeys = [/^(?:display|full)_?name$/i, /^name$/i, /^(?:display|title)$/i];

/** The tables and lists of people in some data or settings. */
export function peopleIn(...holders: unknown[]): unknown[] {
  return holders
    .flatMap((holder) => Object.entries(tableOf(holder)))
    .flatMap(([key, people]) => (listNames.test(key) ? [people] : []));
}

/**
 * Writes a page's authors by name, where Stampwork would not find them in the page's own fields.
 * `typed` is what the old site's theme read, and may hold keys into one of the lists of `people`.
 */
export function authorChanges(
  typed: unknown,
  own: Table,
  people: readonly unknown[],
): FieldChanges {
  const authors = [typed ?? []].flat().flatMap((item) => {
    const person = isTable(item) ? item : findPerson(textOf(item), people);
    return readAuthors({ name: nameOf(person ?? item) ?? '', url: textOf(person?.url) } as Value);
  });
  const known = readAuthors((own.author || own.authors) as Value);
  if (authors.length === 0 || isDeepStrictEqual(authors, known)) return {};
  const values = authors.map(({ name, url }): Value => (url ? { name, url } : name));
  const key = own.authors && !own.author ? 'authors' : 'author';
  return { [key]: values.length > 1 || key === 'authors' ? values : values[0] };
}

function findPerson(id: string | undefined, lists: readonly unknown[]): Table | undefined {
  const isId = (text: unknown): boolean => textOf(text)?.toLowerCase() === id?.toLowerCase();
  const found = lists
    .flatMap((people) => (typeof people === 'object' && people ? Object.entries(people) : []))
    .find(
      ([key, person]) =>
        nameOf(tableOf(person)) &&
        (isId(key) || Object.entries(person).some(([name, one]) => idKeys.test(name) && isId(one))),
    );
  return id === undefined ? undefined : found?.[1];
}

function nameOf(person: unknown): string | undefined {
  if (!isTable(person)) return textOf(person);
  const entries = Object.entries(person);
  return nameKeys
    .map((pattern) => nameOf(entries.find(([key]) => pattern.test(key))?.[1]))
    .find(Boolean);
}
