/** The package document of an EPUB: its metadata, its files, and the order in which it is read. */

import { encodePath } from '@stampwork/urls';
import type { Element } from 'xast';
import { x } from 'xastscript';
import { timestampOf } from '../book.js';
import type { BookFile } from '../files.js';
import type { BookContext } from '../sections.js';
import { toXmlText } from '../xhtml/serialize.js';
import type { ContentDocument } from './documents.js';

export interface Publication {
  /** In reading order. */
  documents: ContentDocument[];
  resources: BookFile[];
  /** The paths of the contents and of the cover's image. */
  navigation: string;
  cover: string | undefined;
}

export function createPackage(publication: Publication, context: BookContext): Element {
  const { documents, resources, navigation, cover } = publication;
  const { code, direction } = context.book.textLanguage;
  const files = [...documents, ...resources];
  const idOf = (index: number): string => `file-${index + 1}`;

  function propertiesOf(file: BookFile | ContentDocument): string | undefined {
    if (file.path === navigation) return 'nav';
    if (file.path === cover) return 'cover-image';
    return 'hasMath' in file && file.hasMath ? 'mathml' : undefined;
  }

  const items = files.map((file, index) =>
    x('item', {
      id: idOf(index),
      href: encodePath(file.path),
      'media-type': file.type,
      properties: propertiesOf(file),
    }),
  );
  // Kindle and older reading systems find the cover by this.
  const coverId = cover && idOf(files.findIndex(({ path }) => path === cover));
  return x(
    'package',
    {
      xmlns: 'http://www.idpf.org/2007/opf',
      version: '3.0',
      'unique-identifier': 'identifier',
      'xml:lang': code,
      dir: direction,
    },
    x(
      'metadata',
      { 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' },
      describeBook(context),
      coverId ? x('meta', { name: 'cover', content: coverId }) : undefined,
      describeAccessibility(publication),
    ),
    x('manifest', items),
    x(
      'spine',
      { 'page-progression-direction': direction },
      documents.map((_, index) => x('itemref', { idref: idOf(index) })),
    ),
  );
}

function describeBook({ book, fields }: BookContext): Element[] {
  const { identifier, title, description, authors, language, textLanguage, chapters } = book;
  const codes = [textLanguage.code, ...chapters.map(({ entry }) => entry.textLanguage.code)];
  const terms = {
    title: [title],
    language: [...new Set(codes)],
    creator: authors,
    description: description ? [description] : [],
    publisher: [language.siteName],
    source: [`${fields.site.settings.siteUrl}${language.prefix}/`],
    date: book.modified === undefined ? [] : [timestampOf(book)],
  };
  return [
    x('dc:identifier', { id: 'identifier' }, identifier),
    ...Object.entries(terms).flatMap(([name, values]) =>
      values.filter((value) => toXmlText(value).trim()).map((value) => x(`dc:${name}`, value)),
    ),
    x('meta', { property: 'dcterms:modified' }, timestampOf(book)),
  ];
}

/** The accessibility metadata. It claims only what can be told from the book's own files. */
function describeAccessibility({ documents, resources }: Publication): Element[] {
  const alts = documents.flatMap((document) => document.alts);
  const hasImages = alts.length > 0;
  const isDescribed = alts.every(isDescription);
  const properties = {
    accessMode: ['textual', hasImages && 'visual'],
    accessModeSufficient: [isDescribed ? 'textual' : 'textual,visual'],
    accessibilityFeature: [
      'tableOfContents',
      'structuralNavigation',
      'readingOrder',
      hasImages && isDescribed && 'alternativeText',
      documents.some(({ hasMath }) => hasMath) && 'MathML',
    ],
    accessibilityHazard: [resources.some(mayMove) ? 'unknown' : 'none'],
  };
  return Object.entries(properties).flatMap(([name, values]) =>
    values.flatMap((value) => (value ? x('meta', { property: `schema:${name}` }, value) : [])),
  );
}

/** Whether an `alt` has words, and is not merely the name of a file. */
function isDescription(alt: string): boolean {
  return /[\p{L}\p{N}]/u.test(alt) && !/\.(?:avif|gif|jpe?g|png|svg|tiff?|webp)\s*$/i.test(alt);
}

/** Whether a file may hold an animation, which could flash. */
function mayMove({ type, bytes }: BookFile): boolean {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === 'image/jpeg' || type.startsWith('font/')) return false;
  // An animated PNG has an `acTL` chunk.
  if (type === 'image/png') return content.includes('acTL');
  if (type === 'text/css' || type === 'image/svg+xml') {
    return /keyframes|[<:](?:animate|set\b|script)|data:(?!image\/jpeg|font\/)/i.test(
      String(content),
    );
  }
  return true;
}
