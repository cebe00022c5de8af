/** Makes the EPUBs that the `books` setting publishes. */

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { ContextOf, FieldContext } from '@stampwork/fields';
import { isInside, type SiteFile } from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { BookRoute } from '@stampwork/routes';
import { mergeLayers } from '@stampwork/settings';
import type { Producer, Site } from '@stampwork/site';
import { outlineBook } from './book.js';
import { makeEpub } from './epub/epub.js';
import { createBookContext } from './sections.js';
import { select } from './selection.js';

/** Makes the producer of books, and reports each one that has no chapters in any language. */
export function createBookProducer(
  site: Site,
  contextOf: ContextOf,
  problems: Problem[],
): Producer<BookRoute> {
  const { settings, recorder } = site;
  const problemOf = (error: unknown, path: string): Problem => ({
    ...toProblem(error),
    ...settings.placeOf('books', path),
  });

  const routes = site.unrecorded.index.languageSites.flatMap(({ books }) => books);
  for (const [path, { query: name }] of Object.entries(settings.books)) {
    if (routes.some((route) => route.path === path)) continue;
    try {
      select({ type: 'query', name }, contextOf(settings.languages[0]));
    } catch (error) {
      problems.push(problemOf(error, path));
    }
  }

  return {
    types: ['book'],
    versionOf: () => JSON.stringify([...mergeLayers(settings.layers, 'book')]),
    async produce(route) {
      const found: Problem[] = [];
      const content = await makeBookAt(route, contextOf(route.language), found).catch(
        (error) => void found.push(problemOf(error, route.path)),
      );
      found.forEach(recorder.report);
      return { content: content && { content } };
    },
  };
}

async function makeBookAt(
  { path, settings }: BookRoute,
  fields: FieldContext,
  problems: Problem[],
): Promise<Uint8Array> {
  const request = select({ type: 'query', name: settings.query }, fields);
  const title = fields.wording.translate(settings.title);
  const cover = settings.cover === undefined ? undefined : findCover(settings.cover, fields);
  if (cover) fields.site.hashOf(cover.path);
  const book = outlineBook({ ...request, key: path, title, cover }, fields);
  return makeEpub(createBookContext(book, 'epub', fields, problems));
}

/** A cover is named by its URL on the site, or by its path from the site's folder. */
function findCover(name: string, { site, pictures }: FieldContext): SiteFile {
  const { root } = site.settings;
  const source = pictures.find(name)?.source;
  if (source) return source;
  const path = join(root, name);
  const isFile = isInside(root, path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  if (isFile) return { file: name, path };
  const message = `The cover \`${name}\` is not a file of the site. Give a path such as \`site/cover.jpg\`.`;
  throw new ProblemError(message, { rule: 'book-cover' });
}
