import { existsSync, realpathSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { workerFile } from '@stampwork/files';
import { type PluginFiles, scanModule } from './plugin-files.js';
import type { Reload } from './reload-hook.js';

interface Imported {
  version: string;
  exports: Promise<{ default?: unknown }>;
}

/** The last import of each path. It is at module level because Node's own cache of modules is. */
const imported = new Map<string, Imported>();

/** Imports a module of the site, such as a data file, as it is now. `file` is from the root. */
export function importSiteModule(root: string, file: string): Imported['exports'] {
  return importFresh(scanModule(root, file));
}

/** Imports a module as it is now, even if this thread has imported an older version. */
export function importFresh(source: PluginFiles): Imported['exports'] {
  const { path, version } = source;
  const last = imported.get(path);
  if (last?.version === version) return last.exports;
  if (last) invalidate(source);
  const exports = path.endsWith('.mjs')
    ? import(/* @vite-ignore */ `${pathToFileURL(path)}${last ? `?stampwork=${version}` : ''}`)
    : importCompiled(path);
  imported.set(path, { version, exports });
  return exports;
}

/** Makes the next import of each local file run it again. */
function invalidate({ path, files, version }: PluginFiles): void {
  const paths = files.map((file) => realpathSync(file));
  for (const file of paths) delete createRequire(path).cache[file];
  const data: Reload = { version, urls: paths.map((file) => pathToFileURL(file).href) };
  register(pathToFileURL(workerFile('reload-hook')), { data });
}

/** Imports TypeScript, or a `.js` file whatever the `type` of the site's `package.json`. */
async function importCompiled(path: string): Imported['exports'] {
  const { createJiti } = await import('jiti');
  const packages = join(path, '../../node_modules');
  const fsCache = existsSync(packages) && join(packages, '.cache/jiti');
  const exports = await createJiti(path, { fsCache, moduleCache: false }).import<object>(path);
  // Where there is no default export, jiti offers the named ones in its place.
  return Object.hasOwn(exports, '__esModule') && !Object.hasOwn(exports, 'default') ? {} : exports;
}

/** Imports a package as the module at `path` would. Node alone resolves only from our own files. */
export async function importPackage(name: string, path: string): Imported['exports'] {
  const { createJiti } = await import('jiti');
  return import(/* @vite-ignore */ createJiti(path, { fsCache: false }).esmResolve(name));
}
