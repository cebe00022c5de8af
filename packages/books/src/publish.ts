/** Makes the EPUBs that the `books` setting publishes. */

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { isFresh, once, type Recorded, record, type VersionOf } from '@stampwork/cache';
import { hash, isInside, type SiteFile } from '@stampwork/files';
import type { Output } from '@stampwork/output';
import { type Answer, notFound, type PageRenderer } from '@stampwork/pages';
import { isError, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { BookRoute } from '@stampwork/routes';
import { outputPathOf } from '@stampwork/urls';
import { outlineBook } from './book.js';
import type { SourceOf } from './content/bodies.js';
import { makeEpub } from './epub/epub.js';
import { type BookContext, createBookContext } from './sections.js';
import { select } from './selection.js';
import type { ChapterContent } from './theme.js';

/** What the cache keeps of a published book. */
interface StoredBook {
  recorded: Recorded;
  problems: Problem[];
}

/** Hands each book to the output. One is made only if something that it read has changed. */
export async function publishBooks(
  pages: PageRenderer,
  output: Output | undefined,
  problems: Problem[],
): Promise<void> {
  const { settings, languageSites } = pages.context.archive;
  const routes = languageSites.flatMap(({ books }) => books);
  for (const [path, { query }] of Object.entries(settings.books)) {
    const own = routes.filter((route) => route.path === path);
    try {
      // A book has a route in each language that has chapters for it. With none, this says why.
      if (own.length === 0) select({ type: 'query', name: query }, settings.languages[0], pages);
      for (const route of own) problems.push(...(await publishBook(route, pages, output)));
    } catch (error) {
      problems.push({ ...toProblem(error), ...settings.placeOf('books', path) });
    }
  }
}

/** A published book as the preview serves it. */
export async function answerBook(
  route: BookRoute,
  pages: PageRenderer,
  sourceOf: SourceOf,
): Promise<Answer> {
  const problems: Problem[] = [];
  try {
    const content = await makeEpub({ ...contextOf(route, pages, problems), sourceOf });
    return { url: route.url, isFound: true, content: { content }, problems };
  } catch (error) {
    return notFound(pages, [toProblem(error)]);
  }
}

async function publishBook(
  route: BookRoute,
  pages: PageRenderer,
  output: Output | undefined,
): Promise<Problem[]> {
  const store = pages.context.cache.store<StoredBook>('books');
  const path = outputPathOf(route.url);
  // The theme is read and its templates are stamped in every build, so their problems are not stored.
  const ofTheme: Problem[] = [];
  const problems: Problem[] = [];
  const context = { ...contextOf(route, pages, ofTheme), problems };
  const outline = once(() => versionOfOutline(context));
  const versionOf: VersionOf = (read) =>
    read === 'outline' ? outline() : context.destinations.versionOf(read);

  const last = store.get(route.url);
  const isCurrent = last && isFresh(last.recorded, versionOf);
  if (isCurrent && (!output || output.keep(path, hash(last.recorded.digest)))) {
    return [...ofTheme, ...last.problems];
  }
  const bytes = await makeEpub(context);
  const recorded = record(['outline', ...context.destinations.reads], versionOf);
  if (!problems.some(isError)) store.set(route.url, { recorded, problems });
  await output?.write(path, bytes, hash(recorded.digest));
  return [...ofTheme, ...problems];
}

function contextOf(route: BookRoute, pages: PageRenderer, problems: Problem[]): BookContext {
  const { path, language, settings } = route;
  const request = select({ type: 'query', name: settings.query }, language, pages);
  const title = pages.stamperOf(language).context.wording.translate(settings.title);
  const cover = settings.cover === undefined ? undefined : findCover(settings.cover, pages);
  const book = outlineBook({ ...request, key: path, title, cover }, pages);
  return createBookContext(book, 'epub', pages, problems);
}

/** A cover is named by its URL on the site, or by its path from the site's folder. */
function findCover(name: string, { pictures, context }: PageRenderer): SiteFile {
  const { root } = context.archive.settings;
  const source = pictures.find(name)?.source;
  if (source) return source;
  const path = join(root, name);
  const isFile = isInside(root, path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  if (isFile) return { file: name, path };
  const message = `The cover \`${name}\` is not a file of the site. Give a path such as \`site/cover.jpg\`.`;
  throw new ProblemError(message, { rule: 'book-cover' });
}

/**
 * The version of all that a book is made from, apart from its images and where its links lead. The
 * templates are stamped without bodies, so only the fields that they show count.
 */
function versionOfOutline({ book, theme, pages }: BookContext): string {
  const { archive, bodies, glossary, links } = pages.context;
  const { language, chapters, terms, cover, ...metadata } = book;
  const urlsOf = (found: readonly { url: string | undefined }[]): unknown =>
    found.map(({ url }) => url);
  const parts = [
    [metadata, language, archive.settings.siteUrl, theme.titlePage()],
    cover && pages.versionOf(`file:${cover.path}`),
    theme.files.map(({ path, bytes }) => [path, hash(bytes)]),
    terms.map(({ name }) => [name, glossary.get(name)?.version, urlsOf(links.linksInTerm(name))]),
    ...chapters.map((chapter) => {
      const { entry, title, depth } = chapter;
      const body = [bodies.get(entry)?.version, urlsOf(links.linksInBody(entry))];
      return [title, depth, entry.kind, entry.textLanguage, body, theme.chapter(chapter, standIn)];
    }),
  ];
  return hash(...parts.map((part) => JSON.stringify(part ?? null)));
}

/** Takes the place of a body, so that a template stamps all that it would around one. */
const standIn: ChapterContent = {
  body: { type: 'root', children: [{ type: 'text', value: '…' }] },
};
