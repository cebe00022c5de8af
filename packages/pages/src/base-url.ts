import { posix } from 'node:path';
import { isRootPath } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import type { RenderContext } from './types.js';

/**
 * Gives a URL from the site's root its published form on the page at `from`: with the base path,
 * absolute, or relative. Bodies, fields and templates all go through this.
 */
export function applyBaseUrl(
  url: string,
  from: string,
  { archive }: Pick<RenderContext, 'archive'>,
): string {
  const { urls, basePath, siteUrl } = archive.settings;
  if (!isRootPath(url)) return url;
  if (urls === 'absolute') return siteUrl + url;
  // A host shows the 404 page at any depth, where no relative URL would hold.
  if (urls === 'root' || from.endsWith('/404.html')) return basePath + url;

  // It names the file itself, since a disk serves no `index.html` for a folder.
  const [path, rest] = splitUrl(url);
  const file = (archive.plan.find(path)?.url ?? path).replace(/\/$/, '/index.html');
  const relative = posix.relative(from.replace(/[^/]*$/, ''), file);
  return (/^[^/]*:/.test(relative) ? `./${relative}` : relative) + rest;
}
