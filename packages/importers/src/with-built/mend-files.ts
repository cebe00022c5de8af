/** Makes the new site's other files those that the old site published: no fewer, and no more. */

import fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { entryAt, writeAtomic } from '@stampwork/files';
import { count, type Problem } from '@stampwork/problems';
import { decodePath, encodePath, folderUrlOf, hasScheme, splitUrl } from '@stampwork/urls';
import { localPath } from '../compare/old-site.js';
import { lettersOf } from '../compare/words.js';
import type { OldPage } from '../model.js';
import { findRoute } from '../old-urls.js';
import { keyOf, staticPathOf } from '../planner/paths.js';
import { redirectPage } from '../planner/redirects.js';
import type { Trial } from '../trial.js';
import type { Published } from './published.js';

/** Files that may hold the text of pages, as a search index does. */
const digest = /\.(?:json|xml|txt|js|md|html?)$/i;

/** The files of bundles and of `site/static/`, but for those that tell a host what to do. */
const isAuthors = /^(?:content\/|site\/static\/(?![._][^/]*$|CNAME$))/;

/** Copies a file into the new site, unless something is in its place. */
export function copyIn(from: string, path: string, root: string): boolean {
  const target = join(root, path);
  try {
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.copyFileSync(from, target, fs.constants.COPYFILE_EXCL);
    fs.chmodSync(target, 0o644);
    return true;
  } catch (error) {
    if (entryAt(target) || /^(?:EEXIST|ENOTDIR)$/.test(Object(error).code)) return false;
    throw error;
  }
}

/** Gives a test of whether a built file belongs to a page that the source withholds, or tells of one. */
export function createRetractionTest(
  retracted: readonly OldPage[],
  { built, at }: Published,
): (url: string, name: string) => boolean {
  const folders = retracted.flatMap(({ url = '' }) => (/.\/$/.test(url) ? url : []));
  const marks = retracted
    .flatMap(({ url = '', fields }) => [
      String(fields.title),
      at(url)?.content?.own.blocks.at(-1)?.text ?? '',
    ])
    .map((text) => lettersOf(text).slice(0, 40))
    .filter((letters) => letters.length >= 8);
  return (url, name) => {
    if (folders.some((folder) => url.startsWith(folder))) return true;
    if (marks.length === 0 || !digest.test(name)) return false;
    const letters = lettersOf(fs.readFileSync(built.folder.locate(name), 'utf8'));
    return marks.some((mark) => letters.includes(mark));
  };
}

/** Copies in the old files that do not answer, such as resized images and the old theme's. */
export function addOldFiles(
  { index, routes }: Trial,
  { built, site, files }: Published,
  isRetracted: (url: string, name: string) => boolean,
): Problem[] {
  const kept = new Set(
    [...site.files, ...site.supportFiles].flatMap((one) => (one.kind === 'copy' ? one.from : [])),
  );
  const taken = new Set(routes.all.map(({ url }) => keyOf(url)));
  const added = files.filter(({ kind, name = '', url }) => {
    // A copy of a feed would never change again.
    if (
      kind === 'feed' ||
      !kept.has(name) ||
      taken.has(keyOf(url)) ||
      isRetracted(decodePath(url), name)
    )
      return false;
    taken.add(keyOf(url));
    return copyIn(built.folder.locate(name), staticPathOf(decodePath(url)), index.settings.root);
  });
  const message = `The source does not give ${count(added.length, 'file')} of the built site, such as \`${added[0]?.url}\`. Each is now in \`site/static/\`, so that its URL answers.`;
  return added.length > 0 ? [{ severity: 'info', rule: 'import-built', message }] : [];
}

/** Removes the files that would be published though the old site lacked them and no page shows them. */
export async function removeNewFiles(
  { index, routes, read }: Trial,
  { at }: Published,
  isRetracted: (url: string, name: string) => boolean,
): Promise<Problem[]> {
  const copies = routes.all.flatMap((route) => (route.type === 'copy' ? route : []));
  const wasPublic = (url: string): boolean => {
    const name = at(url)?.file.name;
    return name !== undefined && !isRetracted(decodePath(url), name);
  };
  const needed = new Set(copies.flatMap(({ url, source }) => (wasPublic(url) ? source.file : [])));
  const suspects = new Set(
    copies.flatMap(({ source: { file } }) =>
      isAuthors.test(file) && !needed.has(file) ? file : [],
    ),
  );
  for (const { type, url } of suspects.size > 0 ? routes.all : []) {
    const html = type === 'page' ? ((await read(url)) ?? '').replace(/<!--.*?-->/gs, '') : '';
    for (const [address] of html.matchAll(/(?<=["'(]|, )[^\s"'<>]+\.\w+(?=[\s"')?#])/g)) {
      const route = routes.find(
        localPath(address.replace(/\.\d+w\.webp$/, ''), url, index.settings) ?? '',
      );
      if (route?.type === 'copy') suspects.delete(route.source.file);
    }
  }
  return [...suspects].map((file) => {
    fs.rmSync(join(index.settings.root, file));
    const message =
      'The built site did not publish this file, and no page shows it, so it was left behind. Copy it in if it may be public.';
    return { severity: 'info', rule: 'import-withheld', file, message };
  });
}

/**
 * Writes the old redirects that the new site lacks as files. An old list that it does not make, such
 * as a later page of tags, leads to the nearest page above it.
 */
export function addRedirects({ index, routes }: Trial, { site, at }: Published): Problem[] {
  const { root, basePath } = index.settings;
  const taken = new Set(routes.all.map(({ url }) => keyOf(url)));

  function write(from: string, to: string): boolean {
    const url = at(from)?.file.url;
    if (!url || findRoute(url, routes) || taken.has(keyOf(url)) || url.includes('%3F'))
      return false;
    taken.add(keyOf(url));
    const path = join(root, staticPathOf(decodePath(url)));
    if (entryAt(path)) return false;
    writeAtomic(path, redirectPage(hasScheme.test(to) ? to : basePath + to));
    return true;
  }

  function pageAbove(url: string): string {
    let above = encodePath(folderUrlOf(url));
    while (above !== '/' && routes.find(above)?.type !== 'page') above = posix.join(above, '../');
    return above;
  }

  const lists = [...site.lists, ...site.terms].flatMap(({ url, pagers = [] }) => [url, ...pagers]);
  const searches = site.pages.flatMap(({ url = '' }) => (url.endsWith('/search/') ? url : []));
  const moves = [
    ...site.redirects.flatMap(({ from, to }) => {
      if (hasScheme.test(to)) return { from, to };
      const [path, rest] = splitUrl(to);
      return routes.find(encodePath(path)) ? { from, to: encodePath(path) + rest } : [];
    }),
    ...searches.flatMap((from) => {
      const to = [`/${from.split('/')[1]}/search/`, '/search/'].find((url) => routes.find(url));
      return to ? { from, to } : [];
    }),
  ].filter(({ from, to }) => write(from, to));
  const lost = lists.filter((url) => write(url, pageAbove(url)));

  const problems: Problem[] = [];
  if (moves[0]) {
    const message = `${count(moves.length, 'old URL')}, such as \`${moves[0].from}\`, lead on by way of a file in \`site/static/\`.`;
    problems.push({ severity: 'info', rule: 'import-url', message });
  }
  if (lost[0]) {
    const message = `The new site does not make ${count(lost.length, 'old list')}, such as \`${lost[0]}\`. A file in \`site/static/\` leads from each to the list above it.`;
    problems.push({ severity: 'info', rule: 'import-url', message });
  }
  return problems;
}
