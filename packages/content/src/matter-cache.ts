import { type Cache, fileMemo, type StatPrefetch } from '@stampwork/cache';
import { hash } from '@stampwork/files';
import { type Matter, readMatter } from './frontmatter/matter.js';

/** A file's frontmatter, also as JSON, and the hash of the bytes that it came from. */
interface FileMatter {
  matter: Matter;
  json: string;
  hash: string;
}

/** The frontmatter of a site's files. Each is read once, until it is forgotten. */
export interface MatterCache {
  matterOf(file: string): FileMatter;
  /** By file: all that has been read. Delete one to have it read again. */
  known: Map<string, FileMatter>;
  /** Changes with the frontmatter of any known file, and not with a body. */
  version(): string;
}

export function createMatterCache(
  root: string,
  cache: Cache,
  prefetch?: StatPrefetch,
): MatterCache {
  const known = new Map<string, FileMatter>();

  function read(file: string): FileMatter {
    let matter: Matter | undefined;
    // Two strings load from the cache much sooner than the small objects of a matter would.
    const parse = (bytes: Buffer): [string, string] => {
      matter = readMatter(bytes, file);
      return [JSON.stringify(matter), hash(bytes)];
    };
    const [json, source] = fileMemo(cache.store('index'), `${root}/${file}`, parse, prefetch);
    return { matter: matter ?? JSON.parse(json), json, hash: source };
  }

  return {
    known,
    matterOf(file) {
      const found = known.get(file) ?? read(file);
      known.set(file, found);
      return found;
    },
    version: () => hash([...known].map(([file, { json }]) => file + json).join('\n')),
  };
}
