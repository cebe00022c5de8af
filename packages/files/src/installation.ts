import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hash } from './hash.js';

/** The folder of the `stampwork` package, which holds this code as source or as its bundle. */
function ownFolder(from = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(from, 'packages/theme')) || dirname(from) === from
    ? from
    : ownFolder(dirname(from));
}

export function defaultTheme(): string {
  return join(ownFolder(), 'packages/theme');
}

/** The bundled module that a thread runs. */
export function workerFile(name = 'worker'): string {
  return join(ownFolder(), `dist/${name}.js`);
}

export function version(): string {
  return JSON.parse(readFileSync(join(ownFolder(), 'package.json'), 'utf8')).version;
}

/** Changes whenever Stampwork's code, a library below it, or Node's Unicode data does. */
export function installedVersions(): string {
  const code = dirname(workerFile());
  const files = readdirSync(code).filter((name) => name.endsWith('.js'));
  const packages = new Map<string, string>();
  addPackage(ownFolder(), packages);
  // The name of a chunk holds a hash of its code, so only the entry points are read.
  const sources = files
    .sort()
    .map((name) => (/-[A-Z\d]{8}\.js$/.test(name) ? name : readFileSync(join(code, name))));
  return hash(process.version, ...sources, ...[...packages.values()].sort());
}

/** The real folder of a package as code in `from` would find it. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return realpathSync.native(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

/** Notes the version of a package and of all that it depends on, by folder. */
export function addPackage(folder: string, packages: Map<string, string>): void {
  if (packages.has(folder)) return;
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  packages.set(folder, `${manifest.name}@${manifest.version}`);
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    const found = name.startsWith('@types/') ? undefined : findPackage(name, folder);
    if (found) addPackage(found, packages);
  }
}
