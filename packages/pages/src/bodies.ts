import type { Entry } from '@stampwork/content';
import type { StoredBody, Term } from '@stampwork/markdown';
import { absoluteUrl, type Linker } from '@stampwork/routes';
import type { ElementContent, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { prefixIds } from './ids.js';
import { element, raw, text } from './nodes.js';
import type { Pictures } from './pictures.js';
import { mapUrls, retouch, type Tag } from './retouch.js';
import type { Materials, Page } from './types.js';

/** Fits rendered bodies to the places where they are shown. */
export interface Bodies {
  onPage(entry: Entry, page: Page): Root | undefined;
  /** With absolute URLs, and nothing that needs a browser. */
  inFeed(entry: Entry): string;
}

type Touch = (tag: Tag) => void;

/** An article is in several feeds, but a large archive's feeds would not all fit in memory. */
const maxFeedItems = 2000;

export function textOf({ html }: StoredBody): string {
  return Buffer.from(html.buffer, html.byteOffset, html.length).toString();
}

export function createBodies(materials: Materials, linker: Linker, pictures: Pictures): Bodies {
  const { archive, bodies, glossary } = materials;
  const definitions = new Map<string, string>();
  const feedItems = new Map<Entry, string>();

  function print(owner: Entry | StoredBody, body: StoredBody, extra?: Touch): string {
    const { changes } = linker.linksOf(owner);
    const html = textOf(body);
    if (!changes && !extra && !body.links.some(({ kind }) => kind === 'image')) return html;
    return retouch(html, (tag) => {
      // What may not lead anywhere loses its URL, which leaves a link's text and an image's `alt`.
      if (changes) mapUrls(tag, (url) => (changes.has(url) ? changes.get(url) : url));
      if (tag.name === 'img') pictures.addSize(tag);
      extra?.(tag);
    });
  }

  /** The terms that a body names, and those that their definitions name, less any in `defined`. */
  function termsToDefine(body: StoredBody, defined: Set<string>): [Term, ElementContent][] {
    const waiting = [...body.terms];
    const found: [Term, ElementContent][] = [];
    for (const term of waiting) {
      const { name, id } = term;
      if (defined.has(name)) continue;
      const definition = glossary.get(name) as StoredBody;
      const html =
        definitions.get(name) ??
        print(definition, definition, prefixIds(definition.ids, `${id}--`, ''));
      definitions.set(name, html);
      defined.add(name);
      waiting.push(...definition.terms);
      found.push([term, raw(html)]);
    }
    return found;
  }

  function onPage(entry: Entry, page: Page): Root | undefined {
    const body = bodies.get(entry);
    if (!body || body.html.length === 0) return undefined;
    const isOwn = entry === page.entry && !page.shown.includes(entry);
    page.shown.push(entry);
    const html = print(
      entry,
      body,
      isOwn ? undefined : prefixIds(body.ids, `entry-${page.shown.length}-`, entry.url),
    );
    const popovers = termsToDefine(body, page.defined).map(([{ name, id }, definition]) =>
      element(
        'div',
        { id, className: ['term-definition'], popover: 'auto', role: 'note' },
        element('dfn', {}, text(name)),
        definition,
      ),
    );
    return { type: 'root', children: [raw(html), ...popovers] };
  }

  function forFeed(entry: Entry): string {
    const body = bodies.get(entry);
    if (!body) return '';
    const terms = termsToDefine(body, new Set()).flatMap(([{ name }, definition]) => [
      element('dt', {}, text(name)),
      element('dd', {}, definition),
    ]);
    const list =
      terms.length > 0 ? toHtml(element('dl', {}, ...terms), { allowDangerousHtml: true }) : '';
    return retouch(print(entry, body) + list, (tag) => {
      mapUrls(tag, (url) => absoluteUrl(url.startsWith('#') ? entry.url + url : url, archive));
      // Feed readers drop a button along with its text.
      if (tag.attributes.popovertarget && tag.attributes.class === 'term') {
        Object.assign(tag, { name: 'em', attributes: {} });
      }
    });
  }

  return {
    onPage,
    inFeed(entry) {
      const html = feedItems.get(entry) ?? forFeed(entry);
      if (feedItems.size === maxFeedItems) feedItems.clear();
      feedItems.set(entry, html);
      return html;
    },
  };
}
