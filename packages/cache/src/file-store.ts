import { attempt, hash } from '@stampwork/files';
import type { CacheDirectory } from './cache-directory.js';
import { fileMemo } from './file-memo.js';
import type { Saveable, Store } from './store.js';

/** For values too large to load together. Each is a file, written at once. */
export interface FileStore {
  /** The absolute path of the file, if it is there and undamaged. */
  get(key: string): string | undefined;
  /** The absolute path of the new file, or nothing if the cache cannot keep it. */
  set(key: string, bytes: Uint8Array): string | undefined;
}

/** A file is named by its content, so the name is also the checksum. */
export function openFileStore(
  directory: CacheDirectory | undefined,
  names: Store<string>,
  checksums: Store<unknown>,
): FileStore & Saveable {
  const used = new Set<string>();
  return {
    get(key): string | undefined {
      const name = names.get(key);
      if (!directory || !name) return undefined;
      const file = directory.locate(name);
      if (attempt(() => fileMemo(checksums, file, hash)) !== name) return undefined;
      used.add(name);
      return file;
    },
    set(key, bytes): string | undefined {
      const name = hash(bytes);
      if (!directory?.write(name, [bytes])) return undefined;
      names.set(key, name);
      used.add(name);
      return directory.locate(name);
    },
    save: () => directory?.keepOnly(used),
  };
}
