import { posix } from 'node:path';
import { decodePath, splitUrl } from '@stampwork/urls';
import { imageName } from '../image-name.js';
import type { Page, Reference } from './read-page.js';

/** What Zola, Astro, Hugo's fingerprints and picture plugins put before a copy's extension. */
const copyMark =
  /(?:[.-][\da-f]{8,}|\.[\w-]{8}(?:_\w{4,8})?(?<=\.\S*[A-Z\d]\S*)|-\d{3,4}w|@\dx)+(?=\.\w+$)/;

/** The name by which a picture is known, wherever its file has gone and whatever its size. */
export function pictureName(address: string): string {
  const [path] = splitUrl(address);
  return imageName(path.replace(/\.\d+w\.webp$/, '').replace(copyMark, '')).stem.toLowerCase();
}

/** Whether a picture stood above the body. */
export function isCover({ kind, zone, isAbove }: Reference): boolean {
  return kind === 'image' && zone !== 'body' && isAbove;
}

/** The pictures and players that a page lacks, or whose files are gone. A thumbnail keeps a cover. */
export function findLostMedia(references: readonly Reference[], page: Page): Reference[] {
  const thumbnail = page.preview && pictureName(page.preview);
  const before = references.filter((one) => !isCover(one) || pictureName(one.url) !== thumbnail);
  const dead = new Set(before.flatMap(({ isDead, url }) => (isDead ? pictureName(url) : [])));
  const after = page.references.filter(({ isDead, url }) => !isDead || dead.has(pictureName(url)));
  const [old, now] = [before, after].map(filesByName) as [FilesByName, FilesByName];
  const [oldLinks, newLinks] = [before, after].map((all) => countParts(all, 'link'));
  const players = countParts(after, 'embed');

  /** A player may have become a link. One that the old page had as well does not stand for it. */
  function isPlayed(url: string): boolean {
    const id = playerId(url);
    return players.has(id) || (newLinks?.get(id) ?? 0) > (oldLinks?.get(id) ?? 0);
  }

  return [...old].flatMap(([name, files]) => {
    const present = now.get(name) ?? new Map();
    let spare = present.size;
    // Files of one name that have come into one folder are numbered.
    for (let n = 2; spare > 0 && n <= files.size; n++) {
      if (now.has(`${name}-${n}`) && !old.has(`${name}-${n}`)) spare++;
    }
    const pictures = [...files].filter(([, { kind }]) => kind === 'image');
    const stayed = pictures.filter(([folder]) => present.has(folder));
    const moved = pictures.filter(([folder]) => !present.has(folder));
    const embeds = [...files.values()].filter(({ kind }) => kind === 'embed');
    return [
      ...moved.slice(spare - stayed.length).map(([, picture]) => picture),
      ...embeds.filter(({ url }) => !isPlayed(url)),
    ];
  });
}

/** Two pictures of one name are different if their folders are. */
type FilesByName = Map<string, Map<string, Reference>>;

function filesByName(references: readonly Reference[]): FilesByName {
  const found: FilesByName = new Map();
  for (const reference of references) {
    const { kind, url } = reference;
    if (kind === 'link') continue;
    const name = kind === 'image' ? pictureName(url) : url;
    const folder = posix.basename(posix.dirname(splitUrl(url)[0]));
    found.set(name, (found.get(name) ?? new Map()).set(folder, reference));
  }
  return found;
}

/** The names and values in an address. */
function partsOf(url: string): string[] {
  return decodePath(url.replace(/^(?:https?:)?\/\/[^/]+/i, '')).split(/[/?&=#]/);
}

/** The part of a player's address that tells what it plays: a file's name, or else an id. */
export function playerId(url: string): string {
  const [inPath = [], inQuery = []] = splitUrl(url).map(partsOf);
  const name = inPath.findLast(Boolean) ?? '';
  if (/\.(?!html?$|php$|aspx?$)\w{2,4}$/i.test(name)) return name;
  const isId = (part: string): boolean => part.length > 4 && /[\dA-Z]/.test(part);
  return inPath.findLast(isId) ?? inQuery.find(isId) ?? name;
}

/** Counts in how many addresses of one kind each part is. */
function countParts(
  references: readonly Reference[],
  kind: Reference['kind'],
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { url } of references.filter((one) => one.kind === kind)) {
    for (const part of new Set(partsOf(url))) {
      counts.set(part, (counts.get(part) ?? 0) + 1);
    }
  }
  return counts;
}
