import { hash } from '@stampwork/files';
import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Destinations } from '../destinations.js';
import { elementsIn, rewrite } from '../tree.js';

/**
 * A text within which the author's ids are unique: a chapter, the title page, or the definition
 * of a term.
 */
export interface Scope {
  /** The id of the section that holds it. */
  section: string;
  /** What its ids start with in the book. */
  prefix: string;
  /** The ids of its body, which other chapters may link to. */
  ids: readonly string[];
}

export interface LinkContext {
  destinations: Destinations;
  /** The ids of the terms in the book's glossary. */
  terms: ReadonlySet<string>;
  hrefOf(section: string, id: string): string;
}

export const glossaryId = 'glossary';

/** Makes an id unique in the book, and safe to use unescaped in XML, URLs and PDF. */
export function idInBook(prefix: string, id: string): string {
  return `${prefix}--${/^[\w-]{1,60}$/.test(id) ? id : hash(id).slice(0, 12)}`;
}

/** Renames a text's ids with `idInBook`, and points each link into the book or to the web. */
export function connectLinks(
  nodes: ElementContent[],
  { section, prefix, ids }: Scope,
  { destinations, terms, hrefOf }: LinkContext,
): ElementContent[] {
  const parent = h('div', nodes);
  const present = new Set(
    elementsIn(parent).flatMap(({ properties: { id } }) => (id ? String(id) : [])),
  );

  function targetOf({ properties: { href, role } }: Element): string | undefined {
    const url = String(href).trim();
    if (url.startsWith('#')) {
      const id = [url.slice(1), decodePath(url.slice(1))].find((one) => present.has(one));
      if (id) return hrefOf(section, idInBook(prefix, id));
      const term = url.slice(1);
      const isTerm = role === 'doc-glossref' && terms.has(term);
      return isTerm ? hrefOf(glossaryId, idInBook(glossaryId, term)) : undefined;
    }
    const found = destinations.of(url);
    if (found.type !== 'chapter') return found.type === 'web' ? found.url : undefined;
    return hrefOf(found.chapter, found.id ? idInBook(found.chapter, found.id) : found.chapter);
  }

  const given = new Set<string>();
  const { children } = rewrite(parent, (node) => {
    const { id, href } = node.properties;
    if (id === undefined && href === undefined) return undefined;
    const isFirst = Boolean(id) && !given.has(String(id));
    given.add(String(id));
    const properties = {
      ...node.properties,
      id: isFirst ? idInBook(prefix, String(id)) : undefined,
    };
    if (node.tagName !== 'a') return { ...node, properties };
    const target = href ? targetOf(node) : undefined;
    return target
      ? { ...node, properties: { ...properties, href: target } }
      : { ...node, properties: { ...properties, href: undefined, role: undefined } };
  });
  // A link to an element that the book leaves out leads to the start of the text.
  const missing = ids.filter((id) => !present.has(id));
  return [...missing.map((id) => h('span', { id: idInBook(prefix, id) })), ...children];
}
