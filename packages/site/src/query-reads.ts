/** The queries that a producer can run. What is recorded of one is the ids of its results. */

import { memoize } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { createQueries, createTranslations, type Item, type Queries } from '@stampwork/queries';
import type { FeedRoute, PageRoute } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import type { Recorder } from './recorder.js';
import type { RenderedSite, Subject, SubjectReads } from './subject-reads.js';

export interface QueryReads {
  /** The results of a named query. One that depends on the page gives none without a `page`. */
  query(name: string, language: Language, page?: PageRoute): readonly Item[];
  feedEntriesOf(route: FeedRoute): Entry[];
  translationsOf(subject: Subject): Subject[];
  /** For messages. These record nothing. */
  queriesOf(language: Language): Queries;
}

export function queryReads(
  { index, bodies, links }: RenderedSite,
  recorder: Recorder,
  { idOf, defineRead, languageSiteOf }: SubjectReads,
): QueryReads {
  const { settings, routes, languageSites } = index;
  const translationsOf = createTranslations(languageSites);
  const queriesOf = memoize((language: Language) =>
    createQueries({
      settings,
      languageSite: languageSiteOf(language),
      translationsOf,
      facts: { linksTo: links.linksTo, headingsOf: (entry) => bodies.get(entry)?.headings ?? [] },
    }),
  );
  const run = (name: string, language: Language, page?: PageRoute): readonly Item[] =>
    queriesOf(language).named.get(name)?.run(page) ?? [];

  /** An entry or a list goes by its id. Any other result has no fields but its own values. */
  function idsOf(items: readonly Item[]): string {
    let ids = '';
    for (const item of items) {
      if (item.kind === 'match') ids += idOf(item.entry) + JSON.stringify(item.headings);
      else if (item.kind === 'pointer') ids += JSON.stringify(item);
      else ids += item.kind === 'data' ? JSON.stringify(item.value) : idOf(item);
      ids += '\n';
    }
    return ids;
  }

  /** The key is the URL of the page, or for a query that needs none the code of the language. */
  function versionOf(name: string, key: string): string {
    const page = key.startsWith('/') ? routes.find(key) : undefined;
    if (page?.type === 'page') return idsOf(run(name, page.language, page));
    const language = settings.languages.find(({ code }) => code === key);
    return language ? idsOf(run(name, language)) : 'gone';
  }

  const readQuery = new Map(
    [...settings.queries.keys()].map((name) => [
      name,
      recorder.define(`query ${name}`, (key) => versionOf(name, key)),
    ]),
  );
  const readFeed = recorder.define('feed', (url) => {
    const route = routes.find(url);
    return route?.type === 'feed' ? idsOf(queriesOf(route.language).feedItems(route)) : 'gone';
  });
  const readTranslations = defineRead('translations', (subject) => idsOf(translationsOf(subject)));

  return {
    queriesOf,
    query(name, language, page) {
      const items = run(name, language, page);
      readQuery.get(name)?.(page?.url ?? language.code, () => idsOf(items));
      return items;
    },
    feedEntriesOf(route) {
      const entries = queriesOf(route.language).feedItems(route);
      readFeed(route.url, () => idsOf(entries));
      return entries;
    },
    translationsOf(subject) {
      if (languageSites.length > 1) readTranslations(subject);
      return translationsOf(subject);
    },
  };
}
