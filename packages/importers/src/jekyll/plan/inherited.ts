import { isDeepStrictEqual } from 'node:util';
import type { Fields } from '../../markdown/document.js';
import { isPost, type JekyllDocument } from '../site/documents.js';
import { type PlacedEntry, postsFolder } from './content-paths.js';

/** The keys of `defaults` that mean something without the old theme. Terms are dealt with apart. */
const inheritedKeys = ['title', 'subtitle', 'description', 'author', 'lang', 'hidden'];

/** The values that a document has only from `defaults`. */
export function inheritedFields({ data, own = {} }: JekyllDocument): Fields {
  const keys = inheritedKeys.filter((key) => data[key] && own[key] === undefined);
  return Object.fromEntries(keys.map((key) => [key, data[key]])) as Fields;
}

/** The inherited values that can be written once, as the `cascade` of the posts' section. */
export function cascadeOf(entries: readonly PlacedEntry[]): Fields {
  const members = entries
    .filter(({ path }) => path.startsWith(`${postsFolder}/`))
    .map(({ document }) => document);
  if (!members.every(isPost)) return {};
  const candidates: Fields = Object.assign({}, ...members.map(inheritedFields));
  const shared = Object.entries(candidates).filter(([key, value]) =>
    members.every(({ own, data }) => own?.[key] || isDeepStrictEqual(data[key], value)),
  );
  return Object.fromEntries(shared);
}
