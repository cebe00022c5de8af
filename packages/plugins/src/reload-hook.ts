// Module hooks for `node:module`'s `register`. Node never runs one URL twice, so these give a new
// URL to each local file of the plugins when any of them has changed.
import type { ResolveHook } from 'node:module';

export interface Reload {
  version: string;
  urls: string[];
}

const versions = new Map<string, string>();

export function initialize({ version, urls }: Reload): void {
  for (const url of urls) versions.set(url, version);
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const result = await next(specifier, context);
  const version = versions.get(result.url);
  return version ? { ...result, url: `${result.url}?stampwork=${version}` } : result;
};
