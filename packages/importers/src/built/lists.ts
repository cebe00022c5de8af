/** The lists, terms and feeds of the model, and the terms that each post had. */

import { count, type Problem } from '@stampwork/problems';
import { folderUrlOf, termId } from '@stampwork/urls';
import { byFrequency, groupBy } from '../group-by.js';
import type { OldFeed, OldList, OldRedirect, OldTerm, Subject } from '../model.js';
import { fileName } from '../planner/paths.js';
import { type Kinds, type List, listedOn } from './classify.js';
import type { Page } from './describe.js';
import type { Feed } from './feeds.js';

/** A feed with its URL, and those of the pages that its entries are. */
export interface PlacedFeed extends Feed {
  url: string;
  entries: string[];
}

export interface Listing {
  lists: OldList[];
  terms: OldTerm[];
  feeds: OldFeed[];
  redirects: OldRedirect[];
  problems: Problem[];
  /** The names of a page's terms, by taxonomy. */
  termsOf: Map<Page, Record<string, string[]>>;
  /** The folder of `content/` for each post that was in a section. */
  sections: Map<Page, string>;
}

export interface ListOptions {
  feeds: readonly PlacedFeed[];
  isListed(page: Page): boolean;
  languageOf(url: string): string | undefined;
  homeOf(url: string): string;
}

export function readLists(kinds: Kinds, options: ListOptions): Listing {
  const { languageOf, homeOf, isListed } = options;
  const posts = new Map(kinds.posts.map((post) => [post.url, post]));
  const paged = ({ page, pagers }: List): Omit<OldList, 'subject'> => ({
    url: page.url,
    language: languageOf(page.url),
    pageSize: (pagers.length > 0 && listedOn(page, posts).length) || undefined,
    pagers: pagers.flatMap(({ url }) => (url.startsWith(folderUrlOf(page.url)) ? url : [])),
  });

  const termsOf: Listing['termsOf'] = new Map();
  const terms: OldTerm[] = [];
  const empty: List[] = [];
  for (const { list, taxonomy, name, members } of readTerms(kinds, posts, options.feeds)) {
    if (members.some(isListed)) terms.push({ ...paged(list), taxonomy, name });
    else empty.push(list);
    for (const post of members) {
      const own = termsOf.get(post) ?? {};
      termsOf.set(post, { ...own, [taxonomy]: [...(own[taxonomy] ?? []), name] });
    }
  }

  const sections: Listing['sections'] = new Map();
  const lists = kinds.lists.flatMap((list): OldList[] => {
    const { page, subject } = list;
    if (subject.kind === 'term') return [];
    const folder = folderUrlOf(page.url);
    const home = homeOf(page.url);
    if (subject.kind !== 'posts' || page.url === home) return [{ ...paged(list), subject }];
    // A list of all that lies below it is a section, unless that is all the posts.
    const peers = kinds.posts.filter(
      ({ url }) => homeOf(url) === home && isListed(posts.get(url) as Page),
    );
    const below = peers.filter(({ url }) => url.startsWith(folder));
    if (below.length === 0 || below.length === peers.length) return [{ ...paged(list), subject }];
    const name = folder
      .slice(home.length, -1)
      .split('/')
      .map((one) => fileName(one, 'posts'))
      .join('/');
    for (const post of below) {
      if (name.length > (sections.get(post)?.length ?? 0)) sections.set(post, name);
    }
    return [{ ...paged(list), subject: { kind: 'section', folder: name } }];
  });

  const gone = new Set(empty);
  const redirects = kinds.lists.flatMap((list) => {
    const { page, pagers } = list;
    if (gone.has(list)) return [page, ...pagers].map(({ url }) => ({ from: url, to: homeOf(url) }));
    // The later pages of a list can only lie below it.
    const beside = pagers.filter(({ url }) => !url.startsWith(folderUrlOf(page.url)));
    return beside.map(({ url }) => ({ from: url, to: page.url }));
  });
  const message = `Nothing tells which posts belong to ${count(empty.length, 'term')}, such as \`${empty[0]?.page.url}\`. Each now redirects to the home page.`;
  return {
    lists,
    terms,
    feeds: readFeeds(lists, terms, posts, options),
    redirects,
    problems: empty.length > 0 ? [{ severity: 'info', rule: 'import-url', message }] : [],
    termsOf,
    sections,
  };
}

interface Term {
  list: List;
  taxonomy: string;
  name: string;
  members: Page[];
}

/** A post has the terms that it links to. If it links to none, it has those that list it. */
function readTerms(
  kinds: Kinds,
  posts: ReadonlyMap<string, Page>,
  feeds: readonly PlacedFeed[],
): Term[] {
  const found = kinds.lists.flatMap((list) =>
    list.subject.kind === 'term' ? { list, ...list.subject } : [],
  );
  const taxonomies = new Map(found.map(({ list, taxonomy }) => [list.page.url, taxonomy]));
  const links = kinds.posts.flatMap((post) =>
    post.ownLinks.flatMap((link) =>
      taxonomies.has(link.url) && /^(?:other|entry)$/.test(link.role) ? { ...link, post } : [],
    ),
  );
  const linksTo = groupBy(links, ({ url }) => url);
  const hasLinks = new Set(links.map(({ post, url }) => `${taxonomies.get(url)} ${post.url}`));
  const texts = groupBy(
    kinds.lists.flatMap(({ page }) => page.links.filter(({ url }) => taxonomies.has(url))),
    ({ url }) => url,
  );
  const feedsIn = groupBy(feeds, ({ url }) => url.replace(/(?:feed\/)?[^/]*$/, ''));
  const taken = new Set<string>();

  return found.map(({ list, taxonomy, term: slug }) => {
    const { url, title } = list.page;
    const own = linksTo.get(url) ?? [];
    const fed = (feedsIn.get(url) ?? []).flatMap(({ entries }) => entries);
    const shown = [list.page, ...list.pagers].flatMap((page) =>
      listedOn(fed.length > 0 ? { ...page, links: page.ownLinks } : page, posts),
    );
    const listed = [...fed.flatMap((one) => posts.get(one) ?? []), ...shown];
    // The link to a term that nearly every post has passes for the template's.
    const leadsHere = ({ links: all }: Page): boolean =>
      all.some((link) => link.url === url && /^(?:other|entry)$/.test(link.role));
    const unsure = listed.filter(
      (post) => !hasLinks.has(`${taxonomy} ${post.url}`) || leadsHere(post),
    );

    const last = slug.slice(slug.lastIndexOf('/') + 1);
    const spellings = [...own, ...(texts.get(url) ?? [])].map(({ text }) => text);
    const names = [...byFrequency(spellings), title].flatMap(termNames).filter(Boolean);
    const usual = names.find((one) => termId(one) === termId(last)) ?? (own[0] && names[0]) ?? last;
    // Two categories below different parents may share a name.
    const key = `${url.slice(0, url.lastIndexOf(slug))} ${usual}`;
    const name = taken.has(key) ? slug.replaceAll('/', ' ') : usual;
    taken.add(key);
    return {
      list,
      taxonomy,
      name,
      members: [...new Set([...own.map(({ post }) => post), ...unsure])],
    };
  });
}

/** What the text of a link to a term may be without its sign and its count. */
export function termNames(text: string): string[] {
  const bare = text.replace(/^[#\s]+|[,\s]+$|\s*\(\d+\)$/g, '');
  return [bare, bare.replace(/\s*\d+$/, '')];
}

/** A feed follows the list that it lies beside or is named for, or else all posts. */
function readFeeds(
  lists: readonly OldList[],
  terms: readonly OldTerm[],
  posts: ReadonlyMap<string, Page>,
  { feeds, languageOf, homeOf }: ListOptions,
): OldFeed[] {
  const subjectOf = ({ taxonomy, name }: OldTerm): Subject => ({
    kind: 'term',
    taxonomy,
    term: name,
  });
  const beside = new Map([
    ...lists.map(({ url, subject }) => [folderUrlOf(url), subject] as const),
    ...terms.map((term) => [folderUrlOf(term.url), subjectOf(term)] as const),
  ]);
  const named = new Map(terms.map((term) => [termId(term.name), subjectOf(term)]));

  return feeds.flatMap(({ url, format, id, entries }): OldFeed[] => {
    const folder = url.replace(/(?:(?:feeds?|rss|atom)\/)*[^/]*$/, '');
    const stem = /([^/.]+)[^/]*$/.exec(url)?.[1] ?? '';
    const isGeneral = /^(?:index|feed|rss2?|atom|all|posts|blog|main)$/.test(stem);
    const list = beside.get(folder);
    const own = list && /^(?:term|section|taxonomy)$/.test(list.kind) ? list : undefined;
    const subject = (isGeneral ? undefined : named.get(termId(stem))) ?? own ?? { kind: 'posts' };
    const size = entries.filter((entry) => posts.has(entry)).length;
    // One of comments, or of a term that is gone, stays the file that it was.
    const isOfPosts = size > 0 && (list !== undefined || folder === homeOf(url) || size > 9);
    if (subject.kind === 'posts' && !isOfPosts) return [];
    const limit = subject.kind === 'posts' && size < posts.size ? size : undefined;
    return [{ url, format, id, subject, limit, language: languageOf(url) }];
  });
}
