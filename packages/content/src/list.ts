import type { Language } from '@stampwork/settings';
import type { Entry } from './types.js';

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
