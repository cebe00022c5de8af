import { realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isLitter, megabyte } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { limits } from '../limits.js';
import type { Export } from '../model.js';
import { openSourceFolder } from '../source-folder.js';
import { isZip, unpack } from './unpack.js';

/** Opens a file, a folder or a ZIP archive alike. An archive is unpacked into `scratch`. */
export async function openExport(path: string, scratch: string): Promise<Export> {
  const stats = statSync(path);
  if (stats.isDirectory()) {
    const folder = openSourceFolder(path);
    return { folder, names: folder.files().filter((name) => !name.split('/').some(isLitter)) };
  }
  if (!stats.isFile()) {
    const message = `\`${path}\` is not a file, and an export is read twice. Save it first.`;
    throw new ProblemError(message, { rule: 'import-source' });
  }
  if (stats.size > limits.exportBytes) {
    const message = `\`${path}\` is over ${limits.exportBytes / megabyte} MB, which is the limit. Export it in parts, and import the folder that holds them.`;
    throw new ProblemError(message, { rule: 'import-limit' });
  }
  if (isZip(path)) {
    const names = await unpack(path, scratch);
    return { folder: openSourceFolder(scratch), names: names.sort() };
  }
  const real = realpathSync(path);
  return { folder: openSourceFolder(dirname(real)), names: [basename(real)] };
}
