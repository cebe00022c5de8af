import type { Entry } from '@stampwork/content';
import type { Images } from '@stampwork/images';
import type { StoredBody } from '@stampwork/markdown';
import type { Problem } from '@stampwork/problems';
import type { AliasRoute, Archive, PageRoute, TemplateRoute } from '@stampwork/routes';

/** What pages are made from. */
export interface Materials {
  archive: Archive;
  /** For every published file. */
  bodies: ReadonlyMap<Entry, StoredBody>;
  /** The definition of each term. */
  glossary: ReadonlyMap<string, StoredBody>;
  images: Images;
  /** Whether to make the smaller copies that `data-images="responsive"` asks for. */
  resize: boolean;
  /** Changes with the frontmatter, the names of files, and whatever all bodies depend on. */
  version(): string;
  problems: Problem[];
}

export type HtmlRoute = PageRoute | TemplateRoute | AliasRoute;

/**
 * Something that a page shows beside its own body, by file or by URL. It decides when to stamp the
 * page again.
 */
export type Read = `${'body' | 'backlinks' | 'image' | 'srcset'}:${string}`;

/** A page while it is being stamped. */
export interface Page {
  route: HtmlRoute;
  /** The entry whose body is the page's own. */
  entry: Entry | undefined;
  /** What it shows so far, so that no id stands twice. */
  shown: Entry[];
  defined: Set<string>;
  reads: Set<Read>;
  /** Its `head` field, once that has been read. */
  head?: object;
}
