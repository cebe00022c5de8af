import type { SiteFile } from '@stampwork/files';
import type { PageRenderer } from '@stampwork/pages';
import { absoluteUrl, isRootPath } from '@stampwork/routes';
import { decodePath, splitUrl } from '@stampwork/urls';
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
  /** The URLs that were looked up, as `link:URL` and `image:URL`. */
  reads: ReadonlySet<string>;
  /** A text that changes whenever one of `reads` resolves to something else. */
  versionOf(read: string): string;
}

/** Schemes that run code, or that work only on the author's machine. */
const unusableSchemes = /^(?:javascript|vbscript|data|blob|file|about):$/;

export function createDestinations(book: Book, { context, pictures }: PageRenderer): Destinations {
  const { archive, bodies, links } = context;
  const { siteUrl, ownUrl } = archive.settings;
  const chapters = new Map(book.chapters.map(({ entry, id }) => [entry, id]));
  const siteAddresses = [ownUrl, siteUrl].map(withoutScheme);
  const reads = new Set<string>();

  /** The path from the site's root, if a URL is such a path or starts with the site's address. */
  function pathOf(url: string): string | undefined {
    if (isRootPath(url)) return url;
    const rest = withoutScheme(url);
    const home = siteAddresses.find((one) => rest.startsWith(`${one}/`));
    return home && rest.slice(home.length);
  }

  function resolve(url: string): Destination {
    const entry = links.entryAt(pathOf(url) ?? '');
    const chapter = entry && chapters.get(entry);
    if (entry && chapter) {
      const id = decodePath(splitUrl(url)[1].replace(/^[^#]*#?/, ''));
      return { type: 'chapter', chapter, id: bodies.get(entry)?.ids.includes(id) ? id : undefined };
    }
    const full = absoluteUrl(url, archive);
    if (!URL.canParse(full, `${siteUrl}/`)) return { type: 'none' };
    const parsed = new URL(full, `${siteUrl}/`);
    return unusableSchemes.test(parsed.protocol)
      ? { type: 'none' }
      : { type: 'web', url: toStrictUrl(parsed) };
  }

  return {
    reads,
    of(url) {
      reads.add(`link:${url}`);
      return resolve(url);
    },
    imageAt(url) {
      reads.add(`image:${url}`);
      return pictures.find(pathOf(url) ?? '')?.source;
    },
    versionOf(read) {
      const url = read.slice(read.indexOf(':') + 1);
      if (read.startsWith('link:')) return JSON.stringify(resolve(url));
      return pictures.versionOf(pathOf(url) ?? '');
    },
  };
}

function withoutScheme(url: string): string {
  return url.replace(/^https?:/i, '');
}

/** A URL with the characters encoded that RFC 3986 forbids and browsers tolerate. */
function toStrictUrl({ href, host }: URL): string {
  const start = host ? href.indexOf(host) + host.length : 0;
  const forbidden = /[^\w.~:/?#@!$&'()*+,;=%-]|%(?![\da-f]{2})|(?<=#.*)#/giu;
  return href.slice(0, start) + href.slice(start).replace(forbidden, encodeURIComponent);
}
