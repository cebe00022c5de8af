import type { Settings } from '@stampwork/settings';
import { isRootPath, splitUrl } from '@stampwork/urls';
import type { Plan } from './plan.js';

interface Site {
  settings: Pick<Settings, 'basePath' | 'siteUrl'>;
  plan: Pick<Plan, 'find'>;
}

/** Takes off a base path that the author typed, so that it is not added twice. */
export function withoutBase(url: string, { settings: { basePath }, plan }: Site): string {
  if (!basePath || !url.startsWith(basePath)) return url;
  const [path] = splitUrl(url);
  // A site at `/blog/` may have a section `/blog/` of its own.
  if (plan.find(path) || !`${path}/`.startsWith(`${basePath}/`)) return url;
  return url.slice(basePath.length).replace(/^(?!\/)/, '/');
}

export function absoluteUrl(url: string, site: Site): string {
  return isRootPath(url) ? site.settings.siteUrl + withoutBase(url, site) : url;
}
