/**
 * The model of an old site. Every reader gives one, and the planner turns it into a new site.
 *
 * A URL here is a path from the site's root, such as `/de/thé/` or `/tea.html`. It is not
 * percent-encoded, and has its language's prefix but no base path. A `language` is a key of
 * `languages` in the settings, and may be left out for the default one.
 */

import type { Progress } from '@stampwork/core';
import type { ParsedDate } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Document, FieldChanges } from './markdown/document.js';
import { merge, type Table } from './markdown/site/values.js';
import type { SourceFolder } from './source-folder.js';

export interface OldSite {
  /**
   * What the source states, as keys of `site.json`: the name, the address, the languages, the kind of
   * Markdown. These win over the settings that the planner infers from URLs.
   */
  settings: Table;
  /** Patterns for the URLs of pages that the source names. They are tried before any that are inferred. */
  patterns?: string[];
  /** The folders of `content/` whose articles were the site's posts, if not all were. */
  postSections?: string[];
  pages: OldPage[];
  lists: OldList[];
  terms: OldTerm[];
  feeds: OldFeed[];
  /** Of two files at one URL, the first is kept. */
  files: OldFile[];
  redirects: OldRedirect[];
  menus: OldMenu[];
  /** Files whose place in the new site is known: the files of bundles, data and snippets. */
  supportFiles: NewFile[];
  /** URLs that answered, and that nothing above stands for. The report lists those that are lost. */
  otherUrls?: OldUrl[];
  /**
   * A `warning` is something that needs a person, and an `info` something that was decided for
   * them. `file` is a path in the new site or, for what was left behind, in the source.
   */
  problems: Problem[];
}

/** Something that an author wrote, and that becomes a Markdown file. */
export interface OldPage {
  /** An article is a dated post. A section is an `_index.md`: the text of a folder, a list or the home page. */
  kind: 'article' | 'page' | 'section';
  /** Its path in the new site, such as `content/posts/tea.md`. `chooseFiles` finds one from a URL. */
  file: string;
  /** The URL that it had or would have had, if that is known. */
  url: string | undefined;
  language?: string;
  /** The date that a build will read from its fields or its name. */
  date?: ParsedDate;
  /** Its source, if that was Markdown. What needs no change keeps its bytes. */
  document?: Document;
  /** Its frontmatter, or the changes to that of `document`. The planner adds `slug`, `url` and `aliases`. */
  fields: FieldChanges;
  /** Why the old site did not publish it. `fields` must see to it that the new one does not either. */
  withheld?: Withholding;
  /** Words for the report, if there is more to say than `withheld` does, such as `it awaited review`. */
  reason?: string;
  /** Its id in the old feeds, if that was not its address. */
  feedId?: string;
  /** A function, so that the bodies of a large site need not be in memory together. */
  readBody(): Body | Promise<Body>;
}

/**
 * `other site` is for a page of another role or version, `duplicate` for one whose URL another page
 * has, and `private` for a text that only some could read.
 */
export type Withholding =
  'draft' | 'future' | 'expired' | 'no page' | 'other site' | 'password' | 'duplicate' | 'private';

export interface Body extends Pick<Claims, 'kept'> {
  /** Markdown. Any `%%` in it is text, unless `asComment` made it. */
  text: string;
  /** Frontmatter that only the body tells. It must have no bearing on the page's URL. */
  fields?: FieldChanges;
  problems?: Problem[];
}

/** What a list or a feed showed. */
export type Subject =
  /** All posts. For the feed, as many as its `limit` allows. */
  | { kind: 'posts' }
  /** The newest posts, on a home page that has no later pages. */
  | { kind: 'latest' }
  /** All posts, by date. */
  | { kind: 'archive' }
  | { kind: 'period'; year: number; month?: number; day?: number }
  /** What is below a folder of `content/`, such as `notes/tea`. */
  | { kind: 'section'; folder: string }
  /** The terms of a taxonomy. */
  | { kind: 'taxonomy'; taxonomy: string }
  | { kind: 'term'; taxonomy: string; term: string }
  | { kind: 'query'; name: string; query: Table };

interface Paged {
  url: string;
  language?: string;
  /** How many items a page held, if the list was split into pages. */
  pageSize?: number;
  /** The URLs of its numbered pages, in order. That of page 1 is among them if it answered. */
  pagers?: string[];
}

/** A page that the generator made from other pages. A section at its URL gives it a title and a text. */
export interface OldList extends Paged {
  subject: Subject;
}

/** A tag, category or the like that had a page. There is one for each of its spellings and languages. */
export interface OldTerm extends Paged {
  /** The key that names it in frontmatter, such as `tags`. */
  taxonomy: string;
  /** As frontmatter spells it. */
  name: string;
  /** What stands for it in URLs and in the folder of its `_index.md`, if its own URL may not tell. */
  slug?: string;
  /** Its heading if that is not its name, and the Markdown that its page showed. */
  title?: string;
  description?: string;
}

export interface OldFeed {
  /** It may be that of a folder, such as `/feed/`. */
  url: string;
  language?: string;
  format: 'rss' | 'atom' | 'json';
  subject: Subject;
  limit?: number;
  title?: string;
  content?: 'excerpt';
  /** An Atom feed's own id, if that was not its address. */
  id?: string;
}

/** A file that was published as it is. */
export type OldFile = { url: string } & FileContent;

export interface OldRedirect {
  from: string;
  /** A URL of the site, with or without a fragment, or a full address. */
  to: string;
}

export interface OldMenu {
  /** Such as `footer`. The main menu has none. */
  name?: string;
  language?: string;
  items: MenuItem[];
}

export interface MenuItem {
  title: string;
  /** As it would stand in a link. */
  url: string;
}

export type FileContent =
  | { kind: 'text'; text: string }
  | { kind: 'bytes'; bytes: Uint8Array }
  /** `from` is a path in the source folder. */
  | { kind: 'copy'; from: string };

/** A file of the new site. `path` is from its root, with forward slashes. */
export type NewFile = { path: string } & FileContent & Claims;

/** What a reader says of a file. `checkClaims` holds each against a build of the new site. */
export interface Claims {
  /** The old site did not publish this page or file, so the new one must not. */
  withheld?: boolean;
  /** Plain texts and addresses that the report says were kept, so the file's page must have them. */
  kept?: readonly string[];
}

/** A URL for the ledger. Unlike the others here, it may be percent-encoded. */
export interface OldUrl {
  url: string;
  /** A `list` is a page that the generator made up: a term, a pager, an archive. */
  kind: 'article' | 'page' | 'list' | 'feed' | 'alias';
  /** An article's id in the old feeds, or an Atom feed's own. Only needed if it is not the address. */
  feedId?: string;
}

export interface ReadOptions {
  /** The site's address. It wins over one in the source. */
  baseUrl?: string;
  /** The moment that tells which posts are in the future or have expired. */
  now: Date;
  /** Whether the site is to keep its old look, so that bodies keep what shows in it. */
  keepsLook?: boolean;
  onProgress?: (progress: Progress) => void;
}

/** The files of an export. Of an archive's `names`, only those of posts are in the folder. */
export interface Export {
  folder: SourceFolder;
  names: string[];
}

/** Reads the sites of one generator, or the exports of one service. */
export interface Reader<Source = SourceFolder> {
  /** Whether the source looks like one of its kind. It must be quick, and must not throw. */
  detect(source: Source): boolean;
  /** Throws a `ProblemError` if the site cannot be imported at all. */
  read(source: Source, options: ReadOptions): Promise<OldSite>;
}

/** Joins the parts of a model. Settings are merged at every depth, and lists follow each other. */
export function joinSite(parts: readonly Partial<OldSite>[]): OldSite {
  return {
    settings: parts.reduce((all, part) => merge(all, part.settings ?? {}), {}),
    patterns: parts.flatMap((part) => part.patterns ?? []),
    postSections: parts.flatMap((part) => part.postSections ?? []),
    pages: parts.flatMap((part) => part.pages ?? []),
    lists: parts.flatMap((part) => part.lists ?? []),
    terms: parts.flatMap((part) => part.terms ?? []),
    feeds: parts.flatMap((part) => part.feeds ?? []),
    files: parts.flatMap((part) => part.files ?? []),
    redirects: parts.flatMap((part) => part.redirects ?? []),
    menus: parts.flatMap((part) => part.menus ?? []),
    supportFiles: parts.flatMap((part) => part.supportFiles ?? []),
    otherUrls: parts.flatMap((part) => part.otherUrls ?? []),
    problems: parts.flatMap((part) => part.problems ?? []),
  };
}

/** A page's frontmatter as it will be, by lower-case key if it has a `document`. */
export function fieldsOf({ document, fields }: Pick<OldPage, 'document' | 'fields'>): FieldChanges {
  const changed = Object.entries(fields).filter(([, value]) => value !== undefined);
  return { ...document?.fields, ...Object.fromEntries(changed) };
}
