/** Publishes the files that are copied: attachments, assets and static files. */

import fs from 'node:fs';
import { fingerprint, memoize, once, stateMemo } from '@stampwork/cache';
import {
  contentFolders,
  type Entry,
  folderOf,
  keepsLocation,
  ownsFolder,
} from '@stampwork/content';
import { attempt } from '@stampwork/files';
import { findLocation, type Location, withoutLocation } from '@stampwork/images';
import { allLinksOf, type ResolvedLink } from '@stampwork/links';
import type { CopyRoute } from '@stampwork/routes';
import type { Producer, Site } from '@stampwork/site';

/** What has to be known of a file before it is published. */
type Finding = Location | { kind: 'lfs-pointer' } | { kind: 'plain' };

const lfsPointer = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:/;
/** By the Git LFS specification. */
const maxPointerSize = 1024;

function inspect(path: string, size: number): Finding {
  const isPointer = size < maxPointerSize && lfsPointer.test(fs.readFileSync(path, 'utf8'));
  return isPointer ? { kind: 'lfs-pointer' } : (findLocation(path) ?? { kind: 'plain' });
}

/** Makes the producer that publishes a file as it is, or without its position, or not at all. */
export function createCopyProducer({ settings, recorder, unrecorded }: Site): Producer<CopyRoute> {
  const { bodies, links, cache, prefetch } = unrecorded;
  const folders = contentFolders(settings);

  /** The published entries by the files and folders that `pathsOf` gives for each. */
  function entriesByPath(pathsOf: (entry: Entry) => string[]): () => Map<string, Entry[]> {
    return once(() => {
      const byPath = new Map<string, Entry[]>();
      for (const entry of bodies.keys()) {
        for (const path of new Set(pathsOf(entry))) {
          byPath.set(path, [...(byPath.get(path) ?? []), entry]);
        }
      }
      return byPath;
    });
  }

  const filesOf = (named: Iterable<ResolvedLink>): string[] =>
    [...named].flatMap(({ source }) => source?.file ?? []);
  /** The entries that link to each file, or own each bundle's folder. */
  const users = entriesByPath((entry) => [
    ...filesOf(allLinksOf(entry, links)),
    ...(ownsFolder(entry) ? [folderOf(entry.file)] : []),
  ]);
  /** The entries that name each file in any key, which no template need show. */
  const mentioners = entriesByPath((entry) => filesOf(links.linksOf(entry).paths.values()));

  /** Only if every page that it belongs to says so, or else the settings. */
  function isLocationKept(file: string): boolean {
    const entries = [...(mentioners().get(file) ?? [])];
    for (let path = file; path; path = folderOf(path)) entries.push(...(users().get(path) ?? []));
    const keeps = (entry: Entry): boolean => keepsLocation(entry, settings);
    return entries.length > 0 ? entries.every(keeps) : settings.keepLocation;
  }

  /** Whether the author asked for this very file: by naming it, or by where it is. */
  function isAskedFor(file: string): boolean {
    const isContent = folders.some((folder) => file.startsWith(`${folder}/`));
    return users().has(file) || !isContent || file.startsWith('content/assets/');
  }

  /** What to do with a file, and a text that changes with its bytes, if its state can give one. */
  const judge = memoize(({ source: { file, path } }: CopyRoute) => {
    const known = prefetch?.(path) ?? { seen: Date.now(), state: fs.statSync(path) };
    const found = stateMemo(
      cache.store('copies'),
      path,
      ({ size }) => inspect(path, size),
      () => known,
    );
    const isAllowed =
      found.kind !== 'plain' &&
      found.kind !== 'lfs-pointer' &&
      (isLocationKept(file) || (found.kind === 'doubtful' && isAskedFor(file)));
    const finding: Finding = isAllowed ? { kind: 'plain' } : found;
    return { finding, state: fingerprint(known.state, known.seen) };
  });

  return {
    types: ['copy'],
    // A file that cannot be read is reported when it is produced.
    versionOf: (route) => route.source.path + JSON.stringify(attempt(() => judge(route))),
    produce(route) {
      const { file, path } = route.source;
      const { finding, state } = judge(route);
      if (!state) recorder.doNotCache();
      if (finding.kind === 'lfs-pointer') {
        const message =
          'This is a Git LFS pointer, not the file itself. Run `git lfs pull`, or turn LFS on where the site is built.';
        recorder.report({ severity: 'warning', rule: 'lfs-pointer', file, message });
      } else if (finding.kind === 'erasable') {
        const bytes = fs.readFileSync(path);
        return { content: { content: withoutLocation(bytes) ?? bytes } };
      } else if (finding.kind !== 'plain') {
        const { message } = finding;
        recorder.report({ severity: 'warning', rule: 'withheld-file', file, message });
        return { content: undefined };
      }
      return { content: { source: path } };
    },
    late: {
      stage: 'files',
      // The site finds these routes itself.
      mayHave: () => false,
      list(needed) {
        const urls = new Set(needed);
        return links.filesOnDemand().filter(({ url }) => urls.has(url));
      },
    },
  };
}
