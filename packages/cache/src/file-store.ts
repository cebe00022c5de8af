import { attempt, hash } from '@stampwork/files';
import type { CacheDirectory } from './cache-directory.js';
import { fileMemo } from './file-memo.js';
import type { Saveable, Store } from './store.js';

/** A store for values too large to load together. Each is a file, written at once. */
export interface FileStore {
  /** The absolute path of the file, if it is there and undamaged. */
  get(key: string): string | undefined;
  /** The absolute path of the new file, or nothing if the cache cannot keep it. */
  set(key: string, bytes: Uint8Array): string | undefined;
}

/**
 * A file is named by its key and by its checksum. So it needs no other record, and is found again
 * after a build that was interrupted.
 */
export function openFileStore(
  directory: CacheDirectory | undefined,
  version: string,
  checksums: Store<unknown>,
): FileStore & Saveable {
  const names = new Map(directory?.names().map((name) => [name.split('-')[0], name]));
  const used = new Set<string>();
  return {
    get(key): string | undefined {
      const name = names.get(hash(version, key));
      if (!directory || !name) return undefined;
      const file = directory.locate(name);
      if (attempt(() => fileMemo(checksums, file, hash)) !== name.split('-')[1]) return undefined;
      used.add(name);
      return file;
    },
    set(key, bytes): string | undefined {
      const id = hash(version, key);
      const name = `${id}-${hash(bytes)}`;
      if (!directory?.write(name, [bytes])) return undefined;
      names.set(id, name);
      used.add(name);
      return directory.locate(name);
    },
    save(prune): void {
      if (prune) directory?.keepOnly(used);
    },
  };
}
