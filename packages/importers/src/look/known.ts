/** What the new site knows of its pages. A value on an old page is explained by one of these. */

import type { Entry } from '@stampwork/content';
import { discoverSite, indexSite, openFields, openSession, renderSite } from '@stampwork/core';
import { readField } from '@stampwork/fields';
import { isList, type List, type PageRoute } from '@stampwork/routes';
import { decodePath, encodePath } from '@stampwork/urls';
import type { Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';

/** What a template or a view can read while it is stamped for one page or result. */
export interface Scope {
  /** `article`, `page`, `section`, the kind of a list, `group`, `heading` or `404`. */
  kind: string;
  /** For a term, or an index of terms. */
  taxonomy?: string;
  /** Fields as plain text, by name. */
  fields: Record<string, string>;
  /** The URLs of what a field or a query of the page lists, by its name. */
  lists: Record<string, string[]>;
  /** The Markdown file, from the site's root. */
  file?: string;
  /** The URLs of all the pages of its list. Only a whole page has this, and no result. */
  pages?: string[];
  /** For an item of a list: whether it is the second, the fourth and so on. */
  isEven?: boolean;
}

export interface KnownSite {
  language: string;
  /** The base path, without its last slash. */
  base: string;
  /** The pages that anyone can find. No other is ever sampled. */
  pages: Scope[];
  /** Those pages as results, by URL. */
  results: Map<string, Scope>;
  /** The URLs of the posts, newest first. */
  posts: string[];
  /** The URLs of each taxonomy's terms, by name. */
  terms: Map<string, string[]>;
  /** The URL that answers for a path, after any redirect. */
  resolve(url: string): string | undefined;
  /** Whether a URL is that of a draft, or of a post that is in no list. */
  isWithheld(url: string): boolean;
}

const fieldNames =
  'title url feedUrl isoDate isoUpdated count wordCount thumbnail subtitle excerpt author'.split(
    ' ',
  );

/** One spelling of a URL, for comparing. */
export function normalUrl(url: string): string {
  return encodePath(decodePath(url));
}

export async function openKnownSite(root: string, now: Date): Promise<KnownSite | undefined> {
  const session = openSession({ root, now, cache: false });
  const sources = discoverSite(session, []);
  if (!sources) return undefined;
  const index = await indexSite(sources, session, []);
  const { site, contextOf } = openFields(await renderSite(index, session, []));
  const routes = site.allRoutes([]);
  const all = routes.all.filter((route): route is PageRoute => route.type === 'page');
  const language = (all.find(({ url }) => url === '/') ?? all[0])?.language;
  if (!language) return undefined;
  const context = contextOf(language);
  const textOf = (item: unknown, name: string): string => plain(readField(item, name, context));
  const urlsOf = (items: unknown): string[] =>
    Array.isArray(items) ? items.map((item) => normalUrl(textOf(item, 'url'))) : [];
  const { taxonomies } = context.languageSite;

  function describe(subject: Entry | List): Scope {
    const entry = isList(subject) ? subject.intro : subject;
    const names = [...fieldNames, ...(entry?.fields.keys() ?? [])];
    const fields = Object.fromEntries(names.map((name) => [name, textOf(subject, name)]));
    fields.url = normalUrl(fields.url ?? '');
    if (subject.kind === 'year' || subject.kind === 'month') {
      const month = subject.kind === 'month' ? subject.month : 1;
      fields.isoDate = `${subject.year}-${String(month).padStart(2, '0')}-01`;
    }
    const terms = [...taxonomies.keys()].map((name) => [
      name,
      urlsOf(readField(subject, name, context)),
    ]);
    const owner = subject.kind === 'year' ? subject.parent : subject;
    return {
      kind: fields.url === '/' ? 'home' : subject.kind,
      taxonomy: owner && 'taxonomy' in owner ? owner.taxonomy.name : undefined,
      fields,
      lists: Object.fromEntries(terms),
      file: entry?.hash ? entry.file : undefined,
    };
  }

  const results = new Map<string, Scope>();
  const pages = all.flatMap((route): Scope[] => {
    const { subject, url, number, urls } = route;
    if (route.language !== language || !(isList(subject) || subject.listed)) return [];
    const result = results.get(normalUrl(subject.url ?? '')) ?? describe(subject);
    results.set(result.fields.url ?? '', result);
    const { run } = site.queriesOfPage(route);
    const queries = ['page-items', 'previous', 'next'].map((name) => [name, urlsOf(run(name))]);
    const paging = { currentPage: String(number), pageCount: String(urls.length) };
    return [
      {
        ...result,
        fields: { ...result.fields, ...paging, 'head.url': site.absoluteUrl(url) },
        lists: { ...result.lists, ...Object.fromEntries(queries) },
        pages: urls.map(normalUrl),
      },
    ];
  });
  const withheld = new Set(
    index.entries.flatMap(({ live, listed, kind, url }) =>
      !live || (!listed && kind === 'article') ? normalUrl(url) : [],
    ),
  );
  const answers = new Map(
    routes.all.map((one) => [
      normalUrl(one.url),
      one.type === 'alias' ? one.to : normalUrl(one.url),
    ]),
  );
  return {
    language: language.code,
    base: new URL(site.absoluteUrl('/')).pathname.slice(0, -1),
    pages,
    results,
    posts: urlsOf(site.query('all-published-posts', language)),
    terms: new Map([...taxonomies].map(([name, { children }]) => [name, urlsOf(children)])),
    resolve: (url) => answers.get(normalUrl(url)),
    isWithheld: (url) => withheld.has(url) && !results.has(url),
  };
}

/** The URL of the page that a scope stands for, which may be a later page of its list. */
export function urlOfPage({ fields, pages }: Scope): string {
  return pages?.[Number(fields.currentPage) - 1] ?? fields.url ?? '';
}

function plain(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return value.length === 1 ? plain(value[0]) : '';
  return Object(value).type === 'root' ? toText(value as Root) : '';
}
