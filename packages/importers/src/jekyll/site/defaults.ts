import picomatch from 'picomatch';
import type { Config } from './config.js';
import { type Data, mergeData, toData, toText } from './values.js';

/** The frontmatter that `defaults` gives to a path. `type` is a collection, `pages` or `drafts`. */
export type Defaults = (path: string, type: string | undefined) => Data;

export function readDefaults({ values, folders }: Config): Defaults {
  const container = folders.collections && `${folders.collections}/`;
  const shorten = (path: string): string =>
    path.startsWith(container) ? path.slice(container.length) : path;

  const sets = (Array.isArray(values.defaults) ? values.defaults : []).map((set) => {
    const scope = toData(toData(set).scope);
    const path = shorten(toText(scope.path)?.replace(/^\//, '') ?? '');
    const covers = path.includes('*')
      ? picomatch([path, `${path}/**`])
      : (file: string) => file.startsWith(path);
    const type = toText(scope.type)?.replace(/^(?:page|post|draft)$/, '$&s');
    return { path, type, covers, values: toData(toData(set).values) };
  });
  // A longer path wins, then a scope that names a type, then the later one.
  sets.sort((a, b) => a.path.length - b.path.length || Number(!!a.type) - Number(!!b.type));

  return (path, type) =>
    sets
      .filter((set) => (!set.type || set.type === type) && set.covers(shorten(path)))
      .reduce((merged, set) => mergeData(merged, set.values), {});
}
