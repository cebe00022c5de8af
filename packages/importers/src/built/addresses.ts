/** Where a built site was published, and which of its files an address in a page leads to. */

import { decodePath, encodePath } from '@stampwork/urls';
import { byFrequency } from '../group-by.js';
import type { BuiltFolder } from './folder.js';

export interface Addresses {
  /** The site's full address, if its files tell it. */
  siteUrl: string | undefined;
  /** The host that its `CNAME` file names. */
  domain: string | undefined;
  /** Where an address leads that stands in the page at `from`. Nothing if it is another site's. */
  locate(address: string, from: string): Target | undefined;
}

export interface Target {
  /** A URL as the model has them: decoded, and without the base path. */
  url: string;
  /** Whether the site has a file there. */
  exists: boolean;
  /** Its query and fragment. */
  rest: string;
}

/** What some of the pages and feeds say of the site's address. */
export interface Clues {
  /** Addresses that are sure to be the site's, such as canonical ones and those in its feeds. */
  own: string[];
  /** The addresses of styles, scripts and links. */
  others: string[];
}

/** Stands in for the host of a relative address. */
const noHost = 'site.invalid';
const isLocal = /^(?:localhost|127\.|0\.0\.0\.0|(?:www\.)?(?:example|yoursite)\.(?:com|org)$)/;

/** The URL of a file. `wget` writes the query of an address into the name. */
export function urlOfFile(name: string): string {
  return `/${name.normalize()}`.replace(/\?[^/]*$/, '').replace(/\/index\.html$/, '/');
}

/** The URL of a page. One that only a query told from others gets that as a folder. */
export function urlOfPage(name: string): string {
  const [, path = name, query] = /^(.*?)\?([^/]*?)(?:\.html)?$/.exec(name) ?? [];
  const url = urlOfFile(path).replace(/\/index\.(?:php|aspx?)$/, '/');
  const closed = /\/$|\.(?:[xs]?html?|php|aspx?)$/i.test(url) ? url : `${url}/`;
  if (query === undefined) return closed;
  return `${closed.replace(/\.\w+$/, '/')}${query.replace(/[^\p{L}\p{N}]+/gu, '-')}/`;
}

export function findAddresses(built: BuiltFolder, clues: Clues, baseUrl?: string): Addresses {
  const { folder, pages, feeds, files, mirrorOf } = built;
  const urls = new Map<string, string>();
  for (const name of [...feeds, ...files]) {
    urls.set(`/${name.normalize()}`, urlOfFile(name)).set(urlOfFile(name), urlOfFile(name));
  }
  for (const name of pages) urls.set(`/${name.normalize()}`, urlOfPage(name));

  /** Hosts answer a folder with its index, and a path with no extension with its page. */
  function find(path: string): string | undefined {
    const stem = path.replace(/\/$/, '');
    const forms = [path, `${stem}/index.html`, `${stem}.html`, stem, `${stem}/index.xml`];
    return urls.get(forms.find((form) => urls.has(form)) ?? path.replace(/index\.html$/, ''));
  }

  /** The host and base path that an address has before the path of one of the files. */
  function prefixOf(address: string): URL[] {
    const url = /^(?:https?:)?\//.test(address) && parse(address, `https://${noHost}/`);
    const segments = url
      ? pathOf(url)
          .replace(/\/{2,}/g, '/')
          .split('/')
      : [];
    for (let length = 1; url && length < Math.min(segments.length, 5); length++) {
      const path = `/${segments.slice(length).join('/')}`;
      const base = `${segments.slice(0, length).join('/')}/`;
      if (path !== '/' && find(path)) return [new URL(encodePath(base), url)];
    }
    return [];
  }

  const stated = clues.own.flatMap(prefixOf);
  const linked = clues.others.flatMap(prefixOf);
  const relative = [...stated, ...linked].filter(({ host }) => host === noHost);
  const [usual] = byFrequency(stated.flatMap(({ host, href }) => (host === noHost ? [] : href)));
  // Where nothing names the site, most of its links may still be full addresses.
  const [common] = byFrequency(linked.map(({ href }) => href));
  const isMost = linked.filter(({ href }) => href === common).length > linked.length / 2;
  const name = folder.isFile('CNAME') ? folder.text('CNAME').trim().toLowerCase() : '';
  const domain = /^(?:[a-z\d-]+\.)+[a-z]+$/.test(name) ? name : undefined;
  const given = [domain && `https://${domain}/`, usual, mirrorOf && `https://${mirrorOf}`];
  const known = [...given, isMost ? common : undefined].flatMap((one) => parse(one) ?? []);
  const homes = [...known, ...[parse(baseUrl) ?? []].flat()];
  const hosts = new Set([noHost, ...homes.map(hostOf)]);
  const [linkBase] = byFrequency(relative.map(pathOf));
  const base = linkBase ?? (homes[0] ? pathOf(homes[0]) : '/');
  const bases = [...new Set([base, ...homes.map((url) => pathOf(url).replace(/\/?$/, '/'))])];

  function locate(address: string, from: string): Target | undefined {
    const page = `https://${noHost}${base}${from.slice(1).replace(/[%?#]/g, encodeURIComponent)}`;
    const url = parse(address, page);
    if (!url || !/^https?:$/.test(url.protocol) || !hosts.has(hostOf(url))) return undefined;
    const path = pathOf(url).replace(/\/{2,}/g, '/');
    const inner = bases
      .filter((one) => `${path}/`.startsWith(one))
      .map((one) => path.slice(one.length - 1) || '/');
    for (const one of inner) {
      const query = decodePath(url.search);
      const saved = query && (find(one + query) ?? find(`${one}index.html${query}`));
      const found = saved || find(one);
      if (found) return { url: found, exists: true, rest: (saved ? '' : url.search) + url.hash };
    }
    return inner[0] ? { url: inner[0], exists: false, rest: url.search + url.hash } : undefined;
  }

  const home = known.find(({ hostname }) => hostname !== noHost && !isLocal.test(hostname));
  return { siteUrl: home?.href, domain, locate };
}

function parse(address: string | undefined, base?: string): URL | undefined {
  return address !== undefined && URL.canParse(address, base) ? new URL(address, base) : undefined;
}

function pathOf({ pathname }: URL): string {
  return decodePath(pathname).normalize();
}

function hostOf({ host }: URL): string {
  return host.replace(/^www\./, '');
}
