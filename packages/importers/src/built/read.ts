/** The model of a site of which only the built pages are known. */

import { posix } from 'node:path';
import { count, type Problem } from '@stampwork/problems';
import { decodePath, encodePath, hasScheme } from '@stampwork/urls';
import { byFrequency } from '../group-by.js';
import { textToPhrase } from '../html/to-markdown.js';
import type { Table } from '../markdown/site/values.js';
import type {
  Body,
  NewFile,
  OldFile,
  OldMenu,
  OldPage,
  OldRedirect,
  OldSite,
  ReadOptions,
} from '../model.js';
import { chooseFiles } from '../planner/paths.js';
import { urlOfFile } from './addresses.js';
import { convertBody } from './body.js';
import { classify, listedOn } from './classify.js';
import { readMoment } from './dates.js';
import { countOf, describePages, onMost, type Page } from './describe.js';
import type { BuiltFolder } from './folder.js';
import { readLists, termNames } from './lists.js';
import { type SurveyedSite, surveySite } from './open-site.js';
import { hashOf } from './outline.js';
import { lettersOf, type Survey } from './survey.js';

/** Files that a build makes anew. */
const remade = /^\/(?:[a-z]{2}(?:-\w+)?\/)?(?:sitemap\.xml|404\.html|404\/)$/;
/** Files that go into the folder of the post that they lay below. */
const attachment = /\.(?:png|jpe?g|gif|webp|avif|svg|mp4|webm|mp3|pdf)$/i;

export async function readBuilt(built: BuiltFolder, options: ReadOptions): Promise<OldSite> {
  const site = await surveySite(built, options);
  const { addresses, problems } = site;
  const { surveys, redirects } = takeRedirects(site);
  const { pages: all, siteName } = describePages(surveys, site.items);
  const { settings: languageSettings, homes, homeOf, languageOf } = findLanguages(all);
  const kinds = classify(all, homes);
  const hidden = findUnlisted(all, site, homes, redirects);
  const isListed = (page: Page): boolean => !hidden.has(page);
  const { termsOf, sections, ...listing } = readLists(kinds, {
    feeds: site.feeds,
    isListed,
    languageOf,
    homeOf,
  });

  function existingUrl(address: string): string | undefined {
    const target = addresses.locate(address, '/');
    return target?.exists ? encodePath(target.url) : undefined;
  }

  const written = [...kinds.posts, ...kinds.pages];
  const home = all.find(({ url }) => url === homeOf('/')) ?? all.find(({ url }) => homes.has(url));
  const [author] = byFrequency(written.flatMap((page) => page.author ?? []));
  const images = countOf(all.map(({ image }) => image));
  const isSiteImage = (image: string | undefined): boolean =>
    (images.get(image) ?? 0) >= Math.max(3, written.length / 4);
  const siteImage = [...images.keys()].find((image) => image && isSiteImage(image));
  const isSiteScript = onMost(kinds.posts, ({ scripts }) => scripts);
  const deepLinks = new Set(written.flatMap((page) => page.deepLinks));
  const showsCovers = written.some(({ showsImage, image }) => showsImage && !isSiteImage(image));
  const descriptions = countOf(all.map(({ description }) => description));
  const settings: Table = {
    siteName,
    siteUrl: addresses.siteUrl,
    siteDescription: home?.description,
    author,
    ...languageSettings,
    image: siteImage && existingUrl(siteImage),
    showThumbnails: showsCovers || undefined,
    customDomain: options.baseUrl ? undefined : addresses.domain,
  };

  const postsByUrl = new Map(kinds.posts.map((post) => [post.url, post]));
  const placed = chooseFiles(
    [
      ...kinds.posts.map((page) => ({
        page,
        kind: 'article' as const,
        section: sections.get(page),
      })),
      ...kinds.pages.map((page) => ({ page, kind: 'page' as const })),
      ...kinds.lists.flatMap(({ page }) =>
        homes.has(page.url) ? { page, kind: 'section' as const } : [],
      ),
    ].map((one) => ({ ...one, url: one.page.url, language: languageOf(one.page.url) })),
    settings,
  );
  const bundles = new Map(
    placed.flatMap(({ kind, url, file }) =>
      kind === 'article' ? [[url, posix.dirname(file)]] : [],
    ),
  );
  const fed = new Set(listing.feeds.map(({ url }) => url));
  const copied = [
    ...built.files,
    ...site.unread,
    ...kinds.standalone.map(({ name }) => name),
    ...site.feeds.flatMap(({ url, name }) => (fed.has(url) ? [] : name)),
  ];
  const { files, supportFiles, bundled } = placeFiles(copied, bundles);
  const byUrl = new Map(all.map((page) => [page.url, page]));
  const writtenUrls = new Set([...written, ...kinds.standalone].map(({ url }) => url));
  const termUrls = new Set(
    kinds.lists.flatMap(({ page, subject }) => (subject.kind === 'term' ? page.url : [])),
  );

  /** An address in a page, as its Markdown file has to write it. `isOwn` tells the ids that the file has. */
  function rewrite(address: string, { url }: Page, isOwn = (_id: string) => false): string {
    const target = addresses.locate(address, url);
    const siteUrl = addresses.siteUrl ?? options.baseUrl;
    if (!target && !hasScheme.test(address) && URL.canParse(address, siteUrl)) {
      // It leads above the site's base path.
      return new URL(address, new URL(encodePath(url).slice(1), siteUrl)).href;
    }
    if (!target || (!target.exists && hasScheme.test(address))) return address;
    const page = byUrl.get(target.url);
    const id = decodePath(target.rest.split('#')[1] ?? '');
    // The ids of a list, and those of the old template, are not in the new site.
    const isGone = page && id && (!writtenUrls.has(page.url) || page.outerIds.includes(hashOf(id)));
    const rest =
      isGone && !(isOwn(id) && page.url === url) ? target.rest.replace(/#.*/, '') : target.rest;
    if (target.url === url && rest.startsWith('#')) return readable(rest);
    const path = bundled.get(target.url) === url ? target.url.slice(url.length) : target.url;
    return path.replace(/[%?#\s:]/g, encodeURIComponent) + readable(rest);
  }

  function fieldsOf(page: Page, kind: OldPage['kind']): OldPage['fields'] {
    const { title, date, description = '', opening, language, item } = page;
    if (kind === 'section') return { title: textToPhrase(title) };
    const terms = termsOf.get(page) ?? {};
    const labels = [...page.labels.map((label) => termNames(label)[0] ?? ''), ...page.tags];
    const updated = readMoment(page.updated);
    const isExcerpt = lettersOf(opening).includes(lettersOf(description).slice(0, 24));
    const isOwn = !isExcerpt && descriptions.get(description) === 1 && description !== title;
    const isLater = updated && date && updated.time - date.time > 86_400_000;
    const isForeign =
      language &&
      home?.language &&
      !languageOf(page.url) &&
      language.slice(0, 2) !== home.language.slice(0, 2);
    const versions = page.translations.flatMap((one) => addresses.locate(one, page.url)?.url ?? []);
    const [original, ...others] = [...new Set([page.url, ...versions])].sort();
    return {
      title: textToPhrase(title),
      date: kind === 'article' ? date?.iso : undefined,
      updated: kind === 'article' && isLater ? updated.iso : undefined,
      status: hidden.has(page) ? 'unlisted' : undefined,
      summary: isOwn ? textToPhrase(description) : undefined,
      author: page.author === author || terms.authors ? undefined : page.author,
      ...terms,
      tags:
        terms.tags ?? (labels.length > 0 && !terms.categories ? [...new Set(labels)] : undefined),
      lang: isForeign && isLanguageTag(language) ? language : undefined,
      translationKey: homes.size > 1 && others.length > 0 ? original : undefined,
      enclosure: item?.enclosure && enclosureOf(item.enclosure, page),
    };
  }

  function enclosureOf(
    { url, length }: { url: string; length?: number },
    page: Page,
  ): OldPage['fields'][string] {
    const address = rewrite(url, page);
    return hasScheme.test(address) ? { url: address, ...(length && { length }) } : address;
  }

  function readBody(page: Page, kind: OldPage['kind'], file: string): Body {
    const report = (rule: string, message: string): void =>
      void problems.push({ severity: 'warning', rule, file, message });
    const urlOf = (address: string): string => addresses.locate(address, page.url)?.url ?? '';
    const entries = new Set(
      kind === 'section' ? listedOn(page, postsByUrl).map(({ url }) => url) : [],
    );
    const tree = site.read(page.name);
    const { cover, text, fields } = convertBody(tree, site.bodyOf(tree), {
      page,
      showsCovers,
      report,
      rewrite: (address, isOwn) => rewrite(address, page, isOwn),
      isSiteScript,
      isLinkedTo: (id) => deepLinks.has(`${page.url}#${id}`),
      isTerm: (address) => termUrls.has(urlOf(address)),
      isOtherPage: (address) => urlOf(address) !== page.url && byUrl.has(urlOf(address)),
      isEntry: kind === 'section' ? (address) => entries.has(urlOf(address)) : undefined,
    });
    const social = isSiteImage(page.image) && !page.showsImage ? undefined : page.image;
    const image = page.showsImage ? (social ?? cover) : (cover ?? social);
    if (!image || kind === 'section' || image.startsWith('data:')) return { text, fields };
    if (addresses.locate(image, page.url)?.exists !== false) {
      return { text, fields: { ...fields, thumbnail: rewrite(image, page) } };
    }
    report(
      'import-template',
      `The cover \`${image}\` is not among the built files. Add it, and name it as \`thumbnail\`.`,
    );
    return { text, fields };
  }

  const pages = placed.map(({ page, kind, url, language, file }): OldPage => {
    const reason = kind !== 'section' && hidden.get(page);
    const message = `${reason}, so it is \`unlisted\`: it answers at its URL, and is in no list or feed. Remove \`status\` to list it.`;
    if (reason) problems.push({ severity: 'warning', rule: 'import-withheld', file, message });
    return {
      kind,
      file,
      url,
      language,
      date: kind === 'article' ? page.date : undefined,
      fields: fieldsOf(page, kind),
      feedId: kind === 'article' ? page.item?.id : undefined,
      readBody: () => readBody(page, kind, file),
    };
  });

  return {
    ...listing,
    settings,
    pages,
    files,
    supportFiles,
    redirects: [...redirects, ...listing.redirects],
    menus: all.flatMap((page) =>
      homes.has(page.url) ? menuOf(page, languageOf(page.url), postsByUrl) : [],
    ),
    problems: Object.assign(problems, [
      ...problems,
      ...listing.problems,
      ...describeStandalone(kinds.standalone),
    ]),
  };
}

/** A query and a fragment with their letters beyond ASCII decoded. */
function readable(rest: string): string {
  return rest.replace(/(?:%[89a-f][\da-f])+/gi, (run) => decodePath(run).replace(/\s/g, encodeURI));
}

/** Takes out the pages that only lead to another, and the copies that name their original. */
function takeRedirects({ surveys, addresses }: SurveyedSite): {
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
  return { surveys: kept, redirects };
}

interface Languages {
  settings: Table;
  /** The URLs of the home pages. */
  homes: Set<string>;
  homeOf(url: string): string;
  /** Nothing for the default language. */
  languageOf(url: string): string | undefined;
}

/** A language has a folder at the top, whose page is in that language. */
function findLanguages(pages: readonly Page[]): Languages {
  const root = pages.find(({ url }) => url === '/');
  const codes = pages.flatMap(({ url, language = '' }) => {
    const code = /^\/([a-z]{2}(?:-[a-z]{2,4})?)\/$/.exec(url)?.[1];
    const isOwn = code && language.toLowerCase().startsWith(code.slice(0, 2));
    return isOwn && language !== root?.language ? code : [];
  });
  const [usual] = byFrequency(
    pages.flatMap(({ url, language }) =>
      codes.includes(url.split('/')[1] ?? '') ? [] : (language ?? []),
    ),
  );
  const isInSubdir = !root && codes.length > 0;
  const main = isInSubdir ? codes[0] : [root?.language, usual].find(isLanguageTag);
  const codeOf = (url: string): string | undefined =>
    codes.find((code) => url.startsWith(`/${code}/`));
  const names = [...new Set([main ?? 'en', ...codes])];
  return {
    settings: {
      language: main,
      languages: codes.length > 0 ? Object.fromEntries(names.map((name) => [name, {}])) : undefined,
      languageInSubdir: isInSubdir || undefined,
    },
    homes: new Set([...(isInSubdir ? [] : ['/']), ...codes.map((code) => `/${code}/`)]),
    homeOf: (url) => (codeOf(url) ? `/${codeOf(url)}/` : '/'),
    languageOf: (url) => (codeOf(url) === main ? undefined : codeOf(url)),
  };
}

function isLanguageTag(text: string | undefined): boolean {
  return /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.test(text ?? '');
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
  for (const from of names) {
    const url = urlOfFile(from);
    const [own, above] = [1, 2].map((steps) => `${url.split('/').slice(0, -steps).join('/')}/`);
    const post = [own, above].find((one) => bundles.has(one ?? ''));
    if (post && attachment.test(url) && !/\/[._]/.test(url) && !bundled.has(url)) {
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
function menuOf(
  home: Page,
  language: string | undefined,
  posts: ReadonlyMap<string, Page>,
): OldMenu {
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
