import { readFileSync } from 'node:fs';
import { type FieldContext, readField, translateElement } from '@stampwork/fields';
import { readText, type SiteFile } from '@stampwork/files';
import { withoutLocation } from '@stampwork/images';
import { fromMessage, type Problem } from '@stampwork/problems';
import { createStamper } from '@stampwork/rehype-query-slots';
import { mergeLayers } from '@stampwork/settings';
import type { Element, Root } from 'hast';
import type { Book, Chapter } from './book.js';
import { type BookFile, mediaTypeOf } from './files.js';
import { elementsIn } from './tree.js';

export type Format = 'epub' | 'pdf';

/** What a chapter's body gives to its template. */
export interface ChapterContent {
  body?: Root;
  /** The body's own heading, if that repeats the title. */
  title?: Root;
}

/** The files in the `book/` folders of a site and its themes. */
export interface Theme {
  /** The paths of the stylesheets in the book, in the order of the cascade. */
  stylesheets: string[];
  /** The stylesheets, and the fonts and images beside them. */
  files: BookFile[];
  titlePage(): Root;
  chapter(chapter: Chapter, content: ChapterContent): Root;
}

/** The page of a chapter's template: the fields that only a book has, in front of the entry's. */
interface ChapterPage {
  kind: 'chapter';
  chapter: Chapter;
  fields: Record<string, unknown>;
}

export function readTheme(
  book: Book,
  format: Format,
  context: FieldContext,
  problems: Problem[],
): Theme {
  const sources = mergeLayers(context.site.settings.layers, 'book');
  for (const { path } of sources.values()) context.site.hashOf(path);
  const field = (item: unknown, name: string): unknown => readField(item, name, context);

  function translateAll(tree: Root | Element): void {
    for (const node of elementsIn(tree)) {
      translateElement(node, context.wording.translate);
      if (node.content) translateAll(node.content);
    }
  }

  const stamper = createStamper<ChapterPage | undefined>({
    globals: { book: fieldsOfBook(book, context) },
    language: book.language.code,
    field(item, name) {
      if (!isChapterPage(item)) return field(item, name);
      return Object.hasOwn(item.fields, name) ? item.fields[name] : field(item.chapter.entry, name);
    },
    prepare: translateAll,
    report: (message) => problems.push(fromMessage(message, message.file ?? '')),
  });

  function compile(name: string): (page: ChapterPage | undefined) => Root {
    // The default theme has each template.
    const source = sources.get(name) as SiteFile;
    return stamper.toTree({ value: readText(source, problems), path: source.file });
  }

  const [stampTitlePage, stampChapter] = [compile('title-page.html'), compile('chapter.html')];
  const numbers = new Map(book.chapters.map((chapter, index) => [chapter, index + 1]));
  const otherStyles = format === 'epub' ? 'pdf.css' : 'epub.css';
  return {
    stylesheets: ['book.css', `${format}.css`, 'custom.css'].map((name) => `theme/${name}`),
    files: [...sources].flatMap(([name, source]) => {
      const type = name !== otherStyles && mediaTypeOf(name);
      if (!type) return [];
      const bytes =
        type === 'text/css' ? Buffer.from(readText(source, problems)) : readFileSync(source.path);
      return { path: `theme/${name}`, type, bytes: withoutLocation(bytes) ?? bytes };
    }),
    titlePage: () => stampTitlePage(undefined),
    chapter(chapter, { body, title }) {
      const fields = {
        body,
        ...(title && { title }),
        // The title of an untitled note is its date already.
        ...(chapter.entry.untitled && { date: undefined }),
        chapterNumber: numbers.get(chapter),
        byline: book.authors.length > 1 && chapter.authors,
      };
      return stampChapter({ kind: 'chapter', chapter, fields });
    },
  };
}

function isChapterPage(item: unknown): item is ChapterPage {
  return (item as Partial<ChapterPage> | undefined)?.kind === 'chapter';
}

function fieldsOfBook(book: Book, { site }: FieldContext): Record<string, unknown> {
  const { title, description, authors, language, chapters } = book;
  const years = [...new Set(chapters.flatMap(({ entry }) => entry.date?.year ?? []))];
  return {
    title,
    description,
    authors,
    years: years.length > 1 ? `${Math.min(...years)}–${Math.max(...years)}` : years[0],
    siteName: language.siteName === title ? undefined : language.siteName,
    siteUrl: `${site.settings.siteUrl}${language.prefix}/`,
  };
}
