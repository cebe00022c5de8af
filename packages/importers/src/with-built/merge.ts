/** Corrects the model of a generator's source by what its built site published. */

import { posix } from 'node:path';
import { type Problem, ProblemError } from '@stampwork/problems';
import { isRootPath, splitUrl } from '@stampwork/urls';
import { tableOf, textOf } from '../markdown/site/values.js';
import {
  fieldsOf,
  type OldList,
  type OldMenu,
  type OldPage,
  type OldSite,
  type OldTerm,
} from '../model.js';
import { chooseFiles, keyOf } from '../planner/paths.js';
import { matchTexts } from './match.js';
import type { Published } from './published.js';

export interface Merged {
  site: OldSite;
  /** The pages that the built site had, though the source withholds them. */
  retracted: OldPage[];
  /** Files of the source to copy in, by their paths in the new site. Reading a body adds to these. */
  copies?: ReadonlyMap<string, string>;
}

export function mergeSites(source: OldSite, published: Published): Merged {
  const { problems } = source;
  const { site: built, at } = published;
  const wasAtItsUrl = ({ url }: OldPage): boolean =>
    url !== undefined && at(url)?.file.kind === 'page';
  const counterparts = findCounterparts(source.pages, published, wasAtItsUrl);
  const written = source.pages.filter(({ kind, withheld }) => kind !== 'section' && !withheld);
  if (written.length > 0 && !written.some((page) => wasAtItsUrl(page) || counterparts.has(page)))
    throw mismatch();
  const retracted: OldPage[] = [];
  // A theme may have taken the text of the home page from its settings.
  const hasIntroduction = ({ kind, url = '' }: OldPage): boolean =>
    kind === 'section' && Boolean(at(url)?.content?.own.blocks.length);

  const pages = source.pages.map((page): OldPage => {
    const found = counterparts.get(page);
    if (page.withheld) {
      if (found) retracted.push(found);
      if (found) problems.push(describeRetracted(page.file, found));
      return page;
    }
    const feedId = found?.feedId ?? page.feedId;
    if (found && hasIntroduction(found) && page.document?.body.trim() === '') {
      problems.push(describeIntroduction(page));
      return { ...page, readBody: found.readBody };
    }
    if (wasAtItsUrl(page)) return { ...page, feedId };
    if (!found) return isRedirect(page, published) ? page : asDraft(page);
    const message = `The built site had this at \`${found.url}\`, so that is its URL.`;
    problems.push({ severity: 'info', rule: 'import-url', file: page.file, message });
    return { ...page, url: found.url, feedId };
  });

  const redirects = source.redirects.filter(({ from }) => !at(from)?.page);
  const taken = urlKeysOf({ ...source, pages, redirects });
  const isFree = (url = ''): boolean => !taken.has(keyOf(url));
  const matched = new Set(counterparts.values());
  // Such as a search page, for which the new site has its own.
  const replaced = new Set<string | undefined>(
    source.otherUrls?.flatMap(({ url }) => (url.endsWith('/search/') ? url : [])),
  );
  const sourceless = built.pages.filter(
    (page) =>
      page.kind !== 'section' && !matched.has(page) && isFree(page.url) && !replaced.has(page.url),
  );
  const introductions = built.pages.filter((page) => hasIntroduction(page) && !matched.has(page));
  const added = place([...sourceless, ...introductions], source);
  for (const page of added) {
    problems.push(page.kind === 'section' ? describeIntroduction(page) : describeSourceless(page));
  }

  const moved = new Map([...counterparts].map(([{ url }, found]) => [url, found.url]));
  // A redirect to anything else becomes a file, once it is known which URLs the new site leaves free.
  const hasAliases = new Set(
    [...pages, ...added].flatMap(({ kind, url, withheld }) =>
      withheld || kind === 'section' ? [] : url,
    ),
  );
  const paged = new Map([...built.lists, ...built.terms].map((list) => [list.url, list]));

  /** A theme may have split a list in another way than the settings say. */
  function withOldPaging<List extends OldList | OldTerm>(list: List): List {
    const { pagers = [], pageSize = list.pageSize } = paged.get(list.url) ?? {};
    const later = pagers.filter((url) => !list.pagers?.includes(url));
    return later.length > 0
      ? { ...list, pageSize, pagers: [...(list.pagers ?? []), ...later] }
      : list;
  }

  const ofPosts = /^(?:posts|archive|period)$/;
  const site = {
    ...source,
    settings: { ...source.settings, siteUrl: source.settings.siteUrl ?? built.settings.siteUrl },
    pages: [...pages, ...added],
    lists: [
      ...source.lists.map(withOldPaging),
      ...built.lists.filter(({ url, subject }) => isFree(url) && ofPosts.test(subject.kind)),
    ],
    terms: source.terms.map(withOldPaging),
    menus: source.menus.map((menu) => withOldLinks(menu, published)),
    feeds: [
      ...source.feeds,
      ...built.feeds.filter(({ url, subject }) => isFree(url) && ofPosts.test(subject.kind)),
    ],
    redirects: [
      ...redirects.map(({ from, to }) => ({ from, to: moved.get(to) ?? to })),
      ...built.redirects.filter(({ from, to }) => isFree(from) && hasAliases.has(to)),
    ],
  };
  return { site, retracted };
}

/** The built page of each source: the one at its URL, or else one with its title and text. */
function findCounterparts(
  pages: readonly OldPage[],
  { at, texts }: Published,
  wasAtItsUrl: (page: OldPage) => boolean,
): Map<OldPage, OldPage> {
  const owners = new Map<OldPage, OldPage>();
  // A draft may have the URL of a published page.
  for (const page of pages.toSorted((a, b) => Number(!!a.withheld) - Number(!!b.withheld))) {
    const found = page.url === undefined ? undefined : at(page.url)?.page;
    if (found && !owners.has(found)) owners.set(found, page);
  }
  const strays = pages
    .filter((page) => page.kind !== 'section' && !wasAtItsUrl(page))
    .map((page) => ({
      page,
      title: textOf(fieldsOf(page).title) ?? '',
      text: page.document?.body ?? '',
    }));
  const free = texts.filter(({ page }) => !owners.has(page));
  for (const [stray, found] of matchTexts(strays, free, ({ page }) => !!page.withheld)) {
    owners.set(found.page, stray.page);
  }
  return new Map([...owners].map(([found, page]) => [page, found]));
}

/** Whether a file's page only led elsewhere, as that of a post on another site does. */
function isRedirect({ url = '', document }: OldPage, { at }: Published): boolean {
  return at(url)?.file.kind === 'redirect' && (document?.body.trim() ?? '') === '';
}

function asDraft(page: OldPage): OldPage {
  const reason = 'the built site has no page for it, so it is now a draft';
  return { ...page, withheld: 'draft', reason, fields: { ...page.fields, draft: true } };
}

/** A menu in which an item that would lead nowhere leads where the old site's item of that title did. */
function withOldLinks(menu: OldMenu, { at, site }: Published): OldMenu {
  const old = site.menus.find(({ language }) => language === menu.language) ?? site.menus[0];
  const items = menu.items.map((item) => {
    const isSound = !isRootPath(item.url) || at(splitUrl(item.url)[0]);
    return isSound ? item : { ...item, ...old?.items.find(({ title }) => title === item.title) };
  });
  return { ...menu, items };
}

/** The keys of all URLs that a model has a use for. */
function urlKeysOf({ pages, lists, terms, feeds, files, redirects }: OldSite): Set<string> {
  const urls = [
    ...[...pages.filter(({ withheld }) => !withheld), ...feeds, ...files].map(({ url }) => url),
    ...[...lists, ...terms].flatMap(({ url, pagers = [] }) => [url, ...pagers]),
    ...redirects.map(({ from }) => from),
  ];
  return new Set(urls.flatMap((url) => (url === undefined ? [] : keyOf(url))));
}

/** Gives pages from the built site a language and a file that fit the source's. */
function place(pages: readonly OldPage[], source: OldSite): OldPage[] {
  const codes = Object.keys(tableOf(source.settings.languages));
  const section = source.postSections?.[0];
  const inLanguage = pages.map((page) => ({
    ...page,
    section,
    language: codes.find((code) => page.url?.startsWith(`/${code.toLowerCase()}/`)),
  }));
  const stemOf = (file: string): string =>
    file.replace(/(?:\/_?index)?(\.[\w-]+)?\.md$/, '$1').toLowerCase();
  const stems = new Set(source.pages.map(({ file }) => stemOf(file)));
  // The folder of a post must not hold the files of another, which it would publish.
  const folders = new Set(
    [...source.pages.map(({ file }) => file), ...source.supportFiles.map(({ path }) => path)].map(
      posix.dirname,
    ),
  );
  const files = new Set(source.pages.map(({ file }) => file));
  return chooseFiles(inLanguage, source.settings).flatMap((page) => {
    let { file } = page;
    const isTaken = (): boolean =>
      stems.has(stemOf(file)) || (page.kind === 'article' && folders.has(posix.dirname(file)));
    while (page.kind !== 'section' && isTaken())
      file = file.replace(/(?:\/index)?(?:\.[\w-]+)?\.md$/, '-built$&');
    return files.has(file) ? [] : { ...page, file };
  });
}

export function describeSourceless({ file }: OldPage): Problem {
  const message = 'The source has no file for this page, so it comes from its HTML.';
  return { severity: 'info', rule: 'import-built', file, message };
}

function describeIntroduction({ file }: OldPage): Problem {
  const message = "The source has no text for this list, so that comes from the old page's HTML.";
  return { severity: 'info', rule: 'import-built', file, message };
}

export function describeRetracted(file: string, { url }: OldPage): Problem {
  const message = `The built site has this at \`${url}\`, but the source withholds it, so it is not published. If it should be, change its frontmatter.`;
  return { severity: 'warning', rule: 'import-withheld', file, message };
}

export function mismatch(
  fault = 'No file of the source has the title or the text of a built page',
): ProblemError {
  const message = `${fault}. Check that both folders are of one site, or import the built pages alone.`;
  return new ProblemError(message, { rule: 'import-source' });
}
