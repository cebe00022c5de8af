import { readFile } from 'node:fs/promises';
import type { FieldContext } from '@stampwork/fields';
import { glossaryFile } from '@stampwork/markdown';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Element, ElementContent, Root } from 'hast';
import { h } from 'hastscript';
import type { Book, Chapter } from './book.js';
import { readBody } from './content/bodies.js';
import { embedImages, type ImageContext } from './content/embed-images.js';
import { markFootnotes } from './content/footnotes.js';
import { fitHeadings } from './content/headings.js';
import {
  connectLinks,
  glossaryId,
  idInBook,
  type LinkContext,
  type Scope,
} from './content/links.js';
import { findOmissions, toStatic } from './content/static.js';
import { createDestinations } from './destinations.js';
import { createBookImages } from './images.js';
import { type Format, readTheme, type Theme } from './theme.js';
import { conform } from './xhtml/conform.js';

/** All that is needed to make the sections of one book. */
export interface BookContext extends ImageContext, LinkContext {
  book: Book;
  theme: Theme;
  fields: FieldContext;
  onProgress?: (progress: { stage: string; done?: number; total?: number }) => void;
}

/** A part of a book that starts on a page of its own. */
export interface Section {
  id: string;
  title: string;
  /** How deep it is nested in the contents, from 0. */
  depth: number;
  element: Element;
}

export function createBookContext(
  book: Book,
  format: Format,
  fields: FieldContext,
  problems: Problem[],
): BookContext {
  return {
    book,
    fields,
    problems,
    theme: readTheme(book, format, fields, problems),
    images: createBookImages(fields.site.unrecorded.cache),
    destinations: createDestinations(book, fields),
    terms: new Set(book.terms.map(({ id }) => id)),
    translate: fields.wording.translate,
    // An EPUB has a file for each section, and the ids of a PDF are unique in the whole book.
    hrefOf: (section, id) => (format === 'epub' ? `${section}.xhtml#${id}` : `#${id}`),
  };
}

/** The page that shows a book's cover, if it has one, and the path of the image in the book. */
async function makeCover({
  book,
  images,
  translate,
}: BookContext): Promise<(Section & { image: string }) | undefined> {
  if (!book.cover) return undefined;
  const image = await images.add(await readFile(book.cover.path));
  if ('problem' in image) {
    const message = `The image \`${book.cover.file}\` cannot be the cover. ${image.problem}`;
    throw new ProblemError(message, { rule: 'book-cover' });
  }
  const img = h('img', { src: image.path, alt: book.title, role: 'doc-cover' });
  const element = h('section#cover.cover', img);
  return { id: 'cover', title: translate('Cover'), depth: 0, element, image: image.path };
}

/** The sections before the contents: the cover, if there is one, and the title page. */
export async function makeFrontMatter(
  context: BookContext,
): Promise<{ sections: Section[]; coverImage: string | undefined }> {
  const cover = await makeCover(context);
  const titlePage = await makeTitlePage(context);
  return { sections: cover ? [cover, titlePage] : [titlePage], coverImage: cover?.image };
}

async function makeTitlePage(context: BookContext): Promise<Section> {
  const id = 'title-page';
  const scope = { section: id, prefix: id, ids: [] };
  const children = await convert(context.theme.titlePage(), scope, undefined, context);
  const element = h('section.title-page', { id }, children);
  return { id, title: context.book.title, depth: 0, element };
}

/** The chapters and then the glossary, one at a time, so that only one tree is in memory. */
export async function* makeSections(context: BookContext): AsyncGenerator<Section> {
  const { chapters, terms } = context.book;
  for (const [index, chapter] of chapters.entries()) {
    yield await makeChapter(chapter, context);
    context.onProgress?.({ stage: 'book', done: index + 1, total: chapters.length });
  }
  if (terms.length > 0) yield await makeGlossary(context);
}

async function makeChapter(chapter: Chapter, context: BookContext): Promise<Section> {
  const { id, entry, title, depth } = chapter;
  const { fields, theme, problems } = context;
  const body = await readBody(entry, fields.site, problems);
  const page = theme.chapter(chapter, fitHeadings(markFootnotes(body), title));
  const scope = { section: id, prefix: id, ids: fields.site.bodyOf(entry)?.body.ids ?? [] };
  const { code: lang, direction: dir } = entry.textLanguage;
  const className = entry.kind === 'section' ? ['chapter', 'part'] : ['chapter'];
  const properties = { id, className, role: 'doc-chapter', lang, dir };
  const element = h('section', properties, await convert(page, scope, entry.file, context));
  return { id, title, depth, element };
}

async function makeGlossary(context: BookContext): Promise<Section> {
  const { book, fields, problems, translate } = context;
  const items: Element[] = [];
  for (const [index, { name, id }] of book.terms.entries()) {
    const body = markFootnotes(await readBody(name, fields.site, problems));
    const scope = { section: glossaryId, prefix: `definition-${index + 1}`, ids: [] };
    items.push(
      h('dt', { id: idInBook(glossaryId, id) }, h('dfn', name)),
      h('dd', await convert(body, scope, glossaryFile, context)),
    );
  }
  const title = translate('Glossary');
  const properties = { id: glossaryId, role: 'doc-glossary' };
  const element = h('section.glossary', properties, h('h1', title), h('dl', items));
  return { id: glossaryId, title, depth: 0, element };
}

/** Converts the HTML of a web page to valid, static XHTML with the book's own images and links. */
async function convert(
  tree: Root,
  scope: Scope,
  file: string | undefined,
  context: BookContext,
): Promise<ElementContent[]> {
  context.problems.push(...findOmissions(tree, file));
  const { children } = await embedImages(toStatic(tree, context.translate), file, context);
  return connectLinks(conform(children as ElementContent[]), scope, context);
}
