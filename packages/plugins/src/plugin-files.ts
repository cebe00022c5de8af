import { readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { addPackage, findPackage, hash } from '@stampwork/files';

export const pluginsFile = 'site/plugins.mjs';

/** A site's `plugins.mjs`, as plain data. */
export interface PluginFiles {
  path: string;
  /** It, and every local file that it leads to. */
  files: string[];
  /** Changes with any of those files, and with the version of any package that they import. */
  version: string;
}

/** Finds more than the real imports, which only makes the cache more careful. */
const specifiers =
  /\b(?:from|import|require|new URL|readFile(?:Sync)?)\s*\(?\s*(['"`])([^'"`\n]+)\1/g;

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

export function findPluginFiles(root: string): PluginFiles | undefined {
  const path = join(root, pluginsFile);
  if (!isFile(path)) return undefined;
  const files = new Set([path]);
  const packages = new Map<string, string>();
  const contents: Buffer[] = [];

  for (const file of files) {
    const bytes = readFileSync(file);
    contents.push(bytes);
    if (!/\.[cm]?[jt]s$/.test(file)) continue;
    for (const [, , specifier = ''] of bytes.toString().matchAll(specifiers)) {
      if (isBuiltin(specifier)) continue;
      const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
      const folder = name && findPackage(name, dirname(file));
      if (folder) addPackage(folder, packages);
      // A package that is only linked in changes without a new version, so it counts as local.
      if (folder?.split(sep).includes('node_modules')) continue;
      const local = [
        resolveFrom(file, specifier),
        resolve(dirname(file), specifier),
        resolve(root, specifier),
      ].find(isFile);
      if (local) files.add(local);
    }
  }
  return {
    path,
    files: [...files],
    version: hash('', ...contents, ...[...packages.values()].sort()),
  };
}

function resolveFrom(file: string, specifier: string): string {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return '';
  }
}
