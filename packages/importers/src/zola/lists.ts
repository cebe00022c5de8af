/** The pages and feeds that Zola made up: the home page, pagers, taxonomies and terms. */

import { posix } from 'node:path';
import { groupBy } from '../group-by.js';
import { type Table, tableOf, textsOf } from '../markdown/site/values.js';
import { joinSite, type OldFeed, type OldList, type OldSite, type Subject } from '../model.js';
import { foldersAbove, type ZolaPage } from './pages.js';
import type { Language, ZolaSite } from './site.js';
import { termUrlOf } from './slugs.js';

export function readLists(pages: readonly ZolaPage[], site: ZolaSite): OldSite {
  return joinSite(
    site.languages.flatMap((language) => {
      const own = pages.filter(({ owner }) => owner === language);
      const published = own.filter(({ withheld }) => !withheld);
      return [
        readSections(own, language, site),
        ...taxonomiesOf(language).map((one) => readTaxonomy(one, published, language, site)),
      ];
    }),
  );
}

/** The switch has had three names. */
function hasFeeds({ generate_feeds, generate_feed, generate_rss, feed, rss }: Table): boolean {
  return [generate_feeds, generate_feed, generate_rss, feed, rss].includes(true);
}

/** A feed's format is that of its template, which the site may have written itself. */
function feedFilesOf(site: ZolaSite): { name: string; format: OldFeed['format'] }[] {
  const { feed_filenames, feed_filename, generate_rss } = site.languages[0].values;
  const names = textsOf(feed_filenames ?? feed_filename ?? (generate_rss ? 'rss.xml' : 'atom.xml'));
  return names.map((name) => {
    const template = site.filesOf('templates').find(({ path }) => path === name);
    const isRss = template ? site.source.text(template.from).includes('<rss') : name === 'rss.xml';
    return { name, format: name.endsWith('.json') ? 'json' : isRss ? 'rss' : 'atom' };
  });
}

function feedsAt(folder: string, subject: Subject, language: string, site: ZolaSite): OldFeed[] {
  return feedFilesOf(site).map(({ name, format }) => ({
    url: folder + name,
    language,
    format,
    subject,
  }));
}

function readSections(
  pages: readonly ZolaPage[],
  { code, prefix, values }: Language,
  site: ZolaSite,
): Partial<OldSite> {
  const published = pages.filter(({ withheld }) => !withheld);
  const sections = published.filter(({ isSection }) => isSection);
  const opaque = new Set(
    sections.flatMap((one) => (one.fields.transparent === true ? [] : one.folder)),
  );
  const subjectOf = ({ folder, path }: ZolaPage): Subject =>
    folder === '.' ? { kind: 'posts' } : { kind: 'section', folder: posix.dirname(path) };

  /** A transparent section hands its pages to the one above. */
  function holds({ folder }: ZolaPage, page: ZolaPage): boolean {
    const holder = foldersAbove(page.folder).find((one) => one === folder || opaque.has(one));
    return !page.isSection && holder === folder;
  }

  const lists = sections.flatMap((section): OldList[] => {
    const { url, folder, fields } = section;
    const paging = pagingOf(url, published.filter((page) => holds(section, page)).length, fields);
    if (folder === '.' && !paging.pageSize) return [];
    return [{ url, language: code, subject: subjectOf(section), ...paging }];
  });
  const home = `${prefix}/`;
  if (!lists.some(({ url }) => url === home)) {
    lists.push({ url: home, language: code, subject: { kind: 'latest' } });
  }
  // A section without a page of its own can still have a feed.
  const fed = pages.filter(
    ({ isSection, withheld = 'no page', fields }) =>
      isSection && withheld === 'no page' && hasFeeds(fields),
  );
  const feeds = [
    ...(hasFeeds(values) ? feedsAt(home, { kind: 'posts' }, code, site) : []),
    ...fed.flatMap((section) => feedsAt(section.url, subjectOf(section), code, site)),
  ];
  return { lists, feeds };
}

function pagingOf(
  url: string,
  items: number,
  { paginate_by, paginate_path = 'page' }: Table,
): Pick<OldList, 'pageSize' | 'pagers'> {
  const pageSize = Number(paginate_by);
  if (!(pageSize > 0)) return {};
  const pagers = Array.from({ length: Math.ceil(items / pageSize) }, (_, index) =>
    posix.join(url, String(paginate_path), `${index + 1}/`),
  );
  return { pageSize, pagers };
}

function taxonomiesOf({ values }: Language): Table[] {
  return [values.taxonomies ?? []]
    .flat()
    .map(tableOf)
    .filter(({ name, render }) => name && render !== false);
}

function readTaxonomy(
  definition: Table,
  pages: readonly ZolaPage[],
  owner: Language,
  site: ZolaSite,
): Partial<OldSite> {
  const [key, language] = [String(definition.name), owner.code];
  const taxonomy = key.toLowerCase().replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const index = termUrlOf(key, '', owner, site);
  const uses = pages.flatMap(({ fields }) => textsOf(tableOf(fields.taxonomies)[key]));
  const byUrl = groupBy(uses, (name) => termUrlOf(key, name, owner, site));
  byUrl.delete(index);
  const terms = [...byUrl].flatMap(([url, names]) => {
    const paging = pagingOf(url, names.length, definition);
    return [...new Set(names)].map((name) => ({ taxonomy, name, url, language, ...paging }));
  });
  const keys = taxonomy === key.toLowerCase() ? undefined : [key];
  return {
    settings: { taxonomies: { [taxonomy]: { keys } } },
    lists: terms[0] ? [{ url: index, language, subject: { kind: 'taxonomy', taxonomy } }] : [],
    terms,
    feeds: (hasFeeds(definition) ? terms : []).flatMap(({ url, name: term }) =>
      feedsAt(url, { kind: 'term', taxonomy, term }, language, site),
    ),
  };
}
