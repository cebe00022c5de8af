import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Entry, folderOf } from '@stampwork/content';
import { nameFrom } from '@stampwork/files';
import { nearest, ProblemError } from '@stampwork/problems';
import { isList, type Route, type SiteIndex } from '@stampwork/routes';
import type { Settings } from '@stampwork/settings';
import { decodePath, encodePath, splitUrl } from '@stampwork/urls';
import { errorsIn, Refusal } from './refusal.js';
import type { OpenSite } from './site.js';

/** The files that a typed path may mean: from the working directory, the root or `content/`. */
export function filesMeant(typed: string, root: string): string[] {
  const paths = [resolve(typed), resolve(root, typed), resolve(root, 'content', typed)];
  return paths.flatMap((path) => [
    nameFrom(root, path),
    // The root may lie behind a symbolic link, as every temporary folder on macOS does.
    nameFrom(realpathSync(root), existsSync(path) ? realpathSync(path) : path),
  ]);
}

/** The URLs that a typed one may mean, encoded and from the root: less its base path, or with it. */
export function urlsMeant(typed: string, { origin, basePath }: Settings): string[] {
  const [path] = splitUrl(
    typed.replace(/^https?:\/\/[^/]+/i, (host) => (isOwnHost(host, origin) ? '' : host)),
  );
  const url = encodePath(decodePath(path).normalize()).replace(/^(?!\/)/, '/');
  const urls =
    basePath && `${url}/`.startsWith(`${basePath}/`) ? [url.slice(basePath.length), url] : [url];
  return urls.flatMap((one) => [one, one.replace(/\/?(?:(?<=\/)index\.html)?$/, '/')]);
}

/** Whether a host is the site's own, or that of a preview. */
function isOwnHost(host: string, origin: string): boolean {
  const name = (url: string): string => url.replace(/^.*\/\/|:\d+$/g, '').toLowerCase();
  return [name(origin), 'localhost', '127.0.0.1'].includes(name(host));
}

/** What answers at a typed URL. */
export function findRoute(typed: string, { routes, settings }: SiteIndex): Route | undefined {
  return urlsMeant(typed, settings).flatMap((url) => routes.find(url) ?? [])[0];
}

/** The folder that is an entry's own, if it has one. */
export function ownFolder({ file, form, origin }: Entry): string | undefined {
  if (form === 'single') return undefined;
  return origin === 'folder' ? file : folderOf(file);
}

/** The entry that a file, a folder or a URL stands for, published or not. */
export function findEntry(typed: string, { index, problems }: OpenSite): Entry {
  const { settings, entries } = index;
  const isMain = ({ language }: Entry): number => Number(language === settings.languages[0]);
  const likeliest = entries.toSorted(
    (a, b) => Number(b.live) - Number(a.live) || isMain(b) - isMain(a),
  );
  const first = (
    names: string[],
    namesOf: (entry: Entry) => readonly unknown[],
  ): Entry | undefined =>
    names.flatMap((name) => likeliest.find((entry) => namesOf(entry).includes(name)) ?? [])[0];

  const files = filesMeant(typed, settings.root);
  const urls = urlsMeant(typed, settings).filter(Boolean);
  const entry =
    first(files, ({ file, origin }) => (origin === 'folder' ? [] : [file])) ??
    first(files, (one) => [ownFolder(one)]) ??
    first(urls, ({ url }) => [url]) ??
    first(urls, ({ aliases }) => aliases);
  if (entry) return entry;

  const faults = errorsIn(problems).filter(({ file = '' }) =>
    files.some((one) => one === file || one === folderOf(file)),
  );
  if (faults.length > 0) throw new Refusal(faults);
  const row = entries.find((one) => one.origin === 'row' && files.includes(one.row.file));
  const names = entries.flatMap(({ file, url }) => [file, url]);
  const match = row?.url ?? nearest(typed, names);
  const cure =
    howToChange(findRoute(typed, index)) ??
    (match ? `Did you mean \`${match}\`?` : 'Look for it with `stampwork find`.');
  throw new ProblemError(`\`${typed}\` is not the file or URL of an article or page. ${cure}`, {
    rule: 'page-not-found',
  });
}

/** Where to change a list or a feed, which has no file. */
function howToChange(route: Route | undefined): string | undefined {
  if (route?.type === 'feed') return 'It is a feed: see `feeds` and `routes` in `site.json`.';
  if (route?.type !== 'page' || !isList(route.subject)) return undefined;
  const list = route.subject;
  if (list.kind !== 'term') return 'It is a list: see `lists` and `routes` in `site.json`.';
  const file = `content/${list.taxonomy.name}/${list.id}/_index.md`;
  return `It is a term. To give it a title or another URL, create \`${file}\`.`;
}

/** Throws for an entry that is a row of a data file, which no command changes. */
export function refuseRow(entry: Entry, cure: string): void {
  if (entry.origin !== 'row') return;
  const { file, line, number } = entry.row;
  throw new ProblemError(`\`${entry.url}\` comes from row ${number} of this file. ${cure}`, {
    rule: 'not-editable',
    file,
    line,
  });
}
