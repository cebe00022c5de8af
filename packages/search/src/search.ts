import { compareText } from '@stampwork/content';
import type { Session, Site } from '@stampwork/core';
import { hash } from '@stampwork/files';
import type { StoredBody } from '@stampwork/markdown';
import { ProblemError } from '@stampwork/problems';
import type { Route } from '@stampwork/routes';
import { searchDocument } from './search-document.js';

type Files = [name: string, content: Uint8Array][];

interface Document {
  url: string;
  content: string;
}

export const searchFolder = '/pagefind/';

/** The files of a Pagefind index of the listed articles and pages. */
export async function searchRoutes(
  { bodies, version, withHtml }: Site,
  { cache }: Session,
): Promise<Route[]> {
  const listed = [...bodies.keys()].filter((entry) => entry.listed);
  const key = hash(
    version,
    JSON.stringify(listed.map((entry) => [entry.url, entry.file, entry.hash, entry.title.text])),
  );
  const documents = (): Document[] =>
    listed.map((entry) => ({
      url: entry.url,
      content: searchDocument(entry, bodies.get(entry) as StoredBody),
    }));
  const store = cache.store<Files>('search');
  const files = store.get(key) ?? (await index(await withHtml(documents)));
  store.set(key, files);
  return files.map(([name, content]) => ({ type: 'bytes', url: searchFolder + name, content }));
}

async function index(documents: readonly Document[]): Promise<Files> {
  const pagefind = await import('pagefind');
  function checked<T extends { errors: string[] }>(result: T): T {
    if (result.errors.length > 0) throw new Error(result.errors.join('; '));
    return result;
  }

  try {
    const { index } = checked(await pagefind.createIndex({}));
    if (!index) throw new Error('no index was made');
    for (const document of documents) checked(await index.addHTMLFile(document));
    const { files } = checked(await index.getFiles());
    await index.deleteIndex();
    return files
      .filter(({ path }) => !/-ui\.|-highlight\./.test(path))
      .map(({ path, content }): Files[number] => [
        path.replaceAll('\\', '/'),
        path.endsWith('.json') ? sortKeys(content) : content,
      ])
      .sort(([a], [b]) => compareText(a, b));
  } catch (error) {
    throw new ProblemError(
      `Pagefind could not make the search index: ${error}. Install it again, or set \`search\` to \`false\`.`,
    );
  }
}

/** Pagefind lists the languages in a different order each time. */
function sortKeys(json: Uint8Array): Uint8Array {
  const sorted = (_key: string, value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
      : value;
  return Buffer.from(JSON.stringify(JSON.parse(Buffer.from(json).toString()), sorted));
}
