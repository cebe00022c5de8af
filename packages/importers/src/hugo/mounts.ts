/** Hugo reads each kind of file from folders that are mounted: the usual ones, or those in `module.mounts`. */

import { posix } from 'node:path';
import { type FoundFile, filesIn } from '../markdown/site/other-files.js';
import { type Table, textsOf } from '../markdown/site/values.js';
import type { SourceFolder } from '../source-folder.js';
import { type Config, mountsIn, valueAt } from './config.js';
import { covers, defaultOf } from './dimensions.js';
import { admits, excludes } from './globs.js';

/** A file in one of Hugo's folders, such as `content` or `layouts`. */
export interface MountedFile extends FoundFile {
  /** The language whose own folder it is in. */
  language?: string;
  /** Why it is no part of the imported site: its mount's filter, or the sites that it is for. */
  omitted?: 'filter' | 'site';
}

/** A language's code, and the settings that hold for it. */
interface Language {
  code: string;
  values: Table;
}

const folderKeys = {
  assets: 'assetdir',
  content: 'contentdir',
  data: 'datadir',
  i18n: 'i18ndir',
  layouts: 'layoutdir',
  static: 'staticdir',
};

export type Component = keyof typeof folderKeys;

/** The part of a name such as `tea._role_member_.md` that says which sites the file is for. */
const identifier = /\._(role|version)_([^/]+?)_(?=\.[^/]+$)/gi;

/** The files of one kind, from the site and then from its themes. */
export function findFiles(
  component: Component,
  source: SourceFolder,
  { values, themes }: Config,
  languages: readonly Language[],
): MountedFile[] {
  const isOfKind = ({ target }: Table): boolean =>
    posix.join('.', String(target)).split('/')[0] === component;

  function filesOfMount(mount: Table, top = ''): MountedFile[] {
    const folder = posix.join(top, String(mount.source));
    const target = posix.relative(component, posix.join('.', String(mount.target)));
    const covered = languages.filter(({ code }) => covers(mount.sites, code, values));
    const isShared = !valueAt(mount, 'sites.matrix.languages') || covered.length > 1;
    const language = textsOf(mount.lang)[0] ?? (isShared ? undefined : covered[0]?.code);
    return filesIn(source, folder, target).map((file): MountedFile => {
      if (covered.length === 0) return { ...file, omitted: 'site' };
      const inner = posix.relative(folder, file.from) || posix.basename(file.from);
      return passesFilter(inner, mount) ? { ...file, language } : { ...file, omitted: 'filter' };
    });
  }

  const own = mountsIn(values.module).filter(isOfKind);
  const inherited = themes.flatMap(({ folder, mounts }) =>
    (mounts[0] ? mounts.filter(isOfKind) : [{ source: component, target: component }]).flatMap(
      (mount) => filesOfMount(mount, folder),
    ),
  );
  const files = own[0]
    ? own.flatMap((mount) => filesOfMount(mount))
    : usualFiles(component, source, languages);
  return component === 'content'
    ? readIdentifiers([...files, ...inherited], values)
    : [...files, ...inherited];
}

/** The files in the folders that settings such as `contentDir` name, for the site or for a language. */
function usualFiles(
  component: Component,
  source: SourceFolder,
  languages: readonly Language[],
): MountedFile[] {
  const folders = languages.map(({ values }) =>
    textsOf(values[folderKeys[component]] ?? component),
  );
  const isShared = (folder: string): boolean => folders.every((own) => own.includes(folder));
  return languages.flatMap(({ code }, index) =>
    (folders[index] ?? [])
      .filter((folder) => folders.findIndex((own) => own.includes(folder)) === index)
      .flatMap((folder) => {
        const inner = folders.flat().filter((other) => other.startsWith(`${folder}/`));
        return filesIn(source, folder)
          .filter(({ from }) => !inner.some((other) => from.startsWith(`${other}/`)))
          .map((file) => ({ ...file, language: isShared(folder) ? undefined : code }));
      }),
  );
}

/** Whether a path within a mount passes `files`, or the older `excludeFiles` and `includeFiles`. */
function passesFilter(path: string, { files, excludefiles, includefiles }: Table): boolean {
  const globs = [
    ...textsOf(excludefiles).map((glob) => `! ${glob}`),
    ...textsOf(files),
    ...textsOf(includefiles),
  ].map((glob) => glob.replace(/^(! )?\/?/, '$1/'));
  // Hugo only looks into a folder that is admitted, or that a glob leads through.
  const ofFolders = globs.flatMap((glob) => (excludes(glob) ? glob : [glob, ...foldersOf(glob)]));
  return admits(globs, `/${path}`) && foldersOf(`/${path}`).every((one) => admits(ofFolders, one));
}

function foldersOf(path: string): string[] {
  return [...path.matchAll(/(?<!^)\/(?![^{]*\})/g)].map(({ index }) => path.slice(0, index));
}

/** Omits the files whose names give another role or version, and the bundles that lose their page so. */
function readIdentifiers(files: readonly MountedFile[], values: Table): MountedFile[] {
  const read = files.map((file): MountedFile => {
    const isOthers = [...file.path.toLowerCase().matchAll(identifier)].some(
      ([, dimension, name]) => name !== defaultOf(dimension as 'role' | 'version', values),
    );
    return {
      ...file,
      path: file.path.replace(identifier, '').replace(/\._language_([\w-]+?)_(?=\.\w+$)/i, '.$1'),
      ...(isOthers && { omitted: 'site' }),
    };
  });
  const bundlesWith = (omitted: MountedFile['omitted']): string[] =>
    read
      .filter((file) => file.omitted === omitted && /\/index\.[^/]+$/.test(file.path))
      .map(({ from }) => `${posix.dirname(from)}/`);
  const kept = new Set(bundlesWith(undefined));
  const lost = bundlesWith('site').filter((folder) => !kept.has(folder));
  return read.map((file) =>
    lost.some((folder) => file.from.startsWith(folder)) ? { ...file, omitted: 'site' } : file,
  );
}
