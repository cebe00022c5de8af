import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Entry, folderOf } from '@stampwork/content';
import { nameFrom } from '@stampwork/files';
import { nearest, ProblemError } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { decodePath, encodePath, splitUrl } from '@stampwork/urls';
import { errorsIn, Refusal } from './refusal.js';
import type { OpenSite } from './site.js';

/**
 * What a typed path may mean, from the site's root: it starts here, at the root or in `content/`.
 */
export function filesMeant(typed: string, root: string): string[] {
  const paths = [resolve(typed), resolve(root, typed), resolve(root, 'content', typed)];
  return paths.flatMap((path) => [
    nameFrom(root, path),
    // A link may lead to the root, as one does to every temporary folder on macOS.
    nameFrom(realpathSync(root), existsSync(path) ? realpathSync(path) : path),
  ]);
}

/**
 * What a typed URL may mean, encoded and from the site's root: without its base path, or as it is.
 */
export function urlsMeant(typed: string, { origin, basePath }: Settings): string[] {
  const [path] = splitUrl(
    typed.replace(/^https?:\/\/[^/]+/i, (host) => (isHost(host, origin) ? '' : host)),
  );
  const url = encodePath(decodePath(path).normalize()).replace(/^(?!\/)/, '/');
  const urls =
    basePath && `${url}/`.startsWith(`${basePath}/`) ? [url.slice(basePath.length), url] : [url];
  return urls.flatMap((one) => [one, one.replace(/\/?(?:(?<=\/)index\.html)?$/, '/')]);
}

/** The site's own, or that of a preview. */
function isHost(host: string, origin: string): boolean {
  const name = (url: string): string => url.replace(/^.*\/\/|:\d+$/g, '').toLowerCase();
  return [name(origin), 'localhost', '127.0.0.1'].includes(name(host));
}

/** The folder that is an entry's own, if it has one. */
export function ownFolder({ file, form, hash }: Entry): string | undefined {
  if (form === 'single') return undefined;
  return hash ? folderOf(file) : file;
}

/** The entry that a file, a folder or a URL stands for, published or not. */
export function findEntry(typed: string, { archive, problems }: OpenSite): Entry {
  const { settings, entries } = archive;
  const isMain = ({ language }: Entry): number => Number(language === settings.languages[0]);
  const likeliest = entries.toSorted(
    (a, b) => Number(b.live) - Number(a.live) || isMain(b) - isMain(a),
  );
  const first = (names: string[], namesOf: (entry: Entry) => unknown[]): Entry | undefined =>
    names.flatMap((name) => likeliest.find((entry) => namesOf(entry).includes(name)) ?? [])[0];

  const files = filesMeant(typed, settings.root);
  const urls = urlsMeant(typed, settings).filter(Boolean);
  const entry =
    first(files, (one) => [one.file, ownFolder(one)]) ??
    first(urls, ({ url }) => [url]) ??
    first(urls, ({ aliases }) => aliases);
  if (entry) return entry;

  const faults = errorsIn(problems).filter(({ file = '' }) =>
    files.some((one) => one === file || one === folderOf(file)),
  );
  if (faults.length > 0) throw new Refusal(faults);
  const match = nearest(
    typed,
    entries.flatMap(({ file, url }) => [file, url]),
  );
  const cure = match ? `Did you mean \`${match}\`?` : 'Look for it with `stampwork find`.';
  throw new ProblemError(`\`${typed}\` is not the file or URL of an article or page. ${cure}`);
}
