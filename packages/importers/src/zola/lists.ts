/** The pages and feeds that Zola made up: the home page, pagers, taxonomies and terms. */

import { posix } from 'node:path';
import { queriesFile } from '../markdown/site/other-files.js';
import { joinParts, type PlanPart } from '../markdown/site/plan-parts.js';
import { termSettings } from '../markdown/site/terms.js';
import { type Table, tableOf, textsOf } from '../markdown/site/values.js';
import type { OldUrl } from '../plan.js';
import { foldersAbove, type ZolaPage } from './pages.js';
import type { Language, ZolaSite } from './site.js';
import { slugOf, termUrlOf } from './slugs.js';

interface OldFeed {
  name: string;
  format: 'rss' | 'atom' | 'json';
}

const feedRoutes = { rss: 'feed', atom: 'atom', json: 'jsonFeed' };

export function planLists(pages: readonly ZolaPage[], site: ZolaSite): PlanPart {
  const published = pages.filter(({ withheld }) => !withheld);
  // A section without a page of its own can still have a feed.
  const sections = pages.filter(({ isSection, withheld }) => isSection && withheld !== 'draft');
  const names = new Set(site.languages.flatMap(taxonomiesOf).map(({ name }) => String(name)));
  return joinParts([
    planHome(site),
    planSectionFeeds(sections, site),
    planPagers(published, site),
    ...[...names].map((name) => planTaxonomy(name, published, site)),
  ]);
}

/** The switch has had three names. */
function hasFeeds({ generate_feeds, generate_feed, generate_rss, feed, rss }: Table): boolean {
  return [generate_feeds, generate_feed, generate_rss, feed, rss].includes(true);
}

/** A feed's format is that of its template, which the site may have written itself. */
function feedsOf(site: ZolaSite): OldFeed[] {
  const { feed_filenames, feed_filename, generate_rss } = site.languages[0].values;
  const names = textsOf(feed_filenames ?? feed_filename ?? (generate_rss ? 'rss.xml' : 'atom.xml'));
  return names.map((name) => {
    const template = site.filesOf('templates').find(({ path }) => path === name);
    const isRss = template ? site.source.text(template.from).includes('<rss') : name === 'rss.xml';
    return { name, format: name.endsWith('.json') ? 'json' : isRss ? 'rss' : 'atom' };
  });
}

function feedUrls(folder: string, site: ZolaSite): OldUrl[] {
  return feedsOf(site).map(({ name }) => ({ url: folder + name, kind: 'feed' }));
}

function planHome(site: ZolaSite): PlanPart {
  const fed = site.languages.filter(({ values }) => hasFeeds(values));
  const routes = feedsOf(site).map(({ name, format }) => [feedRoutes[format], `/${name}`]);
  return {
    settings: fed[0] && { routes: { feed: false, ...Object.fromEntries(routes) } },
    urls: [
      ...site.languages.map(({ prefix }): OldUrl => ({ url: `${prefix}/`, kind: 'list' })),
      ...fed.flatMap(({ prefix }) => feedUrls(`${prefix}/`, site)),
    ],
  };
}

function planSectionFeeds(sections: readonly ZolaPage[], site: ZolaSite): PlanPart {
  const fed = sections.filter(({ fields }) => hasFeeds(fields));
  if (fed.length === 0) return {};
  const queryOf = ({ folder }: ZolaPage): string =>
    folder === '.' ? 'latest-posts' : `${folder.toLowerCase().replace(/[/ ]/g, '-')}-feed`;
  const feeds = fed.flatMap((section) =>
    feedsOf(site).map(({ name, format }) => [
      posix.join('/', section.folder, name),
      { query: queryOf(section), format },
    ]),
  );
  const queries = fed
    .filter(({ folder }) => folder !== '.')
    .map((section) => [queryOf(section), { section: posix.dirname(section.path) }]);
  return {
    settings: { feeds: Object.fromEntries(feeds) },
    files: queriesFile(Object.fromEntries(queries)),
    urls: fed.flatMap(({ url }) => feedUrls(url, site)),
  };
}

/** Each list had a size of its own. With the smallest, every old pager still answers. */
function planPagers(pages: readonly ZolaPage[], site: ZolaSite): PlanPart {
  const sections = pages.filter(
    ({ isSection, fields }) => isSection && Number(fields.paginate_by) > 0,
  );
  const lists: Table[] = [
    ...sections.map(({ fields }) => fields),
    ...site.languages.flatMap(taxonomiesOf).filter(({ paginate_by }) => paginate_by),
  ];
  const [first] = lists;
  if (!first) return {};
  const pagePath = posix.join(String(first.paginate_path ?? 'page'), 'NUMBER');
  const opaque = pages.filter(({ isSection, fields }) => isSection && fields.transparent !== true);

  /** A transparent section hands its pages to the one above. */
  function holds(section: ZolaPage, page: ZolaPage): boolean {
    const isHolder = (folder: string): boolean =>
      folder === section.folder || opaque.some((one) => one.folder === folder);
    const isOwn = !page.isSection && page.owner === section.owner;
    return isOwn && foldersAbove(page.folder).find(isHolder) === section.folder;
  }

  return {
    settings: {
      pageSize: Math.min(...lists.map(({ paginate_by }) => Number(paginate_by))),
      pagePath: pagePath === 'page/NUMBER' ? undefined : pagePath,
      lists: sections.some(({ folder }) => folder === '.')
        ? { '/': { query: 'all-published-posts' } }
        : undefined,
      routes: { firstPage: true },
    },
    urls: sections.flatMap((section) =>
      pagerUrls(section.url, pages.filter((page) => holds(section, page)).length, section.fields),
    ),
  };
}

function pagerUrls(url: string, items: number, { paginate_by, paginate_path }: Table): OldUrl[] {
  const length = Number(paginate_by) > 0 ? Math.ceil(items / Number(paginate_by)) : 0;
  return Array.from({ length }, (_, index) => ({
    url: posix.join(url, String(paginate_path ?? 'page'), `${index + 1}/`),
    kind: 'list',
  }));
}

function taxonomiesOf({ values }: Language): Table[] {
  return [values.taxonomies ?? []]
    .flat()
    .map(tableOf)
    .filter(({ name, render }) => name && render !== false);
}

function planTaxonomy(name: string, pages: readonly ZolaPage[], site: ZolaSite): PlanPart {
  const slugify = (text: string): string => slugOf(text, 'taxonomies', site.values);
  const path = termUrlOf(name, '', site.languages[0], site);
  const segments = new Map<string, string>();
  const urls: OldUrl[] = [];
  const definitions = site.languages.flatMap((language) => {
    const definition = taxonomiesOf(language).find((one) => one.name === name);
    return definition ? { language, definition } : [];
  });
  if (definitions.length === 0) return {};

  for (const { language, definition } of definitions) {
    const terms = pages
      .filter(({ owner }) => owner === language)
      .flatMap(({ fields }) => textsOf(tableOf(fields.taxonomies)[name]));
    for (const term of terms) segments.set(term, slugify(term));
    if (terms.length > 0) urls.push({ url: language.prefix + path, kind: 'list' });
    const slugs = terms.map(slugify);
    for (const segment of new Set(slugs)) {
      const uses = slugs.filter((one) => one === segment);
      const url = `${language.prefix}${path}${segment}/`;
      urls.push({ url, kind: 'list' }, ...pagerUrls(url, uses.length, definition));
      if (hasFeeds(definition)) urls.push(...feedUrls(url, site));
    }
  }

  const key = name.toLowerCase().replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const isFed = definitions.some(({ definition }) => hasFeeds(definition));
  const taxonomy = {
    ...termSettings(key, segments),
    keys: key === name.toLowerCase() ? undefined : [name],
    feed: isFed && `NAME/${feedsOf(site)[0]?.name}`,
  };
  const permalinks = { taxonomy: { [key]: path }, term: { [key]: `${path}:slug/` } };
  return {
    settings: { taxonomies: { [key]: taxonomy }, ...(path !== `/${key}/` && { permalinks }) },
    urls,
  };
}
