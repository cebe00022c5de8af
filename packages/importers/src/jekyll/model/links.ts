import { posix } from 'node:path';
import { decodePath, splitUrl } from '@stampwork/urls';
import type { JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';

export type RewriteUrl = (url: string, from: JekyllDocument) => string;

/** Makes a URL of the old site into one that leads to the same place from the new site. */
export function createUrlRewriter({ config, documents }: JekyllSite): RewriteUrl {
  const { origin, basePath } = config;
  const published = documents.filter(({ state }) => state === 'published');
  const byFile = new Map(published.map((one) => [`/${one.path}`, one]));
  // Hosts of Jekyll sites answer `/about` with `about.html`.
  const byShortUrl = new Map(
    published.flatMap((one) => {
      const url = decodePath(one.writtenUrl);
      return url.endsWith('.html') ? [[url.slice(0, -'.html'.length), one]] : [];
    }),
  );
  const isBelowBase = (path: string): boolean => `${path}/`.startsWith(`${basePath}/`);

  return (url, from) => {
    let [path, rest] = splitUrl(url);
    // A template added this host. Without it, the link works in a preview too.
    if (origin && `${path}/`.startsWith(`${origin}/`) && !from.body.includes(url)) {
      path = path.slice(origin.length).replace(/^\/*/, '/');
    }
    if (path === '' || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(path)) return url;
    if (path.startsWith('/')) {
      // A build adds the base path.
      if (!isBelowBase(path)) return origin ? origin + path + rest : url;
      path = path.slice(basePath.length) || '/';
    }
    const file = posix.resolve('/', posix.dirname(from.path), decodePath(path));
    const linked = byFile.get(file);
    const target = linked?.format === 'markdown' ? linked : byShortUrl.get(decodePath(path));
    return (target?.writtenUrl ?? path) + rest;
  };
}
