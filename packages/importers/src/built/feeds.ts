/** The feeds and sitemaps of a built site. */

import { statSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';
import { limits } from '../limits.js';
import { tableOf, textOf } from '../markdown/site/values.js';
import type { OldFeed } from '../model.js';
import { type BuiltFolder, decodeMarkup } from './folder.js';

export interface Feed extends Pick<OldFeed, 'format' | 'id'> {
  name: string;
  items: FeedItem[];
}

export interface FeedItem {
  link: string;
  id: string | undefined;
  date: string | undefined;
  enclosure?: { url: string; length?: number; type?: string };
}

type Node = ReturnType<typeof DomUtils.getElementsByTagName>[number];

/** Nothing if the file cannot be read as a feed. */
export function readFeed(name: string, { folder }: BuiltFolder): Feed | undefined {
  try {
    const text = decodeMarkup(folder.bytes(name));
    return { name, ...(text.trimStart().startsWith('{') ? jsonFeed(text) : xmlFeed(text)) };
  } catch {
    return undefined;
  }
}

function jsonFeed(text: string): Omit<Feed, 'name'> {
  const items = [tableOf(JSON.parse(text)).items].flat().map(tableOf);
  return {
    format: 'json',
    items: items.map(({ url, id, date_published: date }) => ({
      link: textOf(url) ?? '',
      id: textOf(id),
      date: textOf(date),
    })),
  };
}

function xmlFeed(text: string): Omit<Feed, 'name'> {
  const document = parseDocument(text, { xmlMode: true });
  const [atom] = DomUtils.getElementsByTagName('feed', document.children, false);
  const items = DomUtils.getElementsByTagName(atom ? 'entry' : 'item', document).map((item) => {
    const links = childrenOf(item, 'link');
    const linkOf = (rel: string): Node | undefined =>
      links.find(({ attribs }) => attribs.href && (attribs.rel ?? 'alternate') === rel);
    const { attribs } = childrenOf(item, 'enclosure')[0] ?? linkOf('enclosure') ?? {};
    const url = attribs?.url ?? attribs?.href;
    const isMedia = url && /^(?:audio|video)\//.test(attribs?.type ?? '');
    return {
      link: detach(linkOf('alternate')?.attribs.href ?? textIn(item, 'link', 'guid') ?? ''),
      id: textIn(item, 'guid', 'id'),
      date: textIn(item, 'pubDate', 'published', 'dc:date', 'updated'),
      enclosure: isMedia
        ? { url: detach(url), length: Number(attribs?.length) || undefined }
        : undefined,
    };
  });
  return { format: atom ? 'atom' : 'rss', id: atom && textIn(atom, 'id'), items };
}

function childrenOf(parent: Node, tag: string): Node[] {
  return DomUtils.getElementsByTagName(tag, parent.children, false);
}

/** The text of the first of these children that there is. */
function textIn(parent: Node, ...tags: string[]): string | undefined {
  const [child] = tags.flatMap((tag) => childrenOf(parent, tag));
  return child && detach(DomUtils.textContent(child).trim());
}

/** A copy of a part of a text. The part itself would keep the whole in memory. */
export function detach(part: string): string {
  return Buffer.from(part).toString();
}

/** The addresses in all of a site's sitemaps. */
export function readSitemaps({ folder, files }: BuiltFolder): string[] {
  return files
    .filter((name) => /(?:^|\/)[\w-]*sitemap[\w-]*\.xml$/i.test(name))
    .filter((name) => statSync(folder.locate(name)).size <= limits.textBytes)
    .flatMap((name) => [
      ...folder
        .bytes(name)
        .toString()
        .matchAll(/<loc>\s*([^<\s][^<]*)</g),
    ])
    .map(([, address = '']) => address.trim().replaceAll('&amp;', '&'));
}
