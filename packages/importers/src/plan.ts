import type { Problem } from '@stampwork/problems';
import type {
  Claims,
  Export,
  OldSite,
  OldUrl,
  NewFile as PlannedFile,
  ReadOptions,
} from './model.js';
import type { SourceFolder } from './source-folder.js';

export type { Claims, Export, OldUrl, PlannedFile, ReadOptions };

/** Reads the sites of one generator. */
export interface SourceReader {
  /** Whether the folder looks like such a site. It must be quick, and must not throw. */
  detect(source: SourceFolder): boolean;
  /** Throws a `ProblemError` if the site cannot be imported at all. */
  read(source: SourceFolder, options: ReadOptions): Promise<SitePlan | OldSite>;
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

/** Reads the exports of one service. */
export interface ExportReader {
  detect(source: Export): boolean;
  read(source: Export, options: ReadOptions): Promise<StreamedPlan | OldSite>;
}

/** A plan too large to hold. Its `urls` and `notes` are whole once all `files` have been taken. */
export interface StreamedPlan extends Omit<SitePlan, 'files'> {
  files: Iterable<PlannedFile> | AsyncIterable<PlannedFile>;
}
