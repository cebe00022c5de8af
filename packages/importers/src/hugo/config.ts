import { posix } from 'node:path';
import { ProblemError } from '@stampwork/problems';
import { dataExtension, readDataFile } from '../markdown/site/data-file.js';
import { isTable, merge, type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { SourceFolder } from '../source-folder.js';

/** Hugo's settings as it reads them for production, with every key in lower case. */
export interface Config {
  /** The first file that they came from. */
  file: string;
  values: Table;
  /** The folders of the themes and modules that are in the source, the one that wins first. */
  themes: string[];
  /** The names of those that are not. */
  missingThemes: string[];
}

const mainFiles = ['hugo', 'config'].flatMap((name) =>
  ['toml', 'yaml', 'yml', 'json'].map((extension) => `${name}.${extension}`),
);

export function readConfig(source: SourceFolder): Config {
  const [file] = configFilesIn(source, '');
  if (!file) {
    throw new ProblemError(
      "This folder has no `hugo.toml`, `config.toml` or `config/_default/`. Name the folder that holds the site's settings.",
      { rule: 'import-source' },
    );
  }
  const own = readValues(source, '');
  const themes: string[] = [];
  const missingThemes: string[] = [];
  let inherited: Table = {};

  function addThemes(values: Table): void {
    const imports = [valueAt(values, 'module.imports') ?? []].flat();
    for (const name of textsOf([...imports.map((one) => tableOf(one).path), values.theme].flat())) {
      const top = textOf(own.themesdir) ?? 'themes';
      const folders = [`${top}/${name}`, `_vendor/${name}`, `${top}/${posix.basename(name)}`];
      const folder = folders.find((one) => source.names(one).some((inner) => inner !== '.git'));
      if (!folder) missingThemes.push(name);
      if (!folder || themes.includes(folder)) continue;
      themes.push(folder);
      const theirs = readValues(source, folder);
      inherited = merge({ params: theirs.params, outputformats: theirs.outputformats }, inherited);
      addThemes(theirs);
    }
  }

  addThemes(own);
  return { file, values: merge(inherited, own), themes, missingThemes };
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

function configFilesIn(source: SourceFolder, folder: string): string[] {
  const main = mainFiles.map((name) => posix.join(folder, name)).find(source.isFile);
  const split = ['_default', 'production'].flatMap((environment) =>
    source.files(posix.join(folder, 'config', environment)),
  );
  return [...(main ? [main] : []), ...split.filter((file) => dataExtension.test(file))];
}

function readValues(source: SourceFolder, folder: string): Table {
  const tables = configFilesIn(source, folder).map((file) =>
    nest(file, lowerKeys(readDataFile(source, file))),
  );
  return tables.reduce(merge, {});
}

/** Puts a file's values where its name says: `menus.de.toml` holds `languages.de.menus`. */
function nest(file: string, content: unknown): Table {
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

function lowerKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(lowerKeys);
  if (!isTable(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.toLowerCase(), lowerKeys(item)]),
  );
}
