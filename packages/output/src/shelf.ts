import fs from 'node:fs';
import path from 'node:path';
import { replaceFile } from './atomic.js';
import { attempt } from './faults.js';

/** One folder of the cache. Its files are named by hashes, and no fault of the disk escapes it. */
export interface Shelf {
  locate(name: string): string;
  read(name: string): Buffer | undefined;
  /** Says whether the file could be written. */
  write(name: string, bytes: Uint8Array): boolean;
  keepOnly(names: ReadonlySet<string>): void;
}

/** Ours, including what a killed process left half-written. */
const ownName = /^\.?[\da-f]{24}(?:\.tmp)?$/;

export function openShelf(cacheFolder: string, shelfName: string): Shelf {
  const folder = path.join(cacheFolder, encodeURIComponent(shelfName));
  const locate = (name: string): string => path.join(folder, name);
  let ready = false;

  function put(file: string, data: string | Uint8Array): true {
    replaceFile(file, (temporary) => fs.writeFileSync(temporary, data));
    return true;
  }

  function prepare(): true {
    const ignore = path.join(cacheFolder, '.gitignore');
    fs.mkdirSync(folder, { recursive: true });
    return fs.existsSync(ignore) || put(ignore, '*\n');
  }

  return {
    locate,
    read: (name) => attempt(() => fs.readFileSync(locate(name))),
    write(name, bytes): boolean {
      ready ||= attempt(prepare) ?? false;
      return ready && (attempt(() => put(locate(name), bytes)) ?? false);
    },
    keepOnly(names): void {
      for (const name of attempt(() => fs.readdirSync(folder)) ?? []) {
        if (ownName.test(name) && !names.has(name)) attempt(() => fs.unlinkSync(locate(name)));
      }
    },
  };
}
