import { createDateReader, type DateReader } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { readDataFile } from '../markdown/site/data-file.js';
import { type FoundFile, filesIn } from '../markdown/site/other-files.js';
import { merge, type Table, tableOf, textOf } from '../markdown/site/values.js';
import type { ReadOptions } from '../model.js';
import type { SourceFolder } from '../source-folder.js';

export interface Language {
  code: string;
  /** Such as `/de`, or empty. */
  prefix: string;
  /** Its title, description, feeds, taxonomies and translations. It inherits none of them. */
  values: Table;
}

/** What all the steps of an import from Zola need to know. */
export interface ZolaSite {
  source: SourceFolder;
  /** The file of the settings. */
  file: string;
  values: Table;
  baseUrl: string | undefined;
  readDate: DateReader;
  /** The default one first. */
  languages: [Language, ...Language[]];
  /** The name of the theme, if the site has one that is not in the source. */
  missingTheme: string | undefined;
  /** The files of one folder, from the site and then from its theme. */
  filesOf(folder: 'static' | 'templates'): FoundFile[];
}

export function openZolaSite(source: SourceFolder, { baseUrl }: ReadOptions): ZolaSite {
  const file = ['zola.toml', 'config.toml'].find(source.isFile);
  if (!file) {
    throw new ProblemError(
      "This folder has no `zola.toml` or `config.toml`. Name the folder that holds the site's settings.",
      { rule: 'import-source' },
    );
  }
  const own = tableOf(readDataFile(source, file));
  const theme = textOf(own.theme);
  const themeFile = `themes/${theme}/theme.toml`;
  const hasTheme = theme !== undefined && source.isFile(themeFile);
  const values = merge(
    hasTheme ? { extra: tableOf(readDataFile(source, themeFile)).extra } : {},
    own,
  );
  const tops = hasTheme ? ['.', `themes/${theme}`] : ['.'];
  return {
    source,
    file,
    values,
    baseUrl: baseUrl ?? textOf(values.base_url),
    readDate: createDateReader('UTC'),
    languages: languagesOf(values),
    missingTheme: hasTheme ? undefined : theme,
    filesOf: (folder) => tops.flatMap((top) => filesIn(source, `${top}/${folder}`)),
  };
}

function languagesOf(values: Table): ZolaSite['languages'] {
  const first = textOf(values.default_language) ?? 'en';
  // Before 0.14, `languages` was a list of tables with a `code`.
  const { [first]: main, ...others }: Table = Array.isArray(values.languages)
    ? Object.fromEntries(values.languages.map((one) => [tableOf(one).code, one]))
    : tableOf(values.languages);
  return [
    { code: first, prefix: '', values: merge(values, tableOf(main)) },
    ...Object.entries(others).map(([code, own]) => ({
      code,
      prefix: `/${code}`,
      values: tableOf(own),
    })),
  ];
}
