import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { addPackage, findPackage, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { isFile } from './dependencies.js';

/** The usual name of the plugins file, from the site's root. */
export const pluginsFile = 'site/plugins.mjs';

/** Every name that it may have. */
export const pluginsFileNames = [pluginsFile, 'site/plugins.js', 'site/plugins.ts'];

/** A site's plugins file and what it imports, as plain data. */
export interface PluginFiles {
  /** From the site's root. */
  file: string;
  path: string;
  /** The paths of it, and of every local file that it leads to. */
  files: string[];
  /** Changes with any of those files, and with the version of any package that they import. */
  version: string;
}

/** A package name that may stand for its plugin in a list, as it may in Astro and Next. */
export const pluginName = /^(?=.*re(?:mark|hype))[@\w][\w./-]*$/;

// What a module imports or reads, or lists by name. A false match only empties the cache sooner.
const loaded = /\b(?:from|import|require|new URL|readFile(?:Sync)?)\s*\(?\s*['"`]([^'"`\n]+)['"`]/;
const listed = /['"`]([@\w./-]{0,100}re(?:mark|hype)[\w./-]*)['"`]/;
const specifiers = new RegExp(`${loaded.source}|${listed.source}`, 'g');

/** Names that an author may well try. Such a file would otherwise be ignored without a word. */
const mistakenNames = ['site/plugins.mts', 'site/plugins.cjs', 'site/plugins.cts'];

/** Finds the plugins file, without running it. Throws a `ProblemError` if it is in doubt. */
export function findPluginFiles(root: string): PluginFiles | undefined {
  const [file, other] = pluginsFileNames.filter((name) => isFile(join(root, name)));
  if (!file) {
    const mistaken = mistakenNames.find((name) => isFile(join(root, name)));
    if (!mistaken) return undefined;
    throw new ProblemError(
      'Plugins are not read from a file of this name. Call it `plugins.mjs`, `plugins.js` or `plugins.ts`.',
      { rule: 'bad-plugins-file', file: mistaken },
    );
  }
  if (other) {
    throw new ProblemError(
      `\`${file}\` lists plugins too, and a site has one such file. Merge the two, and delete one.`,
      { rule: 'bad-plugins-file', file: other },
    );
  }
  return scanModule(root, file);
}

/** Finds the local files and the packages that a site's module imports, at any depth. */
export function scanModule(root: string, file: string): PluginFiles {
  const path = join(root, file);
  const files = new Set([path]);
  const packages = new Map<string, string>();
  const contents: Buffer[] = [];

  for (const importer of files) {
    const bytes = readFileSync(importer);
    contents.push(bytes);
    if (!/\.[cm]?[jt]s$/.test(importer)) continue;
    for (const [, imported, specifier = imported ?? ''] of bytes.toString().matchAll(specifiers)) {
      if (isBuiltin(specifier)) continue;
      const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
      const folder = name && findPackage(name, dirname(importer));
      if (folder) addPackage(folder, packages);
      // A package that is only linked in changes without a new version, so it counts as local.
      if (folder?.split(sep).includes('node_modules')) continue;
      const local = candidates(specifier, importer, root).find(isFile);
      if (local) files.add(local);
    }
  }
  return {
    file,
    path,
    files: [...files],
    version: hash(file, ...contents, ...[...packages.values()].sort()),
  };
}

/** The paths that a specifier may stand for: to Node, to TypeScript, or to `readFile`. */
function candidates(specifier: string, importer: string, root: string): string[] {
  const beside = resolve(dirname(importer), specifier);
  return [
    resolveFrom(importer, specifier),
    beside,
    beside.replace(/js$/, 'ts'),
    ...['.ts', '.mts', '.mjs', '/index.ts'].map((ending) => beside + ending),
    resolve(root, specifier),
  ];
}

function resolveFrom(importer: string, specifier: string): string {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return '';
  }
}
