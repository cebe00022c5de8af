import type { ParsedDate, Value } from '@stampwork/files';
import type { Language, Status } from '@stampwork/settings';
import type { PhrasingContent } from 'mdast';

/** A title or summary. It has `nodes` only if it holds markup. */
export interface Phrase {
  text: string;
  nodes?: PhrasingContent[];
}

/** What the path of a Markdown file says about it. */
export interface Location {
  /** From the site's root. For a section without an `_index.md`, its folder. */
  file: string;
  form: 'article' | 'bundle' | 'section' | 'single';
  language: Language;
  /** The folders above it, in the form that they have in a URL. */
  folders: string[];
  /** Its own folder's or file's name, as spelled. */
  name: string;
  logicalPath: string;
  /** For an `article.md`. */
  dated?: { day: string; ordinal: number; slug: string };
}

/** A value in frontmatter, and where it was written. */
export interface PlacedValue {
  value: Value;
  file: string;
  line: number;
}

/** A Markdown file in the index. */
export interface Entry extends Location {
  kind: 'article' | 'page' | 'section';
  /** Of the file's bytes. A section without an `_index.md` has none. */
  hash?: string;
  /** The frontmatter, with what cascades to it, by lower-case key. */
  fields: ReadonlyMap<string, PlacedValue>;
  title: Phrase;
  summary?: Phrase;
  status: Status;
  /** Whether it gets a page, and whether lists may show it. */
  live: boolean;
  listed: boolean;
  /** Whether an error in its frontmatter has been reported. What follows from it need not be. */
  faulty: boolean;
  date?: ParsedDate;
  updated?: ParsedDate;
  weight?: number;
  thumbnail?: string;
  layout?: string;
  keywords: string[];
  /** Tags and series as typed. */
  labels: Record<Taxonomy, string[]>;
  /** Encoded, from the site's root, without the base path: as all URLs here are. */
  url: string;
  /** Where its files go, ending in `/`. */
  folderUrl: string;
  aliases: string[];
  tags: List[];
  series: List[];
  parent?: Entry;
  children: Entry[];
}

export type Taxonomy = 'tags' | 'series';

/** A page that Stampwork makes from other pages. */
export interface List {
  kind: 'home' | 'archive' | 'terms' | 'term' | 'year' | 'month';
  language: Language;
  taxonomy?: Taxonomy;
  /** A term's identity and its commonest spelling. */
  id?: string;
  label?: string;
  year?: number;
  month?: number;
  /** Missing when its route is off. */
  url?: string;
  folderUrl?: string;
  feedUrl?: string;
  /** In the order that its page shows them. */
  entries: Entry[];
  parent?: List;
  children: List[];
  /** An `_index.md` at the same URL, which lends it a title and a body. */
  intro?: Entry;
}

export function isEntry(item: object): item is Entry {
  return 'logicalPath' in item;
}
