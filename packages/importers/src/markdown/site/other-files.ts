/** The files of a site that are not pages: attachments, static files and data. */

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { defaultTheme, isLitter } from '@stampwork/files';
import { count, type Problem } from '@stampwork/problems';
import { stringify } from 'yaml';
import type { OldUrl, PlannedFile } from '../../plan.js';
import type { SourceFolder } from '../../source-folder.js';
import { keyOf } from './pages.js';
import type { PlanPart } from './plan-parts.js';

/** A file of the source, and its path within the folder or mount that holds it. */
export interface FoundFile {
  from: string;
  path: string;
}

export interface MenuItem {
  title: string;
  url: string;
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

/** Copies files to the top of the output, apart from those that a generated file replaced. */
export function planStaticFiles(
  files: readonly FoundFile[],
  generated: readonly OldUrl[],
): PlanPart {
  const taken = new Set(generated.map(({ url }) => keyOf(url)));
  const isCovered = ({ path }: FoundFile): boolean => taken.has(keyOf(`/${path}`));
  const message = 'The old site wrote a page or feed over this file, so it was left behind.';
  return {
    files: files
      .filter((file) => !isCovered(file))
      .map(({ from, path }) => ({ kind: 'copy', from, path: staticPathOf(path) })),
    notes: files
      .filter(isCovered)
      .map(
        ({ from }): Problem => ({ severity: 'info', rule: 'import-skipped', file: from, message }),
      ),
  };
}

/** Where a file goes that is to be at this path of the output. It may replace an asset of the theme. */
export function staticPathOf(path: string): string {
  const isThemes = path.startsWith('assets/') && existsSync(join(defaultTheme(), path));
  return isThemes ? `site/${path}` : `site/static/${path}`;
}

/** `language` is left out for the default one. */
export function menuFile(items: readonly MenuItem[], language?: string): PlannedFile[] {
  const path = `site/data/menu${language ? `.${language}` : ''}.yaml`;
  return items.length > 0 ? [{ kind: 'text', path, text: stringify(items, { lineWidth: 0 }) }] : [];
}

export function queriesFile(queries: object): PlannedFile[] {
  const text = `${JSON.stringify(queries, undefined, 2)}\n`;
  return Object.keys(queries).length > 0 ? [{ kind: 'text', path: 'site/queries.json', text }] : [];
}

/** A path to one file of the new site from another, as a link's target. */
export function linkBetween(from: string, to: string): string {
  return posix
    .relative(posix.dirname(from), to)
    .replace(/[ ()#?%]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** The name of a top folder or file, unless Stampwork would take it for the site's own. */
export function contentPathOf(path: string): string {
  return path
    .replace(/^(?:templates|assets)(?=\/)/, '$&-pages')
    .replace(/((?:^|\/)\d{4}\/(?:.*\/)?article)(?=\.(?:[\w-]+\.)?md$)/i, '$1-page');
}
