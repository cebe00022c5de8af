import type { Problem } from '@stampwork/problems';
import type { SourceFolder } from './source-folder.js';

/** Reads the sites of one generator. */
export interface SourceReader {
  /** Whether the folder looks like such a site. It must be quick, and must not throw. */
  detect(source: SourceFolder): boolean;
  /** Throws a `ProblemError` if the site cannot be imported at all. */
  read(source: SourceFolder, options: ReadOptions): SitePlan | Promise<SitePlan>;
}

export interface ReadOptions {
  /** The site's address. It wins over one in the source. */
  baseUrl?: string;
  /** The moment that tells which posts are in the future or have expired. */
  now: Date;
}

/** The new site as data. Nothing is written until a plan is whole. */
export interface SitePlan {
  /** `site/site.json`. Keys that are `undefined` are left out. */
  settings: Record<string, unknown>;
  /** All other files but the ledger. No two may have the same path. */
  files: PlannedFile[];
  /** What the old site published, whether or not the new one does. */
  urls: OldUrl[];
  /**
   * A `warning` is something that needs a person, and an `info` something that was decided for
   * them. `file` is a path in the new site or, for what was left behind, in the source.
   */
  notes: Problem[];
}

/** A file of the new site. `path` is from its root, with forward slashes. */
export type PlannedFile = Claims &
  (
    | { kind: 'text'; path: string; text: string }
    | { kind: 'bytes'; path: string; bytes: Uint8Array }
    /** `from` is a path in the source folder. */
    | { kind: 'copy'; path: string; from: string }
  );

/** What a reader says of a file. `checkClaims` holds each against a build of the new site. */
export interface Claims {
  /** The old site did not publish this page or file, so the new one must not. */
  withheld?: boolean;
  /** Plain texts and addresses that the report says were kept, so the file's page must have them. */
  kept?: readonly string[];
}

export interface OldUrl {
  /** From the site's root and without the base path, such as `/2020/tea/` or `/tea.html`. */
  url: string;
  /** A `list` is a page that the tool made up: a term, a pager, an archive. */
  kind: 'article' | 'page' | 'list' | 'feed' | 'alias';
  /** An article's id in the old feeds, or an Atom feed's own. Only needed if it is not the address. */
  feedId?: string;
}

/** The files of an export. Of an archive's `names`, only those of posts are in the folder. */
export interface Export {
  folder: SourceFolder;
  names: string[];
}

/** Reads the exports of one service. */
export interface ExportReader {
  detect(source: Export): boolean;
  read(source: Export, options: ReadOptions): Promise<StreamedPlan>;
}

/** A plan too large to hold. Its `urls` and `notes` are whole once all `files` have been taken. */
export interface StreamedPlan extends Omit<SitePlan, 'files'> {
  files: Iterable<PlannedFile> | AsyncIterable<PlannedFile>;
}
