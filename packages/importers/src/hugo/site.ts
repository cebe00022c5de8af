import { memoize } from '@stampwork/cache';
import { createDateReader, type DateReader } from '@stampwork/files';
import { merge, type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { ReadOptions } from '../model.js';
import type { SourceFolder } from '../source-folder.js';
import { type Config, isOn, readConfig } from './config.js';
import { deploysFuturePosts } from './deployment.js';
import { type Component, findFiles, type MountedFile } from './mounts.js';

export interface Language {
  code: string;
  /** Such as `/de`, or empty. */
  prefix: string;
  /** The site's settings, with this language's own over them. */
  values: Table;
  isDisabled: boolean;
}

/** What all the steps of an import from Hugo need to know. */
export interface HugoSite extends Config {
  source: SourceFolder;
  now: number;
  /** Whether posts were published before their dates. */
  buildsFuture: boolean;
  baseUrl: string | undefined;
  timeZone: string | undefined;
  readDate: DateReader;
  /** The default one first. */
  languages: [Language, ...Language[]];
  /** The files of one kind, from the site and then from its themes. */
  filesOf(component: Component): MountedFile[];
  /** Those that are no part of the imported site. */
  omittedOf(component: Component): MountedFile[];
}

export function openHugoSite(source: SourceFolder, { baseUrl, now }: ReadOptions): HugoSite {
  const config = readConfig(source);
  const languages = languagesOf(config.values);
  const timeZone = [textOf(config.values.timezone)].find(isTimeZone);
  const found = memoize((kind: Component) => findFiles(kind, source, config, languages));
  return {
    ...config,
    source,
    now: now.getTime(),
    buildsFuture: isOn(config.values.buildfuture) || deploysFuturePosts(source),
    baseUrl: baseUrl ?? textOf(languages[0].values.baseurl)?.replace(/^\/\//, 'https://'),
    timeZone,
    readDate: createDateReader(timeZone ?? 'UTC'),
    languages,
    filesOf: memoize((kind: Component) => found(kind).filter(({ omitted }) => !omitted)),
    omittedOf: (kind) => found(kind).filter(({ omitted }) => omitted),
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

function isTimeZone(name: string | undefined): boolean {
  try {
    return Boolean(name && new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}
