import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAt } from '../../core/test/site.js';
import { importSite } from '../src/import-site.js';
import { folderWith } from './folder.js';

export const now = new Date('2026-01-01T00:00:00Z');

/** Imports a source made of these files, and builds the result. `source` picks one of them. */
export async function imported(files, { source = '', ...options } = {}) {
  const root = folderWith();
  const report = await importSite({
    source: join(folderWith(files), source),
    root,
    now,
    ...options,
  });
  return {
    ...(await buildAt(root, { now })),
    report,
    /** A file of the new site, as the import wrote it. */
    file: (path) => readFileSync(join(root, path), 'utf8'),
  };
}
