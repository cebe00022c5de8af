import type { Problem } from '@stampwork/problems';
import type { Table } from '../markdown/site/values.js';
import type { NewFile, OldUrl } from '../model.js';

/** The new site as data. Nothing has been written yet. */
export interface NewSite {
  /** `site/site.json`. */
  settings: Table;
  /** All other files but the ledger. Each body is read as its file is taken. */
  files: Iterable<NewFile> | AsyncIterable<NewFile>;
  /** What the old site published, whether or not the new one does. */
  urls: OldUrl[];
  /** Complete once all `files` have been taken. */
  problems: Problem[];
}

/** What one step of the planner adds to the new site. */
export interface Additions {
  settings?: Table;
  queries?: Table;
  files?: NewFile[];
  problems?: Problem[];
}
