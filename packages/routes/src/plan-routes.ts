import { type Entry, placeOfField } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';
import { mergeLayers, type Settings } from '@stampwork/settings';
import { toUrl } from '@stampwork/urls';
import type { FeedSource } from './feed-routes.js';
import type { LanguageSite } from './language-site.js';
import { isList, type List, termOf } from './lists.js';
import { pagesOf, pageUrl } from './pagination.js';
import { type Route, type RouteDescription, RouteTable } from './route-table.js';

/** The routes of the content, and of the files that the site and its themes hold. */
export function planRoutes(
  settings: Settings,
  languageSites: readonly LanguageSite[],
  problems: Problem[],
): RouteTable {
  const routes = new RouteTable((route) => describeRoute(route, settings), problems);
  for (const languageSite of languageSites) planLanguageSite(routes, languageSite, settings);
  for (const { live, language } of languageSites) {
    for (const entry of live) {
      for (const url of entry.aliases) {
        routes.add({ type: 'alias', url, language, to: entry.url, entry });
      }
    }
  }

  planFiles(routes, settings, problems);
  for (const languageSite of languageSites) offerImpliedSections(routes, languageSite, settings);
  offerDefaults(routes, languageSites, settings);
  offerListAliases(routes, settings);
  return routes;
}

const fileFolders = [
  ['assets', '/assets/'],
  ['static', '/'],
  ['pages', '/'],
] as const;

function planFiles(routes: RouteTable, { languages, layers }: Settings, problems: Problem[]): void {
  const [language] = languages;
  for (const [kind, folder] of fileFolders) {
    for (const [name, source] of mergeLayers(layers, kind)) {
      const url = urlOfFile(folder + name, source, problems);
      if (url === undefined) continue;
      if (kind === 'pages' && /\.html?$/i.test(name)) {
        const page = url.replace(/\/index\.html$/, '/');
        routes.add({ type: 'template', url: page, language, template: source });
      } else {
        routes.add({ type: 'copy', url, source });
      }
    }
  }
}

/** The pages that every site has, unless it puts something else at their URLs. */
function offerDefaults(
  routes: RouteTable,
  languageSites: readonly LanguageSite[],
  settings: Settings,
): void {
  const [main] = settings.languages;
  for (const { language, home } of languageSites) {
    const { prefix } = language;
    routes.offer({ type: 'template', url: `${prefix}/404.html`, language, template: '404' });
    if (settings.search) {
      routes.offer({ type: 'template', url: `${prefix}/search/`, language, template: 'search' });
    }
    if (home.url && language === main) {
      routes.offer({ type: 'alias', url: '/', language, to: home.url });
    }
  }
  routes.offer({ type: 'template', url: '/404.html', language: main, template: '404' });
}

/** Reserves the URLs of the entries that an error keeps from being published. */
export function addErrorPlaceholders(routes: RouteTable, entries: readonly Entry[]): void {
  for (const { faulty, live, url, aliases, language } of entries) {
    if (!faulty || live || !url) continue;
    for (const one of [url, ...aliases]) {
      routes.offer({ type: 'placeholder', url: one, language });
    }
  }
}

export function urlOfFile(
  path: string,
  { file }: Pick<SiteFile, 'file'>,
  problems: Problem[],
): string | undefined {
  try {
    return toUrl(path);
  } catch (error) {
    problems.push(toProblem(error, file));
    return undefined;
  }
}

function planLanguageSite(
  routes: RouteTable,
  languageSite: LanguageSite,
  settings: Settings,
): void {
  const { live, lists, feeds, books } = languageSite;
  for (const list of lists) {
    for (const page of pagesOf(list, settings)) routes.add(page);
  }
  for (const feed of [...feeds.bySubject.values(), ...feeds.main, ...feeds.ofQueries]) {
    routes.add(feed);
  }
  for (const book of books) routes.add(book);

  // An `_index.md` that introduces a list has no page of its own.
  const intros = new Set(lists.map(({ intro }) => intro));
  const written = live.filter((entry) => entry.origin !== 'folder' && !intros.has(entry));
  for (const page of written.flatMap((entry) => pagesOf(entry, settings))) routes.add(page);
}

/** Plans each section that has no `_index.md`, unless something else is at its URL. */
function offerImpliedSections(
  routes: RouteTable,
  { live }: LanguageSite,
  settings: Settings,
): void {
  for (const entry of live) {
    if (entry.origin !== 'folder' || routes.findInAnyCase(entry.url)) continue;
    for (const page of pagesOf(entry, settings)) routes.offer(page);
  }
}

/** Redirects to lists, from their former URLs and, if the settings ask, from their page 1. */
function offerListAliases(routes: RouteTable, settings: Settings): void {
  for (const route of routes.all) {
    if (route.type !== 'page' || route.number > 1) continue;
    const { subject, language, url: to } = route;
    const urls = [...((isList(subject) && subject.formerUrls) || [])];
    if (settings.routes.firstPage && (isList(subject) || subject.kind === 'section')) {
      urls.push(pageUrl(subject, 1, settings));
    }
    for (const url of urls) routes.offer({ type: 'alias', url, language, to });
  }
}

export function describeRoute(route: Route, settings: Settings): RouteDescription {
  if (route.description) return route.description;
  if (route.type === 'copy') return ofFile(route.source.file);
  if (route.type === 'alias' && route.entry) {
    return { ...placeOfField(route.entry, 'aliases'), name: `an alias in \`${route.entry.file}\`` };
  }
  if (route.type === 'template' && typeof route.template !== 'string') {
    return ofFile(route.template.file);
  }
  if (route.type === 'feed') return describeFeed(route.source, settings);
  if (route.type === 'book') {
    const name = `the book of \`${route.settings.query}\``;
    return { ...settings.placeOf('books', route.path), name };
  }
  if (route.type !== 'page') return { name: 'a file that Stampwork makes' };
  if (isList(route.subject)) return describeList(route.subject, settings);
  return { ...ofFile(route.subject.file), ...placeOfField(route.subject, 'url', 'path', 'slug') };
}

function ofFile(file: string): RouteDescription {
  return { file, name: `\`${file}\`` };
}

function describeFeed(source: FeedSource, { placeOf }: Settings): RouteDescription {
  if (source.kind !== 'query') return { name: 'a feed (see `routes` in `site.json`)' };
  return { ...placeOf('feeds', source.path), name: `the feed of \`${source.settings.query}\`` };
}

function describeList(list: List, { placeOf }: Settings): RouteDescription {
  if (list.kind === 'query') {
    const { path, query } = list.selection;
    return { ...placeOf('lists', path), name: `the list of \`${query}\`` };
  }
  const term = termOf(list);
  const taxonomy = list.kind === 'terms' ? list.taxonomy : term?.taxonomy;
  const key = !taxonomy || taxonomy.isBuiltIn ? 'routes' : 'permalinks';
  const subject = term ? `\`${term.label}\`` : taxonomy?.name;
  const name = subject ? `the list of ${subject}` : `the ${list.kind} page`;
  return { name: `${name} (see \`${key}\` in \`site.json\`)` };
}
