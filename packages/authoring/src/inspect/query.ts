import { type Entry, isEntry } from '@stampwork/content';
import { didYouMean, ProblemError } from '@stampwork/problems';
import {
  createQueries,
  createTranslations,
  type Item,
  type NamedQuery,
  whyNot,
} from '@stampwork/queries';
import type { PageRoute } from '@stampwork/routes';
import { findEntry } from '../locate.js';
import { type OpenSite, renderedQueries } from '../site.js';
import { type Described, describeEntry } from './describe.js';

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

export async function runQuery(
  name: string,
  options: QueryOptions,
  site: OpenSite,
): Promise<Described[]> {
  const { items } = await answer(name, options, site);
  return items.map((item) => {
    if (isEntry(item)) return describeEntry(item);
    if (item.kind === 'pointer') return { title: item.title, url: item.url };
    const title = item.label ?? ([item.year, item.month].filter(Boolean).join('-') || item.kind);
    return { title, url: item.url };
  });
}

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
  const position = items.findIndex((item) => isEntry(item) && item.file === file) + 1;
  if (position > 0) return { file, position };
  return { file, reason: reasonFor(entry, named, options, site) };
}

function reasonFor(
  entry: Entry,
  named: NamedQuery,
  { language, page }: QueryOptions,
  site: OpenSite,
): string | undefined {
  if (language && language !== entry.language.code) {
    return `its language is \`${entry.language.code}\``;
  }
  if (!named.isRelative || !entry.listed) return whyNot(named, entry, site.archive.settings);
  return `\`${JSON.stringify(named.query)}\` does not select it for \`${page}\``;
}

async function answer(name: string, options: QueryOptions, site: OpenSite): Promise<Answer> {
  const { archive } = site;
  const { languageSites, settings } = archive;
  const route = options.page === undefined ? undefined : findPage(options.page, site);
  const code = route?.language.code ?? options.language ?? languageSites[0].language.code;
  const languageSite = languageSites.find(({ language }) => language.code === code);
  if (!languageSite) {
    const codes = settings.languages.map((language) => language.code);
    throw new ProblemError(`The site has no language \`${code}\`. ${didYouMean(code, codes)}`);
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
  const named = queries.get(name);
  if (!named) {
    throw new ProblemError(`No query is named \`${name}\`. ${didYouMean(name, queries.keys())}`);
  }
  if (named.isRelative && !route) {
    throw new ProblemError(
      `\`${name}\` depends on the page that shows it. Name one with \`--page\`.`,
    );
  }
  return { named, items: named.run(route) };
}

function findPage(typed: string, site: OpenSite): PageRoute {
  const { plan } = site.archive;
  const route = plan.find(typed) ?? plan.find(findEntry(typed, site).url);
  if (route?.type === 'page') return route;
  throw new ProblemError(`\`${typed}\` has no page. Name a published one, or add \`--drafts\`.`);
}
