import type { Element, Properties } from 'hast';
import { h } from 'hastscript';
import type { BookFile } from '../files.js';
import type { BookContext } from '../sections.js';
import { elementsIn, names, rewrite } from '../tree.js';
import { serializeXml } from '../xhtml/serialize.js';

/** An XHTML file of an EPUB, with the facts about it that the package document needs. */
export interface ContentDocument extends BookFile {
  hasMath: boolean;
  /** The `alt` of each image. */
  alts: string[];
}

/** The `epub:type` of the sections that have no ARIA role to go by. */
const typesById: Record<string, string> = { cover: 'cover', 'title-page': 'titlepage' };

const voidElements = names('br hr img wbr');

export function createContentDocument(
  { id, title }: { id: string; title: string },
  content: Element[],
  { book, theme }: BookContext,
): ContentDocument {
  const { lang = book.textLanguage.code, dir = book.textLanguage.direction } =
    content[0]?.properties ?? {};
  const body = rewrite(rewrite(h('body', content), withEpubType), withEndTag);
  const links = theme.stylesheets.map((href) =>
    h('link', { rel: 'stylesheet', type: 'text/css', href }),
  );
  const html = h(
    'html',
    { 'xmlns:epub': 'http://www.idpf.org/2007/ops', lang, xmlLang: lang, dir } as Properties,
    h('head', h('meta', { charSet: 'utf-8' }), h('title', title), links),
    body,
  );
  const elements = elementsIn(body);
  return {
    path: `${id}.xhtml`,
    type: 'application/xhtml+xml',
    bytes: serializeXml(html),
    hasMath: elements.some(({ tagName }) => tagName === 'math'),
    alts: elements.flatMap(({ tagName, properties: { alt } }) =>
      tagName === 'img' ? String(alt) : [],
    ),
  };
}

/** Adds the `epub:type` that matches a role. Reading systems find notes and contents by it. */
function withEpubType(node: Element): Element | undefined {
  const { role, id } = node.properties;
  const ofRole = node.tagName === 'img' ? undefined : /^doc-(.+)/.exec(String(role))?.[1];
  const type = ofRole ?? typesById[String(id)];
  return type ? { ...node, properties: { ...node.properties, 'epub:type': type } } : undefined;
}

/**
 * Puts a comment into an empty element, so that it gets an end tag. Some reading systems parse a
 * chapter as HTML, where `<span/>` would never end.
 */
function withEndTag(node: Element): Element | undefined {
  if (node.children.length > 0 || voidElements.has(node.tagName)) return undefined;
  return { ...node, children: [{ type: 'comment', value: '' }] };
}
