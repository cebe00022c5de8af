import fs from 'node:fs';
import { fingerprint, once, stateMemo } from '@stampwork/cache';
import {
  contentFolders,
  type Entry,
  folderOf,
  keepsLocation,
  ownsFolder,
} from '@stampwork/content';
import { findLocation, type Location, withoutLocation } from '@stampwork/images';
import type { Problem } from '@stampwork/problems';
import { allLinksOf, type CopyRoute } from '@stampwork/routes';
import type { RenderContext, RouteContent } from './types.js';

/** A file as it is published. */
export interface Copy {
  /** Stands for the content, where that can be told without looking at the file again. */
  version?: string;
  /** Missing if the file is withheld; `problem` then says why. */
  content?(): RouteContent;
  problem?: Problem;
}

/** What has to be known of a file before it is published. */
type Finding = Location | { kind: 'lfs-pointer' } | { kind: 'plain' };

const lfsPointer = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:/;
/** By the Git LFS specification. */
const maxPointerSize = 1024;

function inspect(path: string, size: number): Finding {
  const isPointer = size < maxPointerSize && lfsPointer.test(fs.readFileSync(path, 'utf8'));
  return isPointer ? { kind: 'lfs-pointer' } : (findLocation(path) ?? { kind: 'plain' });
}

/** Makes the function that says how a file is published: as it is, without its position, or not. */
export function createCopier(context: RenderContext): (route: Pick<CopyRoute, 'source'>) => Copy {
  const { archive, bodies, links, cache, prefetch } = context;
  const { settings } = archive;
  const folders = contentFolders(settings);

  /** The published entries that own or name each file, and each bundle's folder. */
  const users = once(() => {
    const byPath = new Map<string, Entry[]>();
    for (const entry of bodies.keys()) {
      const named = allLinksOf(entry, links).flatMap(({ source }) => source?.file ?? []);
      for (const path of new Set(ownsFolder(entry) ? [...named, folderOf(entry.file)] : named)) {
        byPath.set(path, [...(byPath.get(path) ?? []), entry]);
      }
    }
    return byPath;
  });

  /** Only if every page that it belongs to says so, or else the settings. */
  function isLocationKept(file: string): boolean {
    const entries: Entry[] = [];
    for (let path = file; path; path = folderOf(path)) entries.push(...(users().get(path) ?? []));
    const keeps = (entry: Entry): boolean => keepsLocation(entry, settings);
    return entries.length > 0 ? entries.every(keeps) : settings.keepLocation;
  }

  /** Whether the author asked for this very file: by naming it, or by where it is. */
  function isAskedFor(file: string): boolean {
    return users().has(file) || !folders.some((folder) => file.startsWith(`${folder}/`));
  }

  return ({ source: { file, path } }) => {
    const finding = stateMemo(
      cache.store('copies'),
      path,
      ({ size }) => inspect(path, size),
      prefetch,
    );
    const known = prefetch?.(path);
    const asItIs: Copy = {
      version: known && fingerprint(known.state, known.seen),
      content: () => ({ source: path }),
    };
    if (finding.kind === 'lfs-pointer') {
      const message =
        'This is a Git LFS pointer, not the file itself. Run `git lfs pull`, or turn LFS on where the site is built.';
      return { ...asItIs, problem: { severity: 'warning', rule: 'lfs-pointer', file, message } };
    }
    if (finding.kind === 'plain' || isLocationKept(file)) return asItIs;
    if (finding.kind === 'doubtful' && isAskedFor(file)) return asItIs;
    if (finding.kind !== 'erasable') {
      const { message } = finding;
      return { problem: { severity: 'warning', rule: 'withheld-file', file, message } };
    }
    return {
      version: `erased ${finding.hash}`,
      content() {
        const bytes = fs.readFileSync(path);
        return { content: withoutLocation(bytes) ?? bytes };
      },
    };
  };
}
