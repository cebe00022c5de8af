import { type CacheDirectory, openCacheDirectory } from './cache-directory.js';
import { type FileStore, openFileStore } from './file-store.js';
import { openStore, type Saveable, type Store } from './store.js';

export interface Cache {
  store<T>(name: string): Store<T>;
  files(name: string): FileStore;
  /**
   * Writes what was set. With `prune`, also drops what was neither got nor set since the cache was
   * opened, so pass that only after a whole build. A store that nobody asked for stays as it is. A
   * disk that cannot be written is no error.
   */
  save(options: { prune: boolean }): void;
}

/** Without a `folder` the cache lives in memory. Entries of another `version` are never seen. */
export function openCache(folder: string | undefined, version: string): Cache {
  const opened = new Map<string, Saveable>();

  function once<T extends Saveable>(
    name: string,
    open: (directory: CacheDirectory | undefined) => T,
  ): T {
    if (!opened.has(name)) {
      opened.set(name, open(folder === undefined ? undefined : openCacheDirectory(folder, name)));
    }
    return opened.get(name) as T;
  }

  function store<T>(name: string): Store<T> {
    return once(name, (directory) => openStore<T>(directory, version));
  }

  return {
    store,
    files: (name) =>
      once(`${name}.files`, (directory) =>
        openFileStore(directory, version, store(`${name}.checksums`)),
      ),
    save({ prune }): void {
      for (const each of opened.values()) each.save(prune);
    },
  };
}
