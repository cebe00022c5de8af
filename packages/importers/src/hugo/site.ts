import { createDateReader, type DateReader } from '@stampwork/files';
import { type FoundFile, filesIn } from '../markdown/site/other-files.js';
import { merge, type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { ReadOptions } from '../plan.js';
import type { SourceFolder } from '../source-folder.js';
import { type Config, isOn, readConfig, valueAt } from './config.js';

export interface Language {
  code: string;
  /** Such as `/de`, or empty. */
  prefix: string;
  /** The site's settings, with this language's own over them. */
  values: Table;
  isDisabled: boolean;
}

/** A file in one of Hugo's folders, such as `content` or `layouts`. */
export interface MountedFile extends FoundFile {
  /** The language whose own folder it is in. */
  language?: string;
}

/** What all the steps of an import from Hugo need to know. */
export interface HugoSite extends Config {
  source: SourceFolder;
  now: number;
  baseUrl: string | undefined;
  timeZone: string | undefined;
  readDate: DateReader;
  /** The default one first. */
  languages: [Language, ...Language[]];
  /** The files of one kind, from the site and then from its themes. */
  filesOf(component: Component): MountedFile[];
}

type Component = 'assets' | 'content' | 'data' | 'i18n' | 'layouts' | 'static';

const folderKeys: Record<Component, string> = {
  assets: 'assetdir',
  content: 'contentdir',
  data: 'datadir',
  i18n: 'i18ndir',
  layouts: 'layoutdir',
  static: 'staticdir',
};

export function openHugoSite(source: SourceFolder, { baseUrl, now }: ReadOptions): HugoSite {
  const config = readConfig(source);
  const languages = languagesOf(config.values);
  const timeZone = [textOf(config.values.timezone)].find(isTimeZone);
  const found = new Map<Component, MountedFile[]>();
  return {
    ...config,
    source,
    now: now.getTime(),
    baseUrl: baseUrl ?? textOf(languages[0].values.baseurl)?.replace(/^\/\//, 'https://'),
    timeZone,
    readDate: createDateReader(timeZone ?? 'UTC'),
    languages,
    filesOf(component) {
      const files = found.get(component) ?? findFiles(source, config, languages, component);
      found.set(component, files);
      return files;
    },
  };
}

function languagesOf(values: Table): HugoSite['languages'] {
  const tables = tableOf(values.languages);
  const named = textOf(values.defaultcontentlanguage)?.toLowerCase() ?? 'en';
  const codes = Object.keys(tables);
  const first = codes.length === 0 || codes.includes(named) ? named : (codes[0] ?? named);
  const disabled = textsOf(values.disablelanguages).map((code) => code.toLowerCase());
  const inSubdir = isOn(values.defaultcontentlanguageinsubdir);

  function toLanguage(code: string): Language {
    const own = tableOf(tables[code]);
    return {
      code,
      prefix: code !== first || inSubdir ? `/${code}` : '',
      values: merge(values, own),
      isDisabled: disabled.includes(code) || isOn(own.disabled),
    };
  }

  return [toLanguage(first), ...codes.filter((code) => code !== first).map(toLanguage)];
}

function findFiles(
  source: SourceFolder,
  { values, themes }: Config,
  languages: readonly Language[],
  component: Component,
): MountedFile[] {
  const mounts = [valueAt(values, 'module.mounts') ?? []]
    .flat()
    .map(tableOf)
    .filter(({ target }) => String(target).split('/')[0] === component);
  const mounted = mounts.flatMap((mount) => {
    const language = textsOf(mount.lang ?? valueAt(mount, 'sites.matrix.languages'))[0];
    const target = String(mount.target).slice(component.length + 1);
    return filesIn(source, String(mount.source), target).map((file) => ({ ...file, language }));
  });

  const folders = languages.map(({ values: own }) =>
    textsOf(own[folderKeys[component]] ?? component),
  );
  const isShared = (folder: string): boolean => folders.every((own) => own.includes(folder));
  const usual = languages.flatMap(({ code }, index) =>
    (folders[index] ?? [])
      .filter((folder) => folders.findIndex((own) => own.includes(folder)) === index)
      .flatMap((folder) => {
        const inner = folders.flat().filter((other) => other.startsWith(`${folder}/`));
        return filesIn(source, folder)
          .filter(({ from }) => !inner.some((other) => from.startsWith(`${other}/`)))
          .map((file) => ({ ...file, language: isShared(folder) ? undefined : code }));
      }),
  );
  const inherited = themes.flatMap((theme) => filesIn(source, `${theme}/${component}`));
  return [...(mounts.length > 0 ? mounted : usual), ...inherited];
}

function isTimeZone(name: string | undefined): boolean {
  try {
    return Boolean(name && new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}
