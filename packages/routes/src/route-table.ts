import type { Entry } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import type { Place, Problem } from '@stampwork/problems';
import type { Language, Settings } from '@stampwork/settings';
import { isRootPath, outputPathOf, splitUrl } from '@stampwork/urls';
import type { BookRoute } from './book-routes.js';
import type { FeedRoute } from './feed-routes.js';
import { isList, type List, type ListItem } from './lists.js';

/** One page of an entry or a list. */
export interface PageRoute {
  type: 'page';
  url: string;
  language: Language;
  subject: Entry | List;
  /** What this page of it lists. */
  items: readonly ListItem[];
  /** Its page number, from 1. */
  number: number;
  /** The URLs of all the subject's pages. */
  urls: readonly string[];
}

/** A page that is a template and nothing else. */
export interface TemplateRoute {
  type: 'template';
  url: string;
  language: Language;
  /** A file of the site's `pages/`, or the name of a template. */
  template: SiteFile | '404' | 'search' | 'withdrawn';
}

export interface AliasRoute {
  type: 'alias';
  url: string;
  language: Language;
  to: string;
  entry?: Entry;
}

/**
 * Reserves the URL of a file that an error keeps from being published. The build fails in any case,
 * and this way the error is reported once, not again at every link to the file.
 */
export interface PlaceholderRoute {
  type: 'placeholder';
  url: string;
  language: Language;
}

export interface CopyRoute {
  type: 'copy';
  url: string;
  source: SiteFile;
  /** The entry whose `enclosure` it is. Feed readers hold such a URL, so the ledger does too. */
  enclosedBy?: Entry;
  /** Whether only a site's own frontmatter key names it. It is published if a page needs it. */
  onDemand?: boolean;
}

/** The routes by type. A package that makes a new kind of output adds its own to this interface. */
export interface RouteTypes {
  page: PageRoute;
  template: TemplateRoute;
  alias: AliasRoute;
  placeholder: PlaceholderRoute;
  feed: FeedRoute;
  book: BookRoute;
  copy: CopyRoute;
}

export type Route = RouteTypes[keyof RouteTypes] & {
  /** For a type of route that this package does not know. */
  description?: RouteDescription;
  /** Whether a route that is added later may take its place. */
  isDefault?: boolean;
};

/** What to call a route in a message, and where the author can change it. */
export type RouteDescription = Place & { name: string };

/** Every file of the output, and where each comes from. No two may share a path. */
export class RouteTable {
  /** By output path in lower case, since many disks and hosts ignore case. */
  readonly #routes = new Map<string, Route>();
  /** By exact URL. Most links are spelled as their targets are, and need no decoding. */
  readonly #byUrl = new Map<string, Route>();
  #problems: Problem[];
  readonly #describe: (route: Route) => RouteDescription;

  constructor(describe: (route: Route) => RouteDescription, problems: Problem[]) {
    this.#describe = describe;
    this.#problems = problems;
  }

  get all(): Route[] {
    return [...this.#routes.values()];
  }

  /** Adds a route, or reports that its path is taken. */
  add(route: Route): void {
    const other = this.#routes.get(outputPathOf(route.url).toLowerCase());
    if (other && !other.isDefault) this.#conflict(other, route);
    else this.replace(route);
  }

  /** Adds a route in place of any that has its path. */
  replace(route: Route): void {
    this.#routes.set(outputPathOf(route.url).toLowerCase(), route);
    this.#byUrl.set(route.url, route);
  }

  /** A copy of the table with these routes too. Reports the paths that cannot both exist. */
  extend(routes: readonly Route[], problems: Problem[]): RouteTable {
    const table = new RouteTable(this.#describe, problems);
    for (const [key, route] of this.#routes) {
      table.#routes.set(key, route);
      table.#byUrl.set(route.url, route);
    }
    for (const route of routes) table.add(route);
    table.checkFolders();
    return table;
  }

  /** Adds routes, and reports to `problems` the paths that cannot both exist. */
  addAll(routes: readonly Route[], problems: Problem[]): void {
    this.#problems = problems;
    for (const route of routes) this.add(route);
    if (routes.length > 0) this.checkFolders();
  }

  /** Adds a default, which gives way to whatever the site itself has there. */
  offer(route: Route): void {
    if (!this.findInAnyCase(route.url)) this.add(route);
  }

  /** What a static host would answer `url` with. */
  find(url: string): Route | undefined {
    const route = this.#byUrl.get(url) ?? this.findInAnyCase(url) ?? this.findInAnyCase(`${url}/`);
    if (!route || route.url === url) return route;
    const path = outputPathOf(route.url);
    const isSameCase = [url, `${url}/`].some((one) => outputPathOf(one).normalize() === path);
    return isSameCase ? route : undefined;
  }

  findInAnyCase(url: string): Route | undefined {
    return this.#routes.get(outputPathOf(url).normalize().toLowerCase());
  }

  /** Reports each path that one route needs as a file and another as a folder. */
  checkFolders(): void {
    const seen = new Set<string>();
    for (const [key, route] of this.#routes) {
      for (let end = key.lastIndexOf('/'); end > 0; end = key.lastIndexOf('/', end - 1)) {
        const folder = key.slice(0, end);
        if (seen.has(folder)) break;
        seen.add(folder);
        const file = this.#routes.get(folder);
        if (file) this.#conflict(file, route);
      }
    }
  }

  #conflict(first: Route, second: Route): void {
    const { name: one, ...earlier } = this.#describe(first);
    const { name: other, ...later } = this.#describe(second);
    const where =
      first.url === second.url
        ? `\`${first.url}\``
        : `one path, as \`${first.url}\` and \`${second.url}\``;
    const message = `Both ${one} and ${other} claim ${where}. Give one of them another URL.`;
    this.#problems.push({
      severity: 'error',
      rule: 'url-conflict',
      ...(later.line ? later : { ...earlier, ...later }),
      message,
    });
  }
}

/** The entry whose body a page shows, if it has one. */
export function entryOf(route: Route): Entry | undefined {
  if (route.type !== 'page') return undefined;
  return isList(route.subject) ? route.subject.intro : route.subject;
}

export function isWithdrawn(route: Route): boolean {
  return route.type === 'template' && route.template === 'withdrawn';
}

/** Whether a route is a page that belongs in search engines and the sitemap. */
export function isIndexable(route: Route): boolean {
  if (route.type === 'page') return entryOf(route)?.listed ?? true;
  return (
    route.type === 'template' &&
    typeof route.template !== 'string' &&
    !route.url.endsWith('/404.html')
  );
}

/** Whether a route is a file of the output. The host's own rules may answer an alias instead. */
export function isWritten(route: Route, { redirects }: Settings): boolean {
  if (route.type === 'alias') return !route.entry || redirects.includes('html');
  return route.type !== 'placeholder';
}

interface Site {
  settings: Pick<Settings, 'basePath' | 'siteUrl'>;
  routes: Pick<RouteTable, 'find'>;
}

/** Takes off a base path that the author typed, so that it is not added twice. */
export function withoutBase(url: string, { settings: { basePath }, routes }: Site): string {
  if (!basePath || !url.startsWith(basePath)) return url;
  const [path] = splitUrl(url);
  // A site at `/blog/` may have a section `/blog/` of its own.
  if (routes.find(path) || !`${path}/`.startsWith(`${basePath}/`)) return url;
  return url.slice(basePath.length).replace(/^(?!\/)/, '/');
}

export function absoluteUrl(url: string, site: Site): string {
  return isRootPath(url) ? site.settings.siteUrl + withoutBase(url, site) : url;
}
