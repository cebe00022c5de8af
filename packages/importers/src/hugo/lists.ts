/** The pages and feeds that Hugo made up: the home page, sections, taxonomies and terms. */

import { posix } from 'node:path';
import { printFrontmatter } from '../frontmatter.js';
import { asUrlField } from '../markdown/permalinks.js';
import { contentPathOf, queriesFile } from '../markdown/site/other-files.js';
import { joinParts, type PlanPart } from '../markdown/site/plan-parts.js';
import { termSettings } from '../markdown/site/terms.js';
import { textOf, textsOf, unlessEmpty } from '../markdown/site/values.js';
import type { OldUrl } from '../plan.js';
import { valueAt } from './config.js';
import { contentFolderOf } from './content.js';
import { feedsOf, hasKind, type OldFeed } from './feeds.js';
import type { HugoPage } from './pages.js';
import type { HugoSite, Language } from './site.js';
import { taxonomiesOf } from './taxonomies.js';
import { hasUglyUrls, homeAliases, patternFor, toPath, urlOf } from './urls.js';

const feedRoutes = { rss: 'feed', atom: 'atom', json: 'jsonFeed' };

export function planLists(pages: readonly HugoPage[], site: HugoSite): PlanPart {
  const published = pages.filter(({ withheld }) => !withheld);
  const languages = site.languages.filter(({ isDisabled }) => !isDisabled);
  return joinParts([
    planHome(languages, published, site),
    planHomeAliases(pages, site),
    ...languages.map((language) => planSections(language, pages, site)),
    ...taxonomiesOf(site.languages[0]).map((name) => planTaxonomy(name, languages, published)),
    planAbsentTaxonomies(published, site),
  ]);
}

/** Tags and series get no lists on a site that used their keys or URLs, but not as a taxonomy. */
function planAbsentTaxonomies(pages: readonly HugoPage[], site: HugoSite): PlanPart {
  const absent = ['tags', 'series']
    .filter((name) => !taxonomiesOf(site.languages[0]).includes(name))
    .filter((name) => pages.some(({ fields, url }) => fields[name] || url === `/${name}/`));
  return { settings: { routes: Object.fromEntries(absent.map((name) => [name, false])) } };
}

function withFeeds(url: string, feeds: readonly OldFeed[]): OldUrl[] {
  const folder = url.replace(/(?:\.html|\/)$/, '/');
  return [
    { url, kind: 'list' },
    ...feeds.map(({ name }): OldUrl => ({ url: folder + name, kind: 'feed' })),
  ];
}

/** The route of a list's feed. */
function routeOf([feed]: readonly OldFeed[]): string | false {
  return feed ? `NAME/${feed.name}` : false;
}

function planHome(
  languages: readonly Language[],
  pages: readonly HugoPage[],
  site: HugoSite,
): PlanPart {
  const { values } = site.languages[0];
  const feeds = feedsOf(values, 'home');
  const pagePath = textOf(valueAt(values, 'pagination.path') ?? values.paginatepath) ?? 'page';
  const named = textsOf(values.mainsections ?? valueAt(values, 'params.mainsections'));
  const sections = named.filter((name) => pages.some(({ segments }) => segments[0] === name));
  const isPaged = hasPagers(site);
  const posts = { section: sections.length > 1 ? sections : sections[0] };
  const queries = { 'latest-posts': { ...posts, limit: 25 }, 'all-published-posts': posts };
  // There is one route for each format, so a second feed of a format is one of `feeds`.
  const routed = feeds.filter(
    (feed) => feed === feeds.find(({ format }) => format === feed.format),
  );
  const others = feeds
    .filter((feed) => !routed.includes(feed))
    .map(({ name, format }) => [`/${name}`, { query: 'latest-posts', format }]);
  return {
    settings: {
      feeds: unlessEmpty(Object.fromEntries(others)),
      pageSize: isPaged
        ? Number(valueAt(values, 'pagination.pagersize') ?? values.paginate) || 10
        : undefined,
      pagePath: pagePath === 'page' ? undefined : `${pagePath}/NUMBER`,
      lists: isPaged ? { '/': { query: 'all-published-posts' } } : undefined,
      routes: {
        // The RSS feed that a site has by default would take this name.
        feed: feeds.some(({ name }) => name === 'feed.xml') ? false : undefined,
        ...Object.fromEntries(routed.map(({ format, name }) => [feedRoutes[format], `/${name}`])),
        sectionFeed: routeOf(feedsOf(values, 'section')) || undefined,
        firstPage: isPaged || undefined,
      },
    },
    files: queriesFile(sections[0] ? queries : {}),
    urls: languages.flatMap(({ prefix }) => withFeeds(`${prefix}/`, feeds)),
  };
}

/** A home page without a file gets one if it has aliases. */
function planHomeAliases(pages: readonly HugoPage[], site: HugoSite): PlanPart {
  const [main] = site.languages;
  const aliases = homeAliases(main, site);
  if (!aliases[0] || pages.some(({ kind, owner }) => kind === 'home' && owner === main)) return {};
  const path = `${contentFolderOf(site, main)}/_index.md`;
  return {
    files: [
      { kind: 'text', path, text: printFrontmatter({ title: main.values.title, aliases }, '') },
    ],
    urls: aliases.map((url) => ({ url, kind: 'alias' })),
  };
}

/** Only the layouts say whether lists had pages. A theme that is not here most likely gave them some. */
function hasPagers(site: HugoSite): boolean {
  const layouts = site.filesOf('layouts').filter(({ path }) => path.endsWith('.html'));
  return (
    site.missingThemes.length > 0 ||
    layouts.some(({ from }) => site.source.bytes(from).includes('.Paginat'))
  );
}

/** A top folder is a section even without an `_index.md`. It gets one if its URL depends on that. */
function planSections(language: Language, pages: readonly HugoPage[], site: HugoSite): PlanPart {
  if (!hasKind(language.values, 'section')) return {};
  const feeds = feedsOf(language.values, 'section');
  const own = pages.filter(({ owner }) => owner === language);
  const indexed = own.filter(({ kind }) => kind === 'section');
  const folders = own.flatMap(({ segments, withheld }) =>
    !withheld && segments[1] ? (segments[0] ?? []) : [],
  );
  const implied = [...new Set(folders)]
    .filter((name) => !taxonomiesOf(language).includes(name.toLowerCase()))
    .filter((name) => !own.some(({ segments }) => segments.join('/') === name))
    .map((name) => ({
      name,
      url: urlOf({ kind: 'section', language, segments: [name], sections: [name], title: name }),
    }))
    .filter(({ url }) => !own.some((page) => page.url === url && !page.withheld));

  const folder = contentFolderOf(site, language);
  const suffix = folder === 'content' && language !== site.languages[0] ? `.${language.code}` : '';
  const files = implied.flatMap(({ name, url }) => {
    const path = contentPathOf(`${name}/_index${suffix}.md`);
    const isUsual =
      url === `${language.prefix}/${posix.dirname(path).toLowerCase().replaceAll(' ', '-')}/`;
    if (isUsual && !/^\d{4}$/.test(name)) return [];
    const text = printFrontmatter({ title: name, url: isUsual ? undefined : asUrlField(url) }, '');
    return { kind: 'text' as const, path: `${folder}/${path}`, text };
  });
  const sections = [...indexed.filter(({ withheld }) => !withheld), ...implied];
  return { files, urls: sections.flatMap(({ url }) => withFeeds(url, feeds)) };
}

function planTaxonomy(
  name: string,
  languages: readonly Language[],
  pages: readonly HugoPage[],
): PlanPart {
  const [main] = languages as [Language];
  const isBuiltIn = name === 'tags' || name === 'series';
  if (!hasKind(main.values, 'term'))
    return isBuiltIn ? { settings: { routes: { [name]: false } } } : {};
  const [termFeeds, indexFeeds] = [feedsOf(main.values, 'term'), feedsOf(main.values, 'taxonomy')];
  const segments = new Map<string, string>();
  const urls: OldUrl[] = [];

  for (const language of languages) {
    const own = pages.filter(({ owner }) => owner === language);
    const ownUrls = new Map(
      own.map((page) => [toPath(page.segments.join('/'), language), page.url]),
    );
    const urlOfList = (...path: string[]): string =>
      ownUrls.get(path.join('/')) ??
      urlOf({
        kind: path[1] ? 'term' : 'taxonomy',
        language,
        segments: path,
        sections: [name],
        title: path.at(-1),
      });
    for (const term of new Set(own.flatMap(({ fields }) => textsOf(fields[name])))) {
      const segment = toPath(term, language).replace(/^\/+|\/+$/g, '');
      segments.set(term, segment);
      if (segment) urls.push(...withFeeds(urlOfList(name, segment), termFeeds));
    }
    if (hasKind(main.values, 'taxonomy')) urls.push(...withFeeds(urlOfList(name), indexFeeds));
  }

  const patternOf = (kind: 'term' | 'taxonomy'): string | undefined =>
    patternFor({ kind, language: main, segments: [name], sections: [name] });
  const term = hasUglyUrls(main, name)
    ? `${(patternOf('term') ?? `/${name}/:slug`).replace(/\/$/, '')}.html`
    : patternOf('term');
  return {
    settings: {
      taxonomies: { [name]: { ...termSettings(name, segments), feed: routeOf(termFeeds) } },
      permalinks: unlessEmpty({
        taxonomy: unlessEmpty({ [name]: patternOf('taxonomy') }),
        term: unlessEmpty({ [name]: term }),
      }),
    },
    urls,
  };
}
