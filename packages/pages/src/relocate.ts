import { posix } from 'node:path';
import { type Archive, isRootPath, withoutBase } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import { mapUrls, retouch } from './retouch.js';
import type { HtmlRoute } from './types.js';

/**
 * Until now every URL in a page has started at the site's own root. This gives them their final
 * form, with the base path, in one place for bodies, fields and templates alike.
 */
export function relocate(html: string, route: HtmlRoute, archive: Archive): string {
  const { urls, basePath, siteUrl } = archive.settings;
  if (urls === 'root' && basePath === '') return html;
  // A host shows the 404 page at any depth, where no relative URL would hold.
  const isRelative = urls === 'relative' && !route.url.endsWith('/404.html');
  const prefix = urls === 'absolute' ? siteUrl : basePath;

  function move(url: string): string {
    if (!isRootPath(url)) return url;
    const own = withoutBase(url, archive);
    return isRelative ? relativeUrl(own, route.url, archive) : prefix + own;
  }

  return retouch(html, (tag) => {
    mapUrls(tag, move);
    const { attributes } = tag;
    if (attributes['http-equiv']?.toLowerCase() === 'refresh') {
      attributes.content = attributes.content?.replace(/(?<=url=).*/i, move);
    }
  });
}

/** Names the file itself, since a disk serves no `index.html` for a folder. */
function relativeUrl(url: string, from: string, { plan }: Archive): string {
  const [path, rest] = splitUrl(url);
  const file = (plan.find(path)?.url ?? path).replace(/\/$/, '/index.html');
  const relative = posix.relative(from.replace(/[^/]*$/, ''), file);
  return (/^[^/]*:/.test(relative) ? `./${relative}` : relative) + rest;
}
