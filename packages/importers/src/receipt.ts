import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { realPath, writeAtomic } from '@stampwork/files';

/** What an import leaves in the cache folder, so that its files can be downloaded later. */
interface Receipt {
  /** The source's real path. */
  source?: string;
  /** The address that the source gave for itself, which `--base-url` may have replaced. */
  oldUrl?: string;
}

const file = '.stampwork/import.json';

export function writeReceipt(root: string, source: string, oldUrl: unknown): void {
  writeAtomic(join(root, file), JSON.stringify({ source: realPath(resolve(source)), oldUrl }));
}

export function readReceipt(root: string): Receipt {
  try {
    return Object(JSON.parse(readFileSync(join(root, file), 'utf8')));
  } catch {
    // A cache may be removed at any time.
    return {};
  }
}

/** Whether the site at `root` was imported from this source. */
export function isImportOf(root: string, source: string): boolean {
  return readReceipt(root).source === realPath(resolve(source));
}
