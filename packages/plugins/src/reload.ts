import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { PluginFiles } from './plugin-files.js';

// State at module level, because it mirrors Node's own: a thread never forgets a module or a hook.
const firstVersions = new Map<string, string>();
let isHooked = false;

/** Hands a module's version on to the local files that it imports, so that they load anew too. */
const hook = `export async function resolve(specifier, context, next) {
  const result = await next(specifier, context);
  const version = /\\?stampwork=\\w+$/.exec(context.parentURL ?? '');
  const isLocal = /^file:[^?]*$/.test(result.url) && !result.url.includes('/node_modules/');
  return version && isLocal ? { ...result, url: result.url + version[0] } : result;
}`;

/**
 * A URL that imports the plugins as they are now, even if this thread has seen an older version.
 */
export function freshUrl({ path, files, version }: PluginFiles): string {
  const { href } = pathToFileURL(path);
  if (!firstVersions.has(path)) firstVersions.set(path, version);
  if (firstVersions.get(path) === version) return href;
  if (!isHooked) register(`data:text/javascript,${encodeURIComponent(hook)}`);
  isHooked = true;
  for (const file of files) delete createRequire(path).cache[file];
  return `${href}?stampwork=${version}`;
}
