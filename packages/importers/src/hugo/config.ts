import { posix } from 'node:path';
import { ProblemError } from '@stampwork/problems';
import { dataExtension, readDataFile } from '../markdown/site/data-file.js';
import { isTable, merge, type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { SourceFolder } from '../source-folder.js';
import { deployedWith } from './deployment.js';

/** Hugo's settings as it read them for the deployed site, with every key in lower case. */
export interface Config {
  /** The first file that they came from. */
  file: string;
  values: Table;
  /** The themes and modules that are in the source, the one that wins first. */
  themes: { folder: string; mounts: Table[] }[];
  /** The names of those that are not. */
  missingThemes: string[];
}

const mainFiles = ['hugo', 'config'].flatMap((name) =>
  ['toml', 'yaml', 'yml', 'json'].map((extension) => `${name}.${extension}`),
);

export function readConfig(source: SourceFolder): Config {
  const environment = deployedWith('-e|--environment', source) ?? 'production';
  const named = deployedWith('--config', source)?.split(',').filter(source.isFile);
  const files = configFilesIn(source, '', environment, named);
  const [file] = files;
  if (!file) {
    throw new ProblemError(
      "This folder has no `hugo.toml`, `config.toml` or `config/_default/`. Name the folder that holds the site's settings.",
      { rule: 'import-source' },
    );
  }
  const own = { ...readValues(source, files), environment } as Table;
  const themes: Config['themes'] = [];
  const missingThemes: string[] = [];
  let inherited: Table = {};

  function addThemes(values: Table): void {
    const imports = [valueAt(values, 'module.imports') ?? []].flat().map(tableOf);
    for (const module of [...imports, ...textsOf(values.theme).map((path): Table => ({ path }))]) {
      const name = textOf(module.path);
      if (!name || isOn(module.disable) || isOn(module.nomounts)) continue;
      const top = textOf(own.themesdir) ?? 'themes';
      const folders = [`${top}/${name}`, `_vendor/${name}`, `${top}/${posix.basename(name)}`];
      const folder = folders.find((one) => source.names(one).some((inner) => inner !== '.git'));
      if (!folder) missingThemes.push(name);
      if (!folder || themes.some((theme) => theme.folder === folder)) continue;
      const theirs = readValues(source, configFilesIn(source, folder, environment));
      themes.push({ folder, mounts: mountsIn(module.mounts ? module : theirs.module) });
      inherited = merge({ params: theirs.params, outputformats: theirs.outputformats }, inherited);
      addThemes(theirs);
    }
  }

  addThemes(own);
  return { file, values: merge(inherited, own), themes, missingThemes };
}

export function mountsIn(module: unknown): Table[] {
  return [tableOf(module).mounts ?? []].flat().map(tableOf);
}

/** The value at a dotted path of lower-case keys. */
export function valueAt(values: Table, path: string): unknown {
  return path.split('.').reduce<unknown>((table, key) => tableOf(table)[key], values);
}

/** Whether a switch is on. Hugo takes `"true"` for `true`. */
export function isOn(value: unknown, byDefault = false): boolean {
  return value === undefined
    ? byDefault
    : String(value).toLowerCase() !== 'false' && Boolean(value);
}

/** The files of settings, the one that wins last. Those that are `named` replace the main one. */
function configFilesIn(
  source: SourceFolder,
  folder: string,
  environment: string,
  named: string[] = [],
): string[] {
  const main = mainFiles.map((name) => posix.join(folder, name)).find(source.isFile);
  const split = ['_default', environment].flatMap((name) =>
    source.files(posix.join(folder, 'config', name)),
  );
  return [...(named[0] ? named : [main ?? '']), ...split].filter((one) => dataExtension.test(one));
}

function readValues(source: SourceFolder, files: readonly string[]): Table {
  return files.map((file) => nest(file, lowerKeys(readDataFile(source, file)))).reduce(merge, {});
}

/** Puts a file's values where its name says: `menus.de.toml` holds `languages.de.menus`. */
function nest(file: string, content: unknown): Table {
  if (!/(?:^|\/)config\/[^/]+\//.test(file)) return tableOf(content);
  const [key = '', language] = posix.basename(file).toLowerCase().split('.').slice(0, -1);
  const isMain = key === 'hugo' || key === 'config';
  const [only, ...others] = Object.keys(tableOf(content));
  const isWrapped = only === key && others.length === 0;
  const values =
    isMain || isWrapped || (key === 'languages' && language)
      ? tableOf(content)
      : { [key]: content };
  return language ? { languages: { [language]: values } } : values;
}

export function lowerKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(lowerKeys);
  if (!isTable(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.toLowerCase(), lowerKeys(item)]),
  );
}
