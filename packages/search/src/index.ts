/** The files of a Pagefind index of the listed articles and pages. */

import type { Read } from '@stampwork/cache';
import { compareText, type Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import { plainHtml, type StoredBody } from '@stampwork/markdown';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Producer, Site } from '@stampwork/site';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';

interface SearchRoute {
  type: 'search';
  url: string;
  content: Uint8Array;
}

declare module '@stampwork/routes' {
  interface RouteTypes {
    search: SearchRoute;
  }
}

type Files = [name: string, content: Uint8Array][];

interface Document {
  url: string;
  content: string;
}

const folder = '/pagefind/';

/** Pagefind makes all files at once, and names them by their content, so they are late routes. */
export function createSearchProducer(site: Site): Producer<SearchRoute> {
  const { settings, recorder } = site;
  const { bodies, cache } = site.unrecorded;
  const readDocument = site.defineRead('search', (entry: Entry) =>
    JSON.stringify([entry.url, entry.title.text, bodies.get(entry)?.version]),
  );

  async function list(_needed: unknown, problems: Problem[]): Promise<SearchRoute[]> {
    if (!settings.search) return [];
    const listed = [...bodies].filter(([entry]) => entry.listed);
    const ids = listed.map(([entry]) => site.idOf(entry)).join('\n');
    const store = cache.store<{ ids: string; reads: Read[]; files: Files; problems: Problem[] }>(
      'search',
    );
    let made = store.get(folder);
    if (made?.ids !== ids || !recorder.areCurrent(made.reads)) {
      const reads: Read[] = [];
      recorder.withLog(reads, () => listed.map(([entry]) => readDocument(entry)));
      made = {
        ids,
        reads,
        files: await index(listed.map(([entry, body]) => documentOf(entry, body))),
        problems: listed.flatMap(([entry, body]) => unsegmented(entry, body) ?? []),
      };
      store.set(folder, made);
    }
    problems.push(...made.problems);
    return made.files.map(([name, content]) => ({ type: 'search', url: folder + name, content }));
  }

  return {
    types: ['search'],
    versionOf: ({ content }) => hash(content),
    produce: ({ content }) => ({ content: { content } }),
    late: { stage: 'search', mayHave: (url) => url.startsWith(folder), list },
  };
}

/** What search sees of an entry: its title and body, whatever its template puts around them. */
function documentOf({ url, title, language }: Entry, body: StoredBody): Document {
  const head = h('head', h('meta', { dataPagefindMeta: 'title[content]', content: title.text }));
  const heading = body.headings.some(({ depth }) => depth === 1) ? [] : h('h1', title.text);
  const content = h('body', heading, { type: 'raw', value: plainHtml(body) });
  const page = h('html', { lang: language.code }, head, content);
  return { url, content: toHtml(page, { allowDangerousHtml: true }) };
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
