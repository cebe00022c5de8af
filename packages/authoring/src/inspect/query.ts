import type { Entry } from '@stampwork/content';
import { didYouMean, ProblemError } from '@stampwork/problems';
import {
  createQueries,
  createTranslations,
  entryIn,
  type Item,
  type NamedQuery,
  ungroup,
  whyNot,
} from '@stampwork/queries';
import {
  type FeedRoute,
  itemsOf,
  type PageRoute,
  type SiteIndex,
  selectionOf,
} from '@stampwork/routes';
import type { Query } from '@stampwork/settings';
import { findEntry, findRoute } from '../locate.js';
import { type OpenSite, renderedQueries } from '../site.js';
import { type Described, describeItem } from './describe.js';

export interface QueryOptions {
  why?: string;
  page?: string;
  language?: string;
}

interface Explained {
  file: string;
  /** Its place in the results, from 1; or else why it has none. */
  position?: number;
  reason?: string;
}

interface Answer {
  items: readonly Item[];
  language: string;
  /** The list of a term or a section has no query. */
  named?: NamedQuery;
}

/** The results of a query. `name` may also be a data file, a taxonomy, or the URL of a list or feed. */
export async function runQuery(
  name: string,
  options: QueryOptions,
  site: OpenSite,
): Promise<Described[]> {
  const { items } = await answer(name, options, site);
  return items.map(describeItem);
}

/** Says where a page stands in a query's results, or why it is not among them. */
export async function explain(
  name: string,
  typed: string,
  options: QueryOptions,
  site: OpenSite,
): Promise<Explained> {
  const entry = findEntry(typed, site);
  const { file, language } = entry;
  const answered = await answer(name, { language: language.code, ...options }, site);
  const position =
    answered.items.findIndex((item) => ungroup([item]).some((one) => entryIn(one)?.file === file)) +
    1;
  if (position > 0) return { file, position };
  return { file, reason: reasonFor(entry, answered, options) };
}

function reasonFor(
  entry: Entry,
  { named, language }: Answer,
  { page }: QueryOptions,
): string | undefined {
  if (language !== entry.language.code) return `its language is \`${entry.language.code}\``;
  if (!named) {
    return entry.listed
      ? 'it lacks the term, folder or date that this lists, or is too old for a feed'
      : 'its status or its `publishAt` keeps it out of every list';
  }
  if (!named.isRelative || !entry.listed) return whyNot(named, entry);
  return `\`${JSON.stringify(named.query)}\` does not select it for \`${page}\``;
}

/** Runs a query, in the language and for the page that the options name. */
async function answer(name: string, options: QueryOptions, site: OpenSite): Promise<Answer> {
  const { index } = site;
  const { languageSites, settings } = index;
  const known = new Map([...sourceQueries(index), ...settings.queries]);
  const list = known.has(name) ? undefined : findList(name, index);
  const page = options.page === undefined ? undefined : findPage(options.page, site);
  const language =
    (list ?? page)?.language.code ?? options.language ?? languageSites[0].language.code;
  const languageSite = languageSites.find((one) => one.language.code === language);
  if (!languageSite) {
    const codes = settings.languages.map(({ code }) => code);
    const message = `The site has no language \`${language}\`. ${didYouMean(language, codes)}`;
    throw new ProblemError(message, { rule: 'unknown-language' });
  }

  const queries = createQueries({
    languageSite,
    settings: { ...settings, queries: known },
    translationsOf: createTranslations(languageSites),
    facts: { headingsOf: () => [], linksTo: () => [] },
  });
  const named = queries.named.get((list && queryOf(list)) ?? name);
  if (list && !named) {
    const items = list.type === 'feed' ? queries.feedItems(list) : itemsOf(list.subject);
    return { items, language };
  }
  if (!named) {
    const message = /^(?:\/|https?:)/.test(name)
      ? `No list or feed is at \`${name}\`. Check the URL, or add \`--drafts\`.`
      : `No query is named \`${name}\`. ${didYouMean(name, known.keys())}`;
    throw new ProblemError(message, { rule: 'unknown-query' });
  }
  if (!named.isRelative) return { named, language, items: named.run() };
  if (!page) {
    throw new ProblemError(
      `\`${name}\` depends on the page that shows it. Name one with \`--page\`.`,
      { rule: 'page-not-found' },
    );
  }
  // Only a query that depends on the page can need the bodies, which take time to render.
  const rendered = await renderedQueries(site, languageSite.language);
  return { named, language, items: rendered.named.get(name)?.run(page) ?? [] };
}

/** A query for all of each taxonomy and data file, under the name of its source. */
function sourceQueries({ settings, data }: SiteIndex): [string, Query][] {
  const sources = [
    ...settings.taxonomies.map(({ name }) => name),
    ...[...data.files.keys()].map((name) => `data/${name}`),
  ];
  return sources.map((source) => [source, { source }]);
}

function findList(typed: string, index: SiteIndex): PageRoute | FeedRoute | undefined {
  const route = findRoute(typed, index);
  if (route?.type === 'feed') return route;
  const isList = route?.type === 'page' && !['article', 'page'].includes(route.subject.kind);
  return isList ? route : undefined;
}

/** The name of the query behind a list or a feed, if it has one. */
function queryOf(route: PageRoute | FeedRoute): string | undefined {
  if (route.type === 'feed') {
    return route.source.kind === 'query' ? route.source.settings.query : undefined;
  }
  const usual = route.subject.kind === 'home' ? 'latest-posts' : undefined;
  return selectionOf(route.subject)?.query ?? usual;
}

function findPage(typed: string, site: OpenSite): PageRoute {
  const { routes } = site.index;
  const route = routes.find(typed) ?? routes.find(findEntry(typed, site).url);
  if (route?.type === 'page') return route;
  throw new ProblemError(`\`${typed}\` has no page. Name a published one, or add \`--drafts\`.`, {
    rule: 'page-not-found',
  });
}
