/** Tells a built site's posts from its pages, lists and terms. */

import { byFrequency, groupBy } from '../group-by.js';
import type { Subject } from '../model.js';
import { countOf, namesPage, type Page } from './describe.js';

export interface Kinds {
  posts: Page[];
  pages: Page[];
  lists: List[];
  /** Pages that are not made from the site's templates, such as demos and slides. */
  standalone: Page[];
}

export interface List {
  page: Page;
  /** A term's name is not known yet, and is the end of its URL. */
  subject: Subject;
  /** Its later pages, in order. */
  pagers: Page[];
}

/** The taxonomies that the usual folders stand for. */
const taxonomies: [RegExp, string][] = [
  [/^(?:tags?|tagged|labels?|标签)$/i, 'tags'],
  [/^(?:categor(?:y|ies|ias?)|kategorien?|分类)$/i, 'categories'],
  [/^series$/i, 'series'],
  [/^authors?$/i, 'authors'],
  [/^topics?$/i, 'topics'],
];
const archiveName = /\/(?:archives?|all|all-posts|year-archive)(?:\/|\.html)$/i;
const listName = /\/(?:posts?|blog|articles|writings?|notes|news|essays)(?:\/|\.html)$/i;
const period = /\/((?:19|20)\d\d)(?:\/(0[1-9]|1[0-2])(?:\/([0-3]\d))?)?(?:\/|\.html)$/;
const pagerEnd =
  /(?:\/page[/-]?|\/p\/|\/|(?<=\/)index[-_]?|(?<=\D)(?=\d+\.html))(\d{1,4})(?:\/|\.html)$/;

/** `homes` are the URLs of the home pages, one for each language. */
export function classify(all: readonly Page[], homes: ReadonlySet<string>): Kinds {
  const isInTemplate = createTemplateTest(all, homes);
  const standalone = all.filter((page) => !isInTemplate(page));
  const byUrl = new Map(all.filter(isInTemplate).map((page) => [page.url, page]));
  const entriesOf = (page: Page): Page[] => listedOn(page, byUrl);
  const linked = new Set(
    all.flatMap((page) => (homes.has(page.url) ? entriesOf(page).map(({ url }) => url) : [])),
  );
  /** Whether a page is a post whatever its URL looks like. */
  const isSurelyPost = (page: Page): boolean =>
    (page.item !== undefined || linked.has(page.url)) &&
    page.length > 200 &&
    entriesOf(page).length === 0;

  const pagers = new Map<Page, { of: string; number: number }>();
  for (const page of byUrl.values()) {
    const { 0: end, 1: number } = pagerEnd.exec(page.url) ?? [];
    if (!end || period.test(page.url) || isSurelyPost(page)) continue;
    const stem = page.url.slice(0, -end.length).replace(/\/$/, '');
    const own = [`${stem}/`, `${stem}.html`].find((url) => byUrl.has(url));
    const isNamed = /page|index/.test(end);
    const isSequel = (url: string): boolean =>
      byUrl.get(url)?.links.some((link) => pagerEnd.test(link.url) && link.url.startsWith(stem)) ===
      true;
    // The later pages of a home page may lie in a folder that has no page of its own.
    const home = [...homes].findLast((url) => `${stem}/`.startsWith(url));
    const of = own ?? (end.startsWith('/') && isSequel(home ?? '') ? home : undefined);
    const isLike = of && isSequel(of) && entriesOf(byUrl.get(of) as Page).length > 0;
    const isPager = isNamed || (isLike && !page.item && entriesOf(page).length > 0);
    if (of && isPager) pagers.set(page, { of, number: Number(number) });
  }
  const pagersOf = groupBy([...pagers], ([, { of }]) => of);
  const rest = [...byUrl.values()].filter((page) => !pagers.has(page));
  const folders = findTaxonomies(
    rest.filter((page) => !isSurelyPost(page)),
    rest,
    entriesOf,
  );

  function subjectOf(page: Page): Subject | undefined {
    const { url } = page;
    const entries = entriesOf(page);
    if (homes.has(url)) return { kind: pagersOf.has(url) ? 'posts' : 'latest' };
    if (isSurelyPost(page)) return undefined;
    const stem = url.replace(/(?:\/|\.html?)$/, '');
    for (const [folder, taxonomy] of folders) {
      if (url === folder) return { kind: 'taxonomy', taxonomy };
      if (url.startsWith(folder))
        return { kind: 'term', taxonomy, term: stem.slice(folder.length) };
    }
    const taxonomy = taxonomyOf(stem.slice(stem.lastIndexOf('/') + 1));
    if (taxonomy && !page.item) return { kind: 'taxonomy', taxonomy };
    const [year, month, day] = (period.exec(url) ?? [])
      .slice(1)
      .map((one) => Number(one) || undefined);
    if (year && !page.item) return { kind: 'period', year, month, day };
    if (archiveName.test(url) && (entries.length > 0 || page.length < 200))
      return { kind: 'archive' };
    const isFolder = entries.length > 0 && entries.every((one) => one.url.startsWith(url));
    const isList =
      pagersOf.has(url) || ((entries.length > 0 || page.length < 20) && listName.test(url));
    return isList || (isFolder && !page.item) ? { kind: 'posts' } : undefined;
  }

  const lists = rest.flatMap((page): List[] => {
    const subject = subjectOf(page);
    const later = (pagersOf.get(page.url) ?? []).sort(([, a], [, b]) => a.number - b.number);
    return subject ? [{ page, subject, pagers: later.map(([pager]) => pager) }] : [];
  });
  const listPages = new Set(lists.flatMap(({ page, pagers: later }) => [page, ...later]));
  const written = [...byUrl.values()].filter((page) => !listPages.has(page));
  const isPost = createPostTest(written, [...listPages], byUrl);
  return {
    posts: written.filter(isPost),
    pages: written.filter((page) => !isPost(page)),
    lists,
    standalone,
  };
}

/** The dated pages that a page names by their titles, other than in its menus and its prose. */
export function listedOn(page: Page, byUrl: ReadonlyMap<string, Page>): Page[] {
  const own = new Set(page.ownLinks);
  const named = page.links.flatMap((link) => {
    const target = byUrl.get(link.url);
    const isEntry = link.role === 'entry' || (link.role === 'other' && own.has(link));
    return target?.date && isEntry && namesPage(link, target.title) ? target : [];
  });
  return [...new Set(named)];
}

function taxonomyOf(folder: string): string | undefined {
  return taxonomies.find(([pattern]) => pattern.test(folder))?.[1];
}

/** The folders of terms, each with its taxonomy: those with a usual name, and others full of lists. */
function findTaxonomies(
  candidates: readonly Page[],
  all: readonly Page[],
  entriesOf: (page: Page) => Page[],
): Map<string, string> {
  const folderOf = ({ url }: Page): string => url.replace(/[^/]+\/?$/, '');
  const sizes = countOf(all.map(folderOf));
  const linkedByPosts = new Set(
    all.flatMap((page) => (page.item ? page.ownLinks.map(({ url }) => url) : [])),
  );
  const found = new Map<string, string>();
  for (const [folder, pages] of groupBy(candidates, folderOf)) {
    const names = folder.split('/');
    const index = names.findIndex(taxonomyOf);
    const isList = (page: Page): boolean =>
      !period.test(page.url) &&
      (!page.published || page.length < 200 || entriesOf(page).length > 0);
    const lists = pages.filter(isList);
    if (index !== -1 && lists.length >= (sizes.get(folder) ?? 0) / 2) {
      found.set(`${names.slice(0, index + 1).join('/')}/`, taxonomyOf(names[index] ?? '') ?? '');
      continue;
    }
    const terms = lists.filter(
      (page) =>
        !page.item && !page.published && linkedByPosts.has(page.url) && entriesOf(page).length > 0,
    );
    const name = names.at(-2) ?? '';
    const isFull = terms.length >= Math.max(3, (sizes.get(folder) ?? 0) * 0.8);
    if (isFull && /^[a-z]+$/.test(name) && !listName.test(folder)) found.set(folder, name);
  }
  return found;
}

/** A page is in the site's templates if it has a style sheet or a link that the main pages share. */
function createTemplateTest(
  all: readonly Page[],
  homes: ReadonlySet<string>,
): (page: Page) => boolean {
  const main = all.filter(({ isMain }) => isMain);
  const marksOf = ({ styles, links }: Page): string[] => [
    ...new Set([
      ...styles.map((style) => style.replace(/^(?:\.*\/)+|\?.*/g, '')),
      ...links.map(({ place, url }) => `${place} ${url}`),
    ]),
  ];
  const counts = [...countOf(main.flatMap(marksOf))];
  const shared = new Set(counts.flatMap(([mark, count]) => (count > main.length / 3 ? mark : [])));
  // The home page may have a frame that posts lack, and that other pages share.
  for (const mark of all.filter(({ url }) => homes.has(url)).flatMap(marksOf)) shared.add(mark);
  return (page) =>
    main.length < 3 ||
    shared.size === 0 ||
    homes.has(page.url) ||
    page.item !== undefined ||
    marksOf(page).some((mark) => shared.has(mark));
}

/** A post has a date, and is in a list or a feed, or else looks like the posts that are. */
function createPostTest(
  written: readonly Page[],
  lists: readonly Page[],
  byUrl: ReadonlyMap<string, Page>,
): (page: Page) => boolean {
  const listed = new Set(lists.flatMap((list) => listedOn(list, byUrl)));
  const inMenus = new Set(
    lists.flatMap(({ links, ownLinks }) => {
      const own = new Set(ownLinks);
      return links.flatMap((link) => (link.role === 'menu' && !own.has(link) ? link.url : []));
    }),
  );
  const isAnnounced = (page: Page): boolean =>
    listed.has(page) || (page.item !== undefined && !inMenus.has(page.url));
  const announced = written.filter((page) => page.date && isAnnounced(page));
  const [place] = byFrequency(announced.map((page) => page.place));
  const isLikePosts = (page: Page): boolean =>
    (place === undefined || page.place === place) &&
    !inMenus.has(page.url) &&
    (page.days.length > 0 || page.times.length > 0);
  const isInMenu = (page: Page): boolean => inMenus.has(page.url) && page.place !== place;
  return (page) =>
    page.date !== undefined && !isInMenu(page) && (isAnnounced(page) || isLikePosts(page));
}
