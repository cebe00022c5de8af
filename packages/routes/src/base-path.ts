import { splitUrl } from '@stampwork/urls';
import type { Archive } from './archive.js';

/** As browsers read it: a backslash is as good as a slash. */
export const hasScheme = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

export function isRootPath(url: string): boolean {
  return url.startsWith('/') && !url.startsWith('//');
}

/** What cannot be read as a URL comes back as it is. */
export function resolveAgainst(url: string, base: string): string {
  const from = `http://site${base}`;
  if (!URL.canParse(url, from)) return url;
  const { pathname, search, hash } = new URL(url, from);
  return pathname + search + hash;
}

/** Where a smaller copy of an image is published. These are not in the plan. */
export function variantUrl(original: string, width: number): string {
  return `${original}.${width}w.webp`;
}

const variantEnding = /\.\d+w\.webp$/;

/** Takes off a base path that the author typed, so that it is not added twice. */
export function withoutBase(url: string, { settings: { basePath }, plan }: Archive): string {
  if (!basePath || !url.startsWith(basePath)) return url;
  const [path] = splitUrl(url);
  // A site at `/blog/` may have a section `/blog/` of its own.
  const isOwn = plan.find(path) ?? plan.find(path.replace(variantEnding, ''));
  if (isOwn || !`${path}/`.startsWith(`${basePath}/`)) return url;
  return url.slice(basePath.length).replace(/^(?!\/)/, '/');
}

export function absoluteUrl(url: string, archive: Archive): string {
  return isRootPath(url) ? archive.settings.siteUrl + withoutBase(url, archive) : url;
}
