import type { Cache, StatPrefetch } from '@stampwork/cache';
import type { Entry, MatterCache } from '@stampwork/content';
import type { StoredBody } from '@stampwork/markdown';
import type { PluginFiles } from '@stampwork/plugins';
import type { AliasRoute, Archive, Links, PageRoute, TemplateRoute } from '@stampwork/routes';

/** What pages are made from. */
export interface RenderContext {
  archive: Archive;
  /** The body of every published entry. */
  bodies: ReadonlyMap<Entry, StoredBody>;
  /** The definition of each glossary term. */
  glossary: ReadonlyMap<string, StoredBody>;
  links: Links;
  matters: Pick<MatterCache, 'version'>;
  plugins: PluginFiles | undefined;
  cache: Cache;
  prefetch?: StatPrefetch;
}

export type HtmlRoute = PageRoute | TemplateRoute | AliasRoute;

/** What a route holds: its bytes, or the path of the file to copy. */
export type RouteContent = { content: string | Uint8Array } | { source: string };

/** A page while its template runs. */
export interface Page {
  kind: 'current-page';
  route: HtmlRoute;
  /** The entry whose body is the page's own. */
  entry: Entry | undefined;
  /** Its `head` field, once that has been read. */
  head?: object;
}

export type OnProgress = (progress: { stage: string; done: number; total: number }) => void;
