import type { Entry } from '@stampwork/content';
import { didYouMean, ProblemError } from '@stampwork/problems';
import {
  createQueries,
  createTranslations,
  entryIn,
  type Item,
  type NamedQuery,
  whyNot,
} from '@stampwork/queries';
import type { PageRoute } from '@stampwork/routes';
import type { Settings } from '@stampwork/settings';
import { findEntry, urlsMeant } from '../locate.js';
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
  named: NamedQuery;
  items: readonly Item[];
}

/** The results of a query. The URL of a list or a feed in the settings stands for its query. */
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
  const { named, items } = await answer(
    name,
    { ...options, language: options.language ?? language.code },
    site,
  );
  const position = items.findIndex((item) => entryIn(item)?.file === file) + 1;
  if (position > 0) return { file, position };
  return { file, reason: reasonFor(entry, named, options) };
}

function reasonFor(
  entry: Entry,
  named: NamedQuery,
  { language, page }: QueryOptions,
): string | undefined {
  if (language && language !== entry.language.code) {
    return `its language is \`${entry.language.code}\``;
  }
  if (!named.isRelative || !entry.listed) return whyNot(named, entry);
  return `\`${JSON.stringify(named.query)}\` does not select it for \`${page}\``;
}

/** Runs a query, in the language and for the page that the options name. */
async function answer(name: string, options: QueryOptions, site: OpenSite): Promise<Answer> {
  const { archive } = site;
  const { languageSites, settings } = archive;
  const route = options.page === undefined ? undefined : findPage(options.page, site);
  const code = route?.language.code ?? options.language ?? languageSites[0].language.code;
  const languageSite = languageSites.find(({ language }) => language.code === code);
  if (!languageSite) {
    const codes = settings.languages.map((language) => language.code);
    throw new ProblemError(`The site has no language \`${code}\`. ${didYouMean(code, codes)}`, {
      rule: 'unknown-language',
    });
  }

  // Only a query that depends on the page can need the bodies, which take time to render.
  const { named: queries } = route
    ? await renderedQueries(site, languageSite.language)
    : createQueries({
        languageSite,
        settings,
        translationsOf: createTranslations(languageSites),
        facts: { headingsOf: () => [], linksTo: () => [] },
      });
  const named = queries.get(name) ?? queries.get(queryAt(name, settings) ?? '');
  if (!named) {
    throw new ProblemError(`No query is named \`${name}\`. ${didYouMean(name, queries.keys())}`, {
      rule: 'unknown-query',
    });
  }
  if (named.isRelative && !route) {
    throw new ProblemError(
      `\`${name}\` depends on the page that shows it. Name one with \`--page\`.`,
      { rule: 'page-not-found' },
    );
  }
  return { named, items: named.run(route) };
}

/** The query of the list or feed that the settings put at a URL. */
function queryAt(typed: string, settings: Settings): string | undefined {
  const urls = urlsMeant(typed, settings);
  return Object.entries({ ...settings.lists, ...settings.feeds }).find(([path]) =>
    urlsMeant(path, settings).some((url) => urls.includes(url)),
  )?.[1].query;
}

function findPage(typed: string, site: OpenSite): PageRoute {
  const { plan } = site.archive;
  const route = plan.find(typed) ?? plan.find(findEntry(typed, site).url);
  if (route?.type === 'page') return route;
  throw new ProblemError(`\`${typed}\` has no page. Name a published one, or add \`--drafts\`.`, {
    rule: 'page-not-found',
  });
}
