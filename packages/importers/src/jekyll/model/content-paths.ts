import { posix } from 'node:path';
import { movable } from '@stampwork/settings';
import { decodePath, termSegment, toSegment, trimSlashes } from '@stampwork/urls';
import { isPost, type JekyllDocument } from '../site/documents.js';
import type { Entry } from './roles.js';

export const postsFolder = 'posts';

/** An entry, and its path below `content/`. */
export interface PlacedEntry extends Entry {
  path: string;
}

/**
 * Gives each entry its file. Posts keep their names. A page goes where its URL says, so that it
 * needs no `url`, and is an `_index.md` if it is a list or has pages below it.
 */
export function placeEntries(entries: readonly Entry[]): PlacedEntry[] {
  const stems = entries.map(stemOf);
  const folders = new Set(stems.flatMap(foldersOf).map(toSegment));
  const taken = new Set<string>();
  const placed = entries.map((entry, index) => ({ ...entry, path: stems[index] ?? '' }));
  const isPublished = ({ document }: Entry): number => Number(document.state === 'published');

  for (const entry of placed.toSorted((a, b) => isPublished(b) - isPublished(a))) {
    const { document, listing, path } = entry;
    let stem = path;
    for (let copy = 2; taken.has(toSegment(stem)); copy++) stem = `${path || 'home'}-${copy}`;
    taken.add(toSegment(stem));
    const isSection = !isPost(document) && (listing || !stem || folders.has(toSegment(stem)));
    const extension = /\.markdown$/.test(document.path) ? '.markdown' : '.md';
    entry.path = isSection ? posix.join(stem, '_index.md') : stem + extension;
  }
  return placed;
}

function foldersOf(stem: string): string[] {
  return [...stem.matchAll(/\//g)].map(({ index }) => stem.slice(0, index));
}

function stemOf({ document, listing }: Entry): string {
  if (isPost(document)) return postStem(document);
  if (document.writtenUrl === '/') return '';
  if (listing?.kind === 'taxonomy') return listing.taxonomy;
  if (listing?.kind === 'term') return `${listing.taxonomy}/${termSegment(listing.term, '-')}`;
  const path = trimSlashes(decodePath(document.writtenUrl)).replace(/\.x?html?$/, '');
  const names = path.split('/').map(toFileName);
  // A build would take a folder such as `content/templates/` for that of `site/`.
  return [...(movable.includes(names[0] ?? '') ? ['pages'] : []), ...names].join('/');
}

function postStem({ path, collection, name }: JekyllDocument): string {
  const folders = posix
    .dirname(path)
    .split('/')
    .filter((folder) => folder !== posix.basename(collection?.folder ?? ''));
  const file = name.day ? `${name.day}-${name.slug}` : name.slug;
  return [postsFolder, ...[...folders, file].map(toFileName)].join('/');
}

/** A name that means nothing special in `content/`, and that every file system takes. */
function toFileName(name: string): string {
  const plain = name.replace(/^[._]+/, '').replace(/[\\:*?"<>|]/g, '-');
  return /^(?:index|article|)$/i.test(plain) ? `${plain}-page` : plain;
}
