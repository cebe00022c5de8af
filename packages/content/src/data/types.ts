import type { Json, Value } from '@stampwork/files';
import type { Fields } from '../types.js';

/** One item of a data file's list. */
export interface DataRow {
  value: Value;
  /** Its keys, if it has any. */
  fields: Fields;
  line: number;
  /** Counts from 1. In a CSV or TSV file it is the number that a spreadsheet shows. */
  number: number;
}

export interface DataFile {
  /** Its path below `data/`, without the extension. */
  name: string;
  /** From the site's root. */
  file: string;
  /** Changes with its values. */
  hash: string;
  value: Value;
  /** What a query can list of it. */
  rows: DataRow[];
}

/** All the data files of a site. */
export interface SiteData {
  /** Those in the `data/` of the site and its theme, by name. */
  files: ReadonlyMap<string, DataFile>;
  /** The same, as the field `site.data`. A folder is a level of it. */
  values: Record<string, Value>;
  /** The `_pages.*` files in the content. */
  pages: DataFile[];
  /** The paths of the modules among them, and of the local files that those import or read. */
  dependencies?: string[];
  /** Changes with any of them. */
  version: string;
}

/** An item of a list, as a format's reader gives it. */
export interface Item {
  value: Value;
  typed?: Json;
  line: number;
  number: number;
}
