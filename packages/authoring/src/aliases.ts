import { posix } from 'node:path';
import { locationOf, writtenValue } from '@stampwork/content';
import type { SiteIndex } from '@stampwork/routes';
import { decodePath } from '@stampwork/urls';
import type { Pair, Proposal } from './proposal.js';
import { itemsOf, setFields } from './source/fields.js';
import { toSource } from './source/source.js';

export interface Redirect {
  from: string;
  to: string;
}

const parentOf = (url: string): string => url.replace(/[^/]+\/?$/, '');
const bare = (url: string): string => decodePath(url).replace(/\/$/, '');

/** Makes the old URL of each file whose URL changes one of its aliases. Gives those URLs. */
export function keepOldUrls(proposal: Proposal): Redirect[] {
  const [published, drafts] = [proposal.after('published'), proposal.after('drafts')];
  const live = new Set(proposal.site.index.entries.flatMap((one) => (one.live ? one.file : [])));
  const changed = proposal
    .pairs('drafts')
    .filter(([old, now]) => old.origin === 'file' && old.url && old.url !== now.url);
  for (const pair of changed) {
    const { index } = live.has(pair[0].file) ? published : drafts;
    proposal.set(pair[0].file, { aliases: aliasesAfter(pair, index) });
  }
  return changed.map(([old, now]) => ({ from: old.url, to: now.url }));
}

/**
 * Gives an `_index.md` to each moving section that has none, to hold its old URL as an alias. Gives
 * those URLs.
 */
export function keepFolderUrls(proposal: Proposal): Redirect[] {
  const { entries, settings } = proposal.site.index;
  const { routes } = proposal.after('published').index;
  const moving = entries.filter(
    ({ origin, live, file, url }) =>
      origin === 'folder' && live && proposal.moved(file) !== file && !routes.find(url),
  );
  const created = moving.map(({ file: folder, language, url }) => {
    const plain = `${folder}/_index.md`;
    const isPlain = locationOf(plain, settings).language === language;
    const file = isPlain ? plain : `${folder}/_index.${language.code}.md`;
    const empty = toSource(file, Buffer.alloc(0));
    proposal.create(file, setFields(empty, { aliases: [decodePath(url)] }).bytes);
    return { file: proposal.moved(file), from: url };
  });
  return created.flatMap(({ file, from }) => {
    const entry = proposal.after('published').index.entries.find((one) => one.file === file);
    return entry?.live ? { from, to: entry.url } : [];
  });
}

/** The aliases of an entry whose URL changes. Each keeps its meaning, and the old URL is added. */
function aliasesAfter([old, now]: Pair, { routes, settings }: SiteIndex): string[] | undefined {
  const isRelative = (alias: string): boolean =>
    !/^(?:\/|https?:)/i.test(alias) && !old.fields.has('path');
  const pathOf = (alias: string): string =>
    isRelative(alias)
      ? posix.join(parentOf(old.url), alias)
      : posix.join('/', alias.replace(settings.siteUrl, ''));
  const answered = new Set(old.aliases.map((url) => bare(url).replace(/\.html$/, '')));

  function pinned(alias: string): string[] {
    if (!isRelative(alias) || parentOf(old.url) === parentOf(now.url)) return [alias];
    // Obsidian's `Other Name` is also a name for wiki links, and must stay one.
    const isName = old.names.includes(alias) && /[^a-z\d/._-]/.test(alias);
    if (!isName) return [pathOf(alias)];
    return answered.has(bare(pathOf(alias))) ? [alias, pathOf(alias)] : [alias];
  }

  // A page that moves back is no longer an alias of itself.
  const aliases = itemsOf(writtenValue(old.fields.get('aliases')))
    .filter((alias) => bare(pathOf(alias)) !== bare(now.url))
    .flatMap(pinned);
  // Another page answers at the old URL if the move ends a clash between the two.
  const route = routes.find(old.url);
  if (route && !(route.type === 'alias' && route.entry?.file === now.file)) {
    return old.fields.has('aliases') ? aliases : undefined;
  }
  return [...aliases, /%(?:2[35]|3F)/.test(old.url) ? old.url : decodePath(old.url)];
}
