import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '@stampwork/files';
import type { PluggableList } from 'unified';
import type { VFile } from 'vfile';

/** Often named in frontmatter and costly to hash, while few plugins read them. */
const media = /^\.(?:avif|gif|jpe?g|m4[av]|mov|mp[34]|ogg|opus|pdf|png|wav|web[mp])$/i;

export function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}

/** The absolute paths that plugins have added to `file.data.dependencies`. */
export function declaredDependencies(file: VFile): string[] {
  const declared: unknown = file.data.dependencies;
  const list: unknown[] = declared instanceof Set ? [...declared] : [declared].flat();
  return list.flatMap((item) => {
    if (item instanceof URL) return item.protocol === 'file:' ? fileURLToPath(item) : [];
    return typeof item === 'string' ? resolve(file.cwd, item) : [];
  });
}

/** The short strings among the options in a list of plugins. Any of them may be a path. */
export function stringsInOptions(plugins: PluggableList): string[] {
  return plugins.flatMap((item) => {
    if (Array.isArray(item)) return item.slice(1).flatMap((options) => stringsIn(options, 2));
    return typeof item === 'object' ? stringsInOptions(item.plugins ?? []) : [];
  });
}

/**
 * The files that a frontmatter value or a plugin's option names, such as `bibliography: refs.bib`.
 * Published plugins read these without declaring them. A name may start from the site's root, from
 * the file's folder, or from a folder that an option names.
 */
export function namedDependencies(file: VFile, options: readonly string[]): string[] {
  const names = [...options, ...stringsIn(file.data.matter, 2)].filter(
    (name) => /\.[a-z]\w*$/i.test(name) && !media.test(extname(name)) && !name.includes('://'),
  );
  const folders = ['', file.dirname ?? '', ...options];
  const paths = names.flatMap((name) => folders.map((folder) => resolve(file.cwd, folder, name)));
  return [...new Set(paths)].filter(isFile);
}

function stringsIn(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return /^[^\n\0]{1,1000}$/.test(value) ? [value] : [];
  if (typeof value !== 'object' || value === null || depth === 0) return [];
  return Object.values(value).flatMap((inner) => stringsIn(inner, depth - 1));
}
