import { posix } from 'node:path';
import { trimSlashes } from '@stampwork/urls';
import picomatch from 'picomatch';
import { textsOf } from '../../markdown/site/values.js';
import type { SourceFolder } from '../../source-folder.js';
import type { Config } from './config.js';

/** A file that Jekyll reads. */
export interface BuiltFile {
  path: string;
  /** Its collection, and that collection's folder: `posts`, and `_posts` or `news/_drafts`. */
  collection?: { label: string; folder: string };
}

const defaultExcludes = [
  'gemfiles',
  'Gemfile',
  'node_modules',
  'vendor/bundle/',
  'vendor/cache/',
  'vendor/gems/',
  'vendor/ruby/',
];

/** Sorts the source's files into those that Jekyll reads, and the files and folders it ignores. */
export function findBuiltFiles(
  source: SourceFolder,
  { values, folders, collections }: Config,
): { built: BuiltFile[]; ignored: string[] } {
  const included = textsOf(values.include ?? '.htaccess');
  const excluded = [...textsOf(values.exclude), ...defaultExcludes];
  const isIncluded = matcherOf(included);
  const isExcluded = matcherOf(excluded.filter((pattern) => !included.includes(pattern)));

  function labelOf(path: string): string | undefined {
    const name = posix.basename(path);
    if (name === '_posts' || name === '_drafts') {
      return !folders.collections || path.startsWith(`${folders.collections}/`)
        ? 'posts'
        : undefined;
    }
    const label = name.slice(1);
    const isCollection = path === posix.join(folders.collections, `_${label}`);
    return isCollection && collections.has(label) ? label : undefined;
  }

  function isIgnored(path: string, isFolder: boolean): boolean {
    const name = posix.basename(path);
    if (path === folders.output || name.endsWith('.')) return true;
    if (isIncluded(name)) return false;
    if (isExcluded(path) || (isFolder && isExcluded(`${path}/`))) return true;
    return (
      /^[._#~]|~$/.test(name) && !(isFolder && (labelOf(path) || path === folders.collections))
    );
  }

  const built: BuiltFile[] = [];
  const ignored = new Set<string>();

  function sortFile(path: string): void {
    let collection: BuiltFile['collection'];
    let prefix = '';
    for (const name of path.split('/')) {
      prefix = posix.join(prefix, name);
      const isFolder = prefix !== path;
      if (!included.includes(path) && isIgnored(prefix, isFolder)) {
        ignored.add(prefix);
        return;
      }
      const label = isFolder && labelOf(prefix);
      if (label) collection ??= { label, folder: prefix };
    }
    built.push({ path, collection });
  }

  for (const path of source.files()) sortFile(path);
  return { built, ignored: [...ignored] };
}

/** Jekyll's test: a pattern matches as a prefix, or as a glob whose `*` also matches `/`. */
function matcherOf(patterns: string[]): (path: string) => boolean {
  const prefixes = patterns.map((pattern) => pattern.replace(/^\.?\//, '')).filter(trimSlashes);
  const isMatch = picomatch(prefixes, { bash: true, dot: true, nonegate: true });
  return (path) => prefixes.some((prefix) => path.startsWith(prefix)) || isMatch(path);
}
