import { posix } from 'node:path';
import { classifyFiles, type Entry, folderOf, markdownExtension } from '@stampwork/content';
import type { Reference, SiteIndex } from '@stampwork/routes';
import { ownFolder } from '../locate.js';
import type { Pair, Proposal, View } from '../proposal.js';
import { fileNamedBy, nameSpellings, pathSpellings } from './spellings.js';

/** Gives a link of `from` as it must be written after the move, or nothing if no spelling works. */
type Relinker = (link: Reference, from: Entry) => string | undefined;

/** Where a page or a file is after the move. */
interface Place {
  file: string;
  url: string;
  entry?: Entry;
}

/** The ways to write a link, best first, and a test of whether one leads to its target. */
interface Candidates {
  spellings: string[];
  arrives(value: string): boolean;
  /** Whether the link led to a page or a file, and not just to a URL. */
  hadTarget: boolean;
}

/**
 * One rule serves every kind of link: resolve it as a build would, before the move and after. If it
 * no longer leads to its target, take the first spelling of the same kind that does.
 */
export function createRelinker(proposal: Proposal): Relinker {
  const { settings, routes } = proposal.site.index;
  const { origin, basePath } = settings;
  const [published, drafts] = [
    createFinder(proposal, 'published'),
    createFinder(proposal, 'drafts'),
  ];

  function relink(link: Reference, from: Entry): string | undefined {
    // A draft may share a page's name, or be the only one to have it.
    const [first, second] = from.live ? [published, drafts] : [drafts, published];
    const own = first(link, from.file);
    const other = own?.hadTarget ? undefined : second(link, from.file);
    const found = other?.hadTarget ? other : (own ?? other);
    return found ? [link.value, ...found.spellings].find(found.arrives) : link.value;
  }

  return (link, from) => {
    const { type, value } = link;
    if (type === 'name') return relink(link, from);
    const [host = ''] = /^(?:https?:)?\/\/[^/]+/i.exec(value) ?? [];
    const path = value.slice(host.length);
    const hasBase = `${path}/`.startsWith(`${basePath}/`) && (host !== '' || !routes.find(path));
    const isOwn = host
      ? hasBase && origin.endsWith(host.toLowerCase().replace(/^https?:/, ''))
      : !/^[a-z][a-z\d+.-]*:/i.test(path);
    const prefix = host + (hasBase ? basePath : '');
    if (!isOwn || value === prefix) return value;
    const mended = relink({ type, value: value.slice(prefix.length) }, from);
    return mended && prefix + mended;
  };
}

/** Gives a function that finds the candidates for a link in one view. A dead link has none. */
function createFinder(
  proposal: Proposal,
  view: View,
): (link: Reference, file: string) => Candidates | undefined {
  const [before, after] = [proposal.before(view).index, proposal.after(view).index];
  const pairs = proposal.pairs(view);
  const byFile = new Map(pairs.map((pair) => [pair[0].file, pair]));
  const places = placesOf(proposal, view, pairs);
  const served = ({ routes }: SiteIndex, url: string): string => routes.find(url)?.url ?? url;

  return ({ type, value }, file) => {
    const [old, now] = byFile.get(file) ?? [];
    const was = old && before.references.resolve({ type, value }, old);
    if (!old || !now || !was || was.type === 'fault') return undefined;
    const wasUrl = served(before, was.url);
    const place = places.get(was.type === 'entry' ? was.entry : wasUrl);
    const isDead = !place && was.type === 'url' && !before.routes.find(wasUrl);
    // A link to a missing file gains nothing by pointing into the page's old folder.
    if (isDead && (markdownExtension.test(value) || wasUrl.startsWith(old.folderUrl)))
      return undefined;

    const url = place?.url ?? wasUrl;
    const files =
      place && was.type !== 'url' ? [proposal.moved(fileNamedBy(value, old)), place.file] : [];
    return {
      hadTarget: place !== undefined,
      spellings:
        type === 'path'
          ? pathSpellings(value, files, url, now)
          : place
            ? nameSpellings(value, place, now)
            : [],
      arrives(spelling) {
        const target = after.references.resolve({ type, value: spelling }, now);
        if (target.type === 'fault') return false;
        // A file outside any bundle is published only while a link names it as a file.
        const isLost = was.type === 'file' && target.type === 'url' && !after.routes.find(url);
        return !isLost && served(after, target.url) === url;
      },
    };
  };
}

/** Where each page and file goes, by its old URL. Pages are also by entry, as two may share a URL. */
function placesOf(
  proposal: Proposal,
  view: View,
  pairs: readonly Pair[],
): Map<Entry | string, Place> {
  const { index: before, files } = proposal.before(view);
  const after = proposal.after(view).index;
  const places = new Map<Entry | string, Place>();
  const owners = new Map<string | undefined, Pair[]>();
  for (const pair of pairs) {
    const [old, entry] = pair;
    if (old.live) {
      const place = { file: entry.file, url: entry.url, entry };
      places.set(old, place);
      // `guide.md` answers in place of the list that is made for a folder `guide/`.
      if (old.origin !== 'folder' || !places.has(old.url)) places.set(old.url, place);
    }
    const folder = ownFolder(old);
    if (folder) owners.set(folder, [...(owners.get(folder) ?? []), pair]);
  }
  for (const { file, bundle } of classifyFiles(files, before.settings, []).attachments) {
    // A file outside any bundle has one URL, which depends on no page.
    for (const [old, entry] of owners.get(bundle) ?? [[]]) {
      const was = urlOfFile(before, file, old);
      const url = urlOfFile(after, proposal.moved(file), entry);
      if (was && url) places.set(was, { file: proposal.moved(file), url });
    }
  }
  return places;
}

function urlOfFile({ references }: SiteIndex, file: string, from?: Entry): string | undefined {
  return references.byPath(posix.relative(from ? folderOf(from.file) : 'content', file), from)?.url;
}
