/** The files of a site that are not pages: attachments, static files and data. */

import { posix } from 'node:path';
import { isLitter } from '@stampwork/files';
import { count, type Problem } from '@stampwork/problems';
import type { OldFile } from '../../model.js';
import type { SourceFolder } from '../../source-folder.js';

/** A file of the source, and its path within the folder or mount that holds it. */
export interface FoundFile {
  from: string;
  path: string;
}

/** The files below a folder, without those of editors and systems. */
export function filesIn(source: SourceFolder, folder: string, target = ''): FoundFile[] {
  const top = posix.normalize(`${folder}/`).replace(/^\.?\/$/, '');
  if (source.isFile(folder)) return [{ from: folder, path: target }];
  return source
    .files(top)
    .map((from) => ({ from, path: posix.join(target, from.slice(top.length)) }))
    .filter(({ path }) => !path.split('/').some(isLitter));
}

/** Reports files that a setting kept out of the old site. `cause` is a subject and its verb. */
export function describeLeftBehind(cause: string, files: readonly string[]): Problem[] {
  if (!files[0]) return [];
  const message = `${cause} ${count(files.length, 'file')} such as this, which the import left behind. Copy any that you still edit.`;
  return [{ severity: 'info', rule: 'import-skipped', file: files[0], message }];
}

/** Files that were copied to these paths of the output. */
export function publishedFiles(files: readonly FoundFile[]): OldFile[] {
  return files.map(({ from, path }) => ({ kind: 'copy', from, url: `/${path}` }));
}

/** A path to one file of the new site from another, as a link's target. */
export function linkBetween(from: string, to: string): string {
  return posix
    .relative(posix.dirname(from), to)
    .replace(/[ ()#?%]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
