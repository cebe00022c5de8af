import type { Cache } from '@stampwork/cache';
import { compareText, type Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import { plainHtml, type StoredBody } from '@stampwork/markdown';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Archive, Route } from '@stampwork/routes';
import { searchDocument } from './search-document.js';

type Files = [name: string, content: Uint8Array][];

interface Document {
  url: string;
  content: string;
}

interface Searched {
  archive: Archive;
  bodies: ReadonlyMap<Entry, StoredBody>;
  cache: Cache;
}

export const searchFolder = '/pagefind/';

/** The files of a Pagefind index of the listed articles and pages, if the site has search. */
export async function searchRoutes(
  { archive, bodies, cache }: Searched,
  problems: Problem[],
): Promise<Route[]> {
  if (!archive.settings.search) return [];
  const listed = [...bodies].filter(([entry]) => entry.listed);
  const key = hash(
    JSON.stringify(
      listed.map(([{ url, file, title, language }, { version }]) => [
        url,
        file,
        title.text,
        language.code,
        version,
      ]),
    ),
  );
  const store = cache.store<{ files: Files; problems: Problem[] }>('search');
  const made = store.get(key) ?? {
    files: await index(
      listed.map(([entry, body]) => ({ url: entry.url, content: searchDocument(entry, body) })),
    ),
    problems: listed.flatMap(([entry, body]) => unsegmented(entry, body) ?? []),
  };
  store.set(key, made);
  problems.push(...made.problems);
  return made.files.map(([name, content]) => ({
    type: 'bytes',
    url: searchFolder + name,
    content,
  }));
}

const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{6}/u;

/** Pagefind parts Chinese and Japanese into words only in an index of that language. */
function unsegmented({ file, language }: Entry, body: StoredBody): Problem | undefined {
  if (/^(?:zh|ja)\b/i.test(language.code) || !unspaced.test(plainHtml(body))) return undefined;
  const message = `Search cannot find a word within this Chinese or Japanese text, as its \`language\` is \`${language.code}\`. Set \`language\` to \`zh\` or \`ja\`, or add that to \`languages\` and make this a file of it.`;
  return { severity: 'info', rule: 'search-language', file, message };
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
      { rule: 'search-failed' },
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
