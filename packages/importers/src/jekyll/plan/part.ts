import type { OldUrl, PlannedFile } from '../../plan.js';
import { type Data, mergeData } from '../site/values.js';

/** What one feature of the old site adds to the new one. */
export interface Part {
  settings?: Data;
  /** For `site/queries.json`. */
  queries?: Data;
  files?: PlannedFile[];
  urls?: OldUrl[];
}

/** Joins parts. Where two set the same key, the later wins. */
export function joinParts(parts: readonly Part[]): Required<Part> {
  return {
    settings: parts.reduce<Data>((all, { settings = {} }) => mergeData(all, settings), {}),
    queries: Object.assign({}, ...parts.map(({ queries }) => queries)),
    files: parts.flatMap(({ files = [] }) => files),
    urls: parts.flatMap(({ urls = [] }) => urls),
  };
}
