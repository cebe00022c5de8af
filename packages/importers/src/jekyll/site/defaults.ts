import picomatch from 'picomatch';
import { merge, type Table, tableOf, textOf } from '../../markdown/site/values.js';
import type { Config } from './config.js';

/** The frontmatter that `defaults` gives to a path. `type` is a collection, `pages` or `drafts`. */
export type Defaults = (path: string, type: string | undefined) => Table;

export function readDefaults({ values, folders }: Config): Defaults {
  const container = folders.collections && `${folders.collections}/`;
  const shorten = (path: string): string =>
    path.startsWith(container) ? path.slice(container.length) : path;

  const sets = (Array.isArray(values.defaults) ? values.defaults : []).map((set) => {
    const scope = tableOf(tableOf(set).scope);
    const path = shorten(textOf(scope.path)?.replace(/^\//, '') ?? '');
    const covers = path.includes('*')
      ? picomatch([path, `${path}/**`])
      : (file: string) => file.startsWith(path);
    const type = textOf(scope.type)?.replace(/^(?:page|post|draft)$/, '$&s');
    return { path, type, covers, values: tableOf(tableOf(set).values) };
  });
  // A longer path wins, then a scope that names a type, then the later one.
  sets.sort((a, b) => a.path.length - b.path.length || Number(!!a.type) - Number(!!b.type));

  return (path, type) =>
    sets
      .filter((set) => (!set.type || set.type === type) && set.covers(shorten(path)))
      .reduce((merged, set) => merge(merged, set.values), {});
}
