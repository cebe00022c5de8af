import { type Zippable, zipSync } from 'fflate';
import type { Element } from 'hast';
import { h } from 'hastscript';
import { x } from 'xastscript';
import { type ContentsItem, contentsOf, createContents } from '../contents.js';
import { withinPixelLimit } from '../images.js';
import { type BookContext, makeFrontMatter, makeSections } from '../sections.js';
import { serializeXml } from '../xhtml/serialize.js';
import { type ContentDocument, createContentDocument } from './documents.js';
import { createPackage } from './package.js';

const folder = 'EPUB';
const packagePath = `${folder}/package.opf`;
const lowestListedRank = 3;

const container = x(
  'container',
  { xmlns: 'urn:oasis:names:tc:opendocument:xmlns:container', version: '1.0' },
  x('rootfiles', [
    x('rootfile', { 'full-path': packagePath, 'media-type': 'application/oebps-package+xml' }),
  ]),
);

export async function makeEpub(context: BookContext): Promise<Uint8Array> {
  const { theme, images, translate } = context;
  const front = await makeFrontMatter(context);
  const chapters: ContentDocument[] = [];
  const items: ContentsItem[] = [];
  for await (const section of makeSections(context)) {
    chapters.push(createContentDocument(section, [section.element], context));
    items.push(...contentsOf(section, lowestListedRank, context));
  }

  const title = translate('Contents');
  const contents = createContents(title, items, ({ label }) => label);
  const landmarks = createLandmarks(title, items[0] as ContentsItem);
  const navigation = createContentDocument(
    { id: 'contents', title },
    [contents, landmarks],
    context,
  );
  const documents = [
    ...front.sections.map((section) => createContentDocument(section, [section.element], context)),
    navigation,
    ...chapters,
  ];
  const resources = [...(await Promise.all(theme.files.map(withinPixelLimit))), ...images.files()];
  const publication = {
    documents,
    resources,
    navigation: navigation.path,
    cover: front.coverImage,
  };

  // A reading system knows an EPUB by its first file, which must not be compressed.
  const entries: Zippable = {
    mimetype: [Buffer.from('application/epub+zip'), { level: 0 }],
    'META-INF/container.xml': serializeXml(container),
    [packagePath]: serializeXml(createPackage(publication, context)),
  };
  for (const { path, type, bytes } of [...documents, ...resources]) {
    entries[`${folder}/${path}`] = [bytes, { level: /xml|css|[ot]tf/.test(type) ? 6 : 0 }];
  }
  // A zip file holds local times, so this one is the same in every zone.
  return zipSync(entries, { mtime: new Date(2000, 0, 1, 12) });
}

/** The places that a reading system offers to go to. It opens a new book at `bodymatter`. */
function createLandmarks(contentsTitle: string, first: ContentsItem): Element {
  const link = (type: string, href: string, label: string): Element =>
    h('li', h('a', { 'epub:type': type, href }, label));
  return h(
    'nav',
    { 'epub:type': 'landmarks', hidden: true },
    h(
      'ol',
      link('toc', 'contents.xhtml#contents', contentsTitle),
      link('bodymatter', first.href, first.label),
    ),
  );
}
