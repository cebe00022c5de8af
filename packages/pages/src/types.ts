import type { AliasRoute, Archive, Entry, PageRoute, TemplateRoute } from '@stampwork/archive';
import type { Images } from '@stampwork/images';
import type { Body } from '@stampwork/markdown';
import type { Problem } from '@stampwork/problems';

/** A body whose HTML is in UTF-8, which keeps a large archive off the JavaScript heap. */
export type StoredBody = Omit<Body, 'html'> & { html: Uint8Array };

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
