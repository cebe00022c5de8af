/** The queries that a producer can run. What is recorded of one is the ids of its results. */

import { memoize } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import {
  createKeyTest,
  createQueries,
  createTranslations,
  type Item,
  type Queries,
} from '@stampwork/queries';
import type { FeedRoute, PageRoute } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import type { Recorder } from './recorder.js';
import type { RenderedSite, Subject, SubjectReads } from './subject-reads.js';

/** The queries that depend on one page. A page runs about ten, so together they are one read. */
export interface PageQueries {
  run(name: string): readonly Item[];
  /** Records all that have been run. */
  record(): void;
}

export interface QueryReads {
  /** The results of a named query that does not depend on the page. */
  query(name: string, language: Language): readonly Item[];
  queriesOfPage(page: PageRoute): PageQueries;
  feedEntriesOf(route: FeedRoute): Entry[];
  translationsOf(subject: Subject): Subject[];
  /** For messages. These record nothing. */
  queriesOf(language: Language): Queries;
}

export function queryReads(
  { index, bodies, links }: RenderedSite,
  recorder: Recorder,
  { idOf, versionOf, defineRead, languageSiteOf }: SubjectReads,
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
      else if (item.kind === 'group')
        ids += `${item.name} ${item.list && idOf(item.list)} [\n${idsOf(item.items)}]`;
      else if (item.kind === 'pointer') ids += JSON.stringify(item);
      else ids += item.kind === 'data' ? JSON.stringify(item.value) : idOf(item);
      ids += '\n';
    }
    return ids;
  }

  /** All that a query can see of the site. While it is the same, no page's queries need to be run. */
  function versionOfQueried(): string {
    const isQueried = memoize(createKeyTest(settings));
    let version = '';
    for (const entry of index.entries) {
      version += `${versionOf(entry)}${JSON.stringify(bodies.get(entry)?.headings)}`;
      for (const { url } of links.linksInBody(entry)) version += ` ${url}`;
      for (const [key, { value, typed }] of entry.fields) {
        if (isQueried(key)) version += JSON.stringify([key, value, typed]);
      }
    }
    return hash(version);
  }

  const readQuery = recorder.define('query', (key) => {
    const [code, name = ''] = key.split('\n');
    const language = settings.languages.find((one) => one.code === code);
    return language ? idsOf(run(name, language)) : 'gone';
  });
  const namesIn = memoize((names: string) => names.split('\n').slice(1));
  const readPageQueries = recorder.define(
    'page-queries',
    (key) => {
      const end = key.indexOf('\n');
      const page = routes.find(key.slice(0, end));
      if (page?.type !== 'page') return 'gone';
      let version = '';
      for (const name of namesIn(key.slice(end)))
        version += `${idsOf(run(name, page.language, page))}\0`;
      return version;
    },
    versionOfQueried,
  );
  const readFeed = recorder.define('feed', (url) => {
    const route = routes.find(url);
    return route?.type === 'feed' ? idsOf(queriesOf(route.language).feedItems(route)) : 'gone';
  });
  const readTranslations = defineRead('translations', (subject) => idsOf(translationsOf(subject)));

  return {
    queriesOf,
    query(name, language) {
      readQuery(`${language.code}\n${name}`);
      return run(name, language);
    },
    queriesOfPage(page) {
      const results = new Map<string, readonly Item[]>();
      return {
        run(name) {
          const items = results.get(name) ?? run(name, page.language, page);
          results.set(name, items);
          return items;
        },
        record() {
          if (results.size === 0) return;
          let [key, version] = [page.url, ''];
          for (const [name, items] of results) {
            key += `\n${name}`;
            version += `${idsOf(items)}\0`;
          }
          readPageQueries(key, () => version);
        },
      };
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
