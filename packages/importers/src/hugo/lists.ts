/** The pages and feeds that Hugo made up: the home page, sections, taxonomies and terms. */

import { folderUrlOf } from '@stampwork/urls';
import { textOf, textsOf } from '../markdown/site/values.js';
import { joinSite, type OldFeed, type OldSite, type OldTerm, type Subject } from '../model.js';
import { valueAt } from './config.js';
import { feedsOf, hasKind, type ListKind, taxonomiesOf } from './outputs.js';
import type { HugoPage } from './pages.js';
import type { HugoSite, Language } from './site.js';
import { homeAliases, toPath, urlOf } from './urls.js';

export function readLists(pages: readonly HugoPage[], site: HugoSite): OldSite {
  const [main] = site.languages;
  const { values } = main;
  const named = textsOf(values.mainsections ?? valueAt(values, 'params.mainsections'));
  const isPaged = hasPagers(site);
  const pagePath = textOf(valueAt(values, 'pagination.path') ?? values.paginatepath) ?? 'page';
  // How many pages a list had depends on its layout, so the pagers are given as settings, not as URLs.
  const settings = {
    pageSize: isPaged
      ? Number(valueAt(values, 'pagination.pagersize') ?? values.paginate) || 10
      : undefined,
    pagePath: pagePath === 'page' ? undefined : `${pagePath}/NUMBER`,
    routes: { firstPage: isPaged || undefined },
  };

  const parts = site.languages.flatMap((language) => {
    if (language.isDisabled) return [];
    const own = pages.filter(({ owner }) => owner === language);
    const published = own.filter(({ withheld }) => !withheld);
    const [url, code] = [`${language.prefix}/`, language.code];
    const home: Partial<OldSite> = {
      lists: [{ url, language: code, subject: { kind: isPaged ? 'posts' : 'latest' } }],
      feeds: feedsAt(url, 'home', { kind: 'posts' }, language),
      redirects: homeAliases(language, site).map((from) => ({ from, to: url })),
    };
    const taxonomies = taxonomiesOf(main).map((name) => readTaxonomy(name, language, published));
    return [home, ...readSections(language, own), ...taxonomies];
  });
  const postSections = named.filter((name) =>
    pages.some(({ segments, withheld }) => !withheld && segments[0] === name),
  );
  return joinSite([{ settings, postSections }, ...parts]);
}

function feedsAt(url: string, kind: ListKind, subject: Subject, language: Language): OldFeed[] {
  return feedsOf(language.values, kind).map(({ name, format }) => ({
    url: folderUrlOf(url) + name,
    language: language.code,
    format,
    subject,
  }));
}

function withFeeds(
  url: string,
  subject: Subject & { kind: ListKind },
  language: Language,
): Partial<OldSite> {
  const lists = [{ url, language: language.code, subject }];
  return { lists, feeds: feedsAt(url, subject.kind, subject, language) };
}

/** Only the layouts say whether lists had pages. A theme that is not here most likely gave them some. */
function hasPagers(site: HugoSite): boolean {
  const layouts = site.filesOf('layouts').filter(({ path }) => path.endsWith('.html'));
  return (
    site.missingThemes.length > 0 ||
    layouts.some(({ from }) => site.source.bytes(from).includes('.Paginat'))
  );
}

/** A top folder is a section even without an `_index.md`. */
function readSections(language: Language, pages: readonly HugoPage[]): Partial<OldSite>[] {
  if (!hasKind(language.values, 'section')) return [];
  const indexed = pages
    .filter(({ kind, withheld }) => kind === 'section' && !withheld)
    .map(({ segments, url }) => ({ folder: segments.join('/'), url }));
  const folders = pages.flatMap(({ segments, withheld }) =>
    !withheld && segments[1] ? (segments[0] ?? []) : [],
  );
  const implied = [...new Set(folders)]
    .filter((name) => !taxonomiesOf(language).includes(name.toLowerCase()))
    .filter((name) => !pages.some(({ segments }) => segments.join('/') === name))
    .map((name) => ({
      folder: name,
      url: urlOf({ kind: 'section', language, segments: [name], sections: [name], title: name }),
    }))
    .filter(({ url }) => !pages.some((page) => page.url === url && !page.withheld));
  return [...indexed, ...implied].map(({ folder, url }) =>
    withFeeds(url, { kind: 'section', folder }, language),
  );
}

function readTaxonomy(
  taxonomy: string,
  language: Language,
  pages: readonly HugoPage[],
): Partial<OldSite> {
  if (!hasKind(language.values, 'term')) return {};
  const ownUrls = new Map(
    pages.map((page) => [toPath(page.segments.join('/'), language), page.url]),
  );
  const urlOfList = (kind: 'taxonomy' | 'term', ...segments: string[]): string =>
    ownUrls.get(segments.join('/')) ??
    urlOf({ kind, language, segments, sections: [taxonomy], title: segments.at(-1) });

  const names = new Set(pages.flatMap(({ fields }) => textsOf(fields[taxonomy])));
  const terms = [...names].flatMap((name): OldTerm[] => {
    const slug = toPath(name, language).replace(/^\/+|\/+$/g, '');
    const url = urlOfList('term', taxonomy, slug);
    return slug ? [{ taxonomy, name, slug, url, language: language.code }] : [];
  });
  const feeds = terms.flatMap(({ url, name: term }) =>
    feedsAt(url, 'term', { kind: 'term', taxonomy, term }, language),
  );
  return joinSite([
    { settings: { taxonomies: { [taxonomy]: {} } }, terms, feeds },
    hasKind(language.values, 'taxonomy')
      ? withFeeds(urlOfList('taxonomy', taxonomy), { kind: 'taxonomy', taxonomy }, language)
      : {},
  ]);
}
