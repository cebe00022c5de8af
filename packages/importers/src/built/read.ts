/** The model of a site of which only the built pages are known. */

import { posix } from 'node:path';
import { count, type Problem } from '@stampwork/problems';
import { encodePath } from '@stampwork/urls';
import type { NewFile, OldFile, OldMenu, OldRedirect, OldSite, ReadOptions } from '../model.js';
import { chooseFiles, keyOf } from '../planner/paths.js';
import { urlOfFile } from './addresses.js';
import { classify } from './classify.js';
import { describePages, type Page } from './describe.js';
import type { BuiltFolder } from './folder.js';
import { findLanguages } from './languages.js';
import { readLists } from './lists.js';
import { type SurveyedSite, surveySite } from './open-site.js';
import { createPageReader } from './pages.js';
import type { Survey } from './survey.js';

/** Files that a build makes anew. */
const remade = /^\/(?:[a-z]{2}(?:-\w+)?\/)?(?:sitemap\.xml|404\.html|404\/)$/;
/** Files that go into the folder of the post that they lay below. */
const attachment = /\.(?:png|jpe?g|gif|webp|avif|svg|mp4|webm|mp3|pdf)$/i;

export async function readBuilt(built: BuiltFolder, options: ReadOptions): Promise<OldSite> {
  const { baseUrl, keepsLook } = options;
  const site = await surveySite(built, options);
  const { addresses, problems, feeds } = site;
  const { surveys, redirects } = takeRedirects(site);
  const { pages: all, siteName } = describePages(surveys, site.items);
  const languages = findLanguages(all);
  const { homes, homeOf, languageOf } = languages;
  const kinds = classify(all, homes);
  const unlisted = findUnlisted(all, site, homes, redirects);
  const isListed = (page: Page): boolean => !unlisted.has(page);
  const { termsOf, sections, ...listing } = readLists(kinds, {
    feeds,
    isListed,
    languageOf,
    homeOf,
  });

  const homePages = all.filter(({ url }) => homes.has(url));
  const posts = new Set(kinds.posts.map(({ url }) => url));
  const listUrls = new Set([...listing.lists, ...listing.terms].map(({ url }) => url));
  // A list gets a file if it had a text of its own above its first post.
  const introduced = kinds.lists.flatMap(({ page }) => {
    const first = page.links.find(({ url, role }) => role === 'entry' && posts.has(url));
    const hasText = (first?.offset ?? 0) > page.title.length + 100 && listUrls.has(page.url);
    return hasText || homes.has(page.url) ? page : [];
  });
  const placed = chooseFiles(
    [
      ...kinds.posts.map((page) => ({
        page,
        kind: 'article' as const,
        section: sections.get(page),
      })),
      ...kinds.pages.map((page) => ({ page, kind: 'page' as const })),
      ...introduced.map((page) => ({ page, kind: 'section' as const })),
    ].map((one) => ({ ...one, url: one.page.url, language: languageOf(one.page.url) })),
    languages.settings,
  );
  const articles = placed.filter(({ kind }) => kind === 'article');
  const fed = new Set(listing.feeds.map(({ url }) => url));
  const { bundled, ...files } = placeFiles(
    [
      ...built.files,
      ...site.unread,
      ...kinds.standalone.map(({ name }) => name),
      ...feeds.flatMap(({ url, name }) => (fed.has(url) ? [] : name)),
    ],
    new Map(articles.map(({ url, file }) => [url, posix.dirname(file)])),
  );
  const context = { site, all, kinds, languages, unlisted, termsOf, bundled, baseUrl, keepsLook };
  const { settings, readPage } = createPageReader(context);
  problems.push(...listing.problems, ...describeStandalone(kinds.standalone));

  // A home page that only led to another page now shows the latest posts.
  const isHome = ({ from }: OldRedirect): boolean => homes.has(from);
  const latest = redirects
    .filter(isHome)
    .map(({ from: url }) => ({ url, subject: { kind: 'latest' as const } }));
  return {
    ...listing,
    ...files,
    settings: {
      siteName,
      siteUrl: addresses.siteUrl,
      siteDescription: homePages.find(({ url }) => !languageOf(url))?.description,
      ...languages.settings,
      ...settings,
      customDomain: baseUrl ? undefined : addresses.domain,
    },
    pages: placed.map(({ page, kind, file, url, language }) =>
      readPage(page, { kind, file, url, language }),
    ),
    lists: [...listing.lists, ...latest],
    redirects: [...redirects.filter((one) => !isHome(one)), ...listing.redirects],
    menus: homePages.map((page) => menuOf(page, languageOf(page.url), posts)),
    problems,
  };
}

/** Takes out the pages that only lead to another, and the copies that name their original. */
function takeRedirects({ surveys, addresses, announced, problems }: SurveyedSite): {
  surveys: Survey[];
  redirects: OldRedirect[];
} {
  const byUrl = new Map(surveys.map((one) => [one.url, one]));
  const redirects: OldRedirect[] = [];
  const kept = [...byUrl.values()].filter(({ url, name, redirect, canonical, opening, length }) => {
    if (remade.test(url)) return false;
    const target = addresses.locate(redirect ?? canonical ?? '', url);
    const original = byUrl.get(target?.url ?? '');
    const isCopy = original?.opening === opening && original.length === length && length > 200;
    if (target?.url === url || !(redirect || isCopy)) return true;
    const to = target ? target.url + (target.rest.startsWith('#') ? target.rest : '') : redirect;
    // No file can answer a URL with a query.
    if (to && !name.includes('?')) redirects.push({ from: url, to });
    return false;
  });

  // Two pages whose URLs differ only in capitals would be one file on some disks.
  const owners = new Map(kept.toReversed().map((one) => [keyOf(one.url), one]));
  for (const one of kept) if (announced.has(one.url)) owners.set(keyOf(one.url), one);
  const ownerOf = (url: string): string => owners.get(keyOf(url))?.url ?? url;
  const twins = new Set(kept.filter(({ url }) => ownerOf(url) !== url));
  for (const { url, length, opening } of twins) {
    const twin = byUrl.get(ownerOf(url));
    const isOther = length > 200 && opening !== twin?.opening;
    const message = `\`${url}\` was left behind, since \`${ownerOf(url)}\` differs from it only in capitals. Copy its text if you need it.`;
    if (isOther) problems.push({ severity: 'warning', rule: 'import-skipped', message });
    redirects.push({ from: url, to: ownerOf(url) });
  }
  for (const link of twins.size > 0 ? kept.flatMap(({ links }) => links) : []) {
    link.url = ownerOf(link.url);
  }
  return { surveys: kept.filter((one) => !twins.has(one)), redirects };
}

/** The pages that asked not to be indexed, or that a reader could not have found, each with the reason. */
function findUnlisted(
  pages: readonly Page[],
  { announced }: SurveyedSite,
  homes: ReadonlySet<string>,
  redirects: readonly OldRedirect[],
): Map<Page, string> {
  const targets = new Map<string, readonly string[]>([
    ...pages.map(({ url, links }) => [url, links.map((link) => link.url)] as const),
    ...redirects.map(({ from, to }) => [from, [to.replace(/#.*/, '')]] as const),
  ]);
  const reached = new Set(['/', ...homes, ...announced]);
  for (const url of reached) for (const target of targets.get(url) ?? []) reached.add(target);
  return new Map(
    pages.flatMap((page): [Page, string][] => {
      if (page.isNoindex) return [[page, 'The old page was marked `noindex`']];
      return reached.has(page.url)
        ? []
        : [[page, 'No feed, sitemap or link from the home page on led to the old page']];
    }),
  );
}

/** `bundles` has the folder of each post by its URL. `bundled` has the post's URL for each file in one. */
function placeFiles(
  names: readonly string[],
  bundles: ReadonlyMap<string, string>,
): { files: OldFile[]; supportFiles: NewFile[]; bundled: Map<string, string> } {
  const files: OldFile[] = [];
  const supportFiles: NewFile[] = [];
  const bundled = new Map<string, string>();
  const taken = new Set<string>();
  for (const from of names) {
    const url = urlOfFile(from);
    // A mirror has a file once for each query that it was asked for with.
    if (taken.has(keyOf(url))) continue;
    taken.add(keyOf(url));
    const [own, above] = [1, 2].map((steps) => `${url.split('/').slice(0, -steps).join('/')}/`);
    const post = [own, above].find((one) => bundles.has(one ?? ''));
    if (post && attachment.test(url) && !/\/[._]/.test(url)) {
      bundled.set(url, post);
      supportFiles.push({
        kind: 'copy',
        from,
        path: `${bundles.get(post)}/${url.slice(post.length)}`,
      });
    } else if (!remade.test(url)) {
      files.push({ kind: 'copy', from, url });
    }
  }
  return { files, supportFiles, bundled };
}

/** The links of the first menu on a home page. */
function menuOf(home: Page, language: string | undefined, posts: ReadonlySet<string>): OldMenu {
  const links = home.links.filter(
    ({ role, text, url }) =>
      role === 'menu' &&
      /\p{L}/u.test(text) &&
      text.length < 30 &&
      !posts.has(url) &&
      !/\d\/$|\d\.html$/.test(url),
  );
  const items = new Map(
    links.toReversed().map(({ url, text }) => [url, text.replace(/(?<=\D)\s*\d+$/, '')]),
  );
  return {
    language,
    items: [...new Set(links.map(({ url }) => url))]
      .slice(0, 8)
      .map((url) => ({ title: items.get(url) ?? '', url: encodePath(url) })),
  };
}

function describeStandalone(pages: readonly Page[]): Problem[] {
  const message = `${count(pages.length, 'page')} had none of the site's templates, such as \`${pages[0]?.url}\`. Each is in \`site/static/\` as it was.`;
  return pages.length > 0 ? [{ severity: 'info', rule: 'import-skipped', message }] : [];
}
