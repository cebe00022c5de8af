import type { JsonFile } from '@stampwork/files';
import {
  adjustableRules,
  didYouMean,
  isAdjustable,
  nearest,
  type Problem,
} from '@stampwork/problems';
import { permalinksByPath } from './patterns.js';
import { isRelative } from './queries.js';
import { type Query, relativeSources, siteSources } from './query-schema.js';
import type { SiteJson } from './site-schema.js';

type Fault = [path: PropertyKey[], message: string];

/** Reports the settings that fit the schema, but not one another or the queries. */
export function crossCheck(
  { value, placeOf }: JsonFile<SiteJson>,
  queries: ReadonlyMap<string, Query>,
): Problem[] {
  const faults = [
    ...taxonomyFaults(value),
    ...queryFaults(value, queries),
    ...podcastFaults(value),
    ...ruleFaults(value),
  ];
  return faults.map(([path, message]) => ({
    severity: 'error',
    rule: 'invalid-setting',
    ...placeOf(...path),
    message,
  }));
}

function* taxonomyFaults({ taxonomies, permalinks, languages }: SiteJson): Generator<Fault> {
  const names = [...new Set(['tags', 'series', ...Object.keys(taxonomies)])];
  for (const name of names.slice(2)) {
    if (![...siteSources, ...relativeSources].some((source) => source === name)) continue;
    yield [
      ['taxonomies', name],
      `\`${name}\` is the name of a query source. Give the taxonomy another, with \`"keys": ["${name}"]\`.`,
    ];
  }

  for (const [path, patterns] of permalinksByPath({ permalinks, languages })) {
    for (const kind of ['taxonomy', 'term'] as const) {
      for (const name of Object.keys(patterns[kind] ?? {})) {
        if (names.includes(name)) continue;
        yield [
          [...path, kind, name],
          `\`${name}\` is not in \`taxonomies\`. ${didYouMean(name, names)}`,
        ];
      }
    }
  }
}

function* queryFaults(site: SiteJson, queries: ReadonlyMap<string, Query>): Generator<Fault> {
  const usable = [...queries].filter(([, query]) => !isRelative(query)).map(([name]) => name);
  for (const key of ['lists', 'feeds', 'books'] as const) {
    for (const [url, { query: name }] of Object.entries(site[key])) {
      const path = [key, url, 'query'];
      const query = queries.get(name);
      if (!query) {
        yield [path, `No query is named \`${name}\`. ${didYouMean(name, usable)}`];
      } else if (isRelative(query)) {
        yield [path, `\`${name}\` depends on the page that shows it. Name a query that does not.`];
      } else if (key !== 'lists' && query.source !== 'blog' && query.source !== 'pages') {
        yield [
          path,
          `\`${name}\` gives no articles or pages, which \`${key}\` need. Name a query whose source is \`blog\` or \`pages\`.`,
        ];
      }
    }
  }
}

function* podcastFaults({ feeds }: SiteJson): Generator<Fault> {
  for (const [url, { podcast, format }] of Object.entries(feeds)) {
    if (!podcast || format === 'rss') continue;
    yield [['feeds', url, 'format'], 'Podcast apps read only RSS. Leave out `format`.'];
  }
}

function* ruleFaults({ checks }: SiteJson): Generator<Fault> {
  for (const rule of Object.keys(checks)) {
    if (isAdjustable(rule)) continue;
    const match = nearest(rule, adjustableRules);
    const cure = match ? `Did you mean \`${match}\`?` : 'See the list in `docs/checks.md`.';
    yield [['checks', rule], `\`${rule}\` is not a rule whose level can be set. ${cure}`];
  }
}
