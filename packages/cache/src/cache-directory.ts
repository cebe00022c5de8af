import fs from 'node:fs';
import path from 'node:path';
import { attempt, replaceFile } from '@stampwork/files';

/** One folder of the cache. Its files are named by hashes, and no fault of the disk escapes it. */
export interface CacheDirectory {
  locate(name: string): string;
  names(): string[];
  read(name: string): Buffer | undefined;
  /** Says whether the file could be written. */
  write(name: string, parts: readonly Uint8Array[]): boolean;
  keepOnly(names: ReadonlySet<string>): void;
}

/** Matches the names of our files, including what a killed process left half-written. */
const ownName = /^\.?[\da-f]{24}(?:\.tmp|-[\da-f]{24})?$/;

export function openCacheDirectory(cacheFolder: string, storeName: string): CacheDirectory {
  const folder = path.join(cacheFolder, encodeURIComponent(storeName));
  const locate = (name: string): string => path.join(folder, name);
  const names = (): string[] => attempt(() => fs.readdirSync(folder)) ?? [];
  let ready = false;

  function put(file: string, parts: readonly Uint8Array[]): true {
    replaceFile(file, (temporary) => writeParts(temporary, parts));
    return true;
  }

  function prepare(): true {
    const ignore = path.join(cacheFolder, '.gitignore');
    fs.mkdirSync(folder, { recursive: true });
    return fs.existsSync(ignore) || put(ignore, [Buffer.from('*\n')]);
  }

  return {
    locate,
    names,
    read: (name) => attempt(() => fs.readFileSync(locate(name))),
    write(name, parts): boolean {
      ready ||= attempt(prepare) ?? false;
      return ready && (attempt(() => put(locate(name), parts)) ?? false);
    },
    keepOnly(kept): void {
      for (const name of names()) {
        if (ownName.test(name) && !kept.has(name)) attempt(() => fs.unlinkSync(locate(name)));
      }
    },
  };
}

/** A short write, as on a full disk, needs no check: whoever reads the file has its checksum. */
function writeParts(file: string, parts: readonly Uint8Array[]): void {
  const descriptor = fs.openSync(file, 'w');
  try {
    fs.writevSync(descriptor, parts);
  } finally {
    fs.closeSync(descriptor);
  }
}
