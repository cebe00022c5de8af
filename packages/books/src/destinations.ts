import type { FieldContext } from '@stampwork/fields';
import type { SiteFile } from '@stampwork/files';
import { entryOf } from '@stampwork/routes';
import { decodePath, isRootPath, splitUrl, withoutScheme } from '@stampwork/urls';
import type { Book } from './book.js';

/** Where a link leads: to a chapter and perhaps an id of its body, to a full URL, or nowhere. */
export type Destination =
  | { type: 'chapter'; chapter: string; id?: string }
  | { type: 'web'; url: string }
  | { type: 'none' };

/** Resolves the URLs of a book's links and images, and records them for the cache. */
export interface Destinations {
  of(url: string): Destination;
  /** The site's own file at a URL. */
  imageAt(url: string): SiteFile | undefined;
}

/** Schemes that run code, or that work only on the author's machine. */
const unusableSchemes = /^(?:javascript|vbscript|data|blob|file|about):$/;

export function createDestinations(book: Book, { site, pictures }: FieldContext): Destinations {
  const { siteUrl, ownUrl } = site.settings;
  const chapters = new Map(book.chapters.map(({ entry, id }) => [entry, id]));
  const siteAddresses = [ownUrl, siteUrl].map(withoutScheme);

  /** The path from the site's root, if a URL is such a path or starts with the site's address. */
  function pathOf(url: string): string | undefined {
    if (isRootPath(url)) return url;
    const rest = withoutScheme(url);
    const home = siteAddresses.find((one) => rest.startsWith(`${one}/`));
    return home && rest.slice(home.length);
  }

  function resolve(url: string): Destination {
    const path = pathOf(url);
    const route = path === undefined ? undefined : site.find(splitUrl(path)[0]);
    const entry = route?.type === 'alias' ? route.entry : route && entryOf(route);
    const chapter = entry && chapters.get(entry);
    if (entry && chapter) {
      const id = decodePath(splitUrl(url)[1].replace(/^[^#]*#?/, ''));
      return {
        type: 'chapter',
        chapter,
        id: site.bodyOf(entry)?.body.ids.includes(id) ? id : undefined,
      };
    }
    const full = site.absoluteUrl(url);
    if (!URL.canParse(full, `${siteUrl}/`)) return { type: 'none' };
    const parsed = new URL(full, `${siteUrl}/`);
    return unusableSchemes.test(parsed.protocol)
      ? { type: 'none' }
      : { type: 'web', url: toStrictUrl(parsed) };
  }

  return { of: resolve, imageAt: (url) => pictures.find(pathOf(url) ?? '')?.source };
}

/** A URL with the characters encoded that RFC 3986 forbids and browsers tolerate. */
function toStrictUrl({ href, host }: URL): string {
  const start = host ? href.indexOf(host) + host.length : 0;
  const forbidden = /[^\w.~:/?#@!$&'()*+,;=%-]|%(?![\da-f]{2})|(?<=#.*)#/giu;
  return href.slice(0, start) + href.slice(start).replace(forbidden, encodeURIComponent);
}
