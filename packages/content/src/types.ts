import type { Json, ParsedDate, Value } from '@stampwork/files';
import type { Language, Status } from '@stampwork/settings';
import type { PhrasingContent } from 'mdast';

/** A title or summary. It has `nodes` only if it holds markup. */
export interface Phrase {
  text: string;
  nodes?: PhrasingContent[];
}

/** What the path of a Markdown file says about it. */
export interface Location {
  /**
   * The path from the site's root, which no other entry of its language has. For a row, that of the
   * file that it stands for. For a section without an `_index.md`, that of its folder.
   */
  readonly file: string;
  readonly form: 'article' | 'bundle' | 'section' | 'single';
  readonly language: Language;
  /** The folders above it, in the form that they have in a URL. */
  readonly folders: string[];
  /** Its own folder's or file's name, as spelled. */
  readonly name: string;
  readonly logicalPath: string;
  /** The parts of an `article.md`'s folder. */
  readonly dated?: { day: string; ordinal: number; slug: string };
}

/** A file in the content that is not a page. */
export interface Attachment {
  /** From the site's root. */
  file: string;
  /** The folder of the article or page that it belongs to, if any. */
  bundle?: string;
  /** Its path below that folder, or else from the root of the output. */
  name: string;
  /** Whether it may be private, and so is published only if a published page names it. */
  isDoubtful?: boolean;
}

export interface Content {
  /** Every file in the content folders, from the site's root. */
  files?: readonly string[];
  locations: Location[];
  /** The `_pages.*` files, each of whose rows is a page. */
  pageTables?: string[];
  attachments: Attachment[];
}

/** A value in frontmatter or in a data row, and where it was written. */
export interface PlacedValue {
  readonly value: Value;
  /** The value with its numbers and nulls, if it holds any. */
  readonly typed?: Json;
  /** The value with its `%%comments%%`, if it has any. */
  readonly written?: Value;
  /** Its key as the author spelled it. */
  readonly key: string;
  readonly file: string;
  readonly line: number;
}

/** Frontmatter, or the cells of a data row, by lower-case key. */
export type Fields = ReadonlyMap<string, PlacedValue>;

/** Where a row stands in its data file. `number` is the one by which messages name it. */
export interface RowPlace {
  readonly file: string;
  readonly line: number;
  readonly number: number;
}

/** Where an entry comes from. `hash` is that of its Markdown. */
export type Origin =
  | { readonly origin: 'file'; hash: string }
  | { readonly origin: 'row'; hash: string; readonly text: string; readonly row: RowPlace }
  | { readonly origin: 'folder'; hash?: undefined };

/** Whether an entry is public. */
export interface Publication {
  readonly status: Status;
  /** Whether it gets a page. */
  readonly live: boolean;
  /** Whether lists may show it. */
  readonly listed: boolean;
  /** When it is first published and when it expires, if it says, in milliseconds since 1970. */
  readonly publishAt?: number;
  readonly expiresAt?: number;
}

/** What an entry's frontmatter and path say about it. */
export interface Description extends Location, Publication {
  readonly kind: 'article' | 'page' | 'section';
  /** The frontmatter, with what cascades to it. */
  readonly fields: Fields;
  readonly title: Phrase;
  /** Whether it has `title: ""`. The text of its title is then empty. */
  readonly untitled: boolean;
  /** The title from which URL patterns are filled. An untitled entry has one too. */
  readonly urlTitle: string;
  /** Other names by which wiki links may find it. */
  readonly names: readonly string[];
  readonly summary?: Phrase;
  /** The language of its text, which `lang` may set apart from that of its part of the site. */
  readonly textLanguage: Pick<Language, 'code' | 'direction'>;
  /** Whether an error in its frontmatter has been reported, so that its effects need not be. */
  readonly faulty: boolean;
  readonly date?: ParsedDate;
  readonly updated?: ParsedDate;
  readonly weight?: number;
  readonly thumbnail?: string;
  readonly layout?: string;
  readonly keywords: string[];
}

/** An entry's URLs: encoded, from the site's root, and without the base path. */
export interface Address {
  /** Empty if none can be made, as for a draft that lacks the date which its pattern needs. */
  url: string;
  /** Where its files go, ending in `/`. */
  readonly folderUrl: string;
  readonly aliases: string[];
}

interface Relations {
  /** The nearest section above it. */
  readonly parent?: Entry;
  /** What a section lists, in reading order. */
  readonly children: readonly Entry[];
}

/** A page or a section in the index, published or not. */
export type Entry = Description & Address & Relations & Origin;
export type FileEntry = Extract<Entry, { origin: 'file' }>;
export type RowEntry = Extract<Entry, { origin: 'row' }>;
export type FolderEntry = Extract<Entry, { origin: 'folder' }>;
