import type { ParsedDate } from '@stampwork/files';
import type { Document, FieldChanges, Fields } from '../document.js';

/** A content file of a site that was written in Markdown already. */
export interface OldPage {
  /** Its `file` is the path in the source. */
  document: Document;
  /** Its path in the new site. */
  file: string;
  /** Its path below its language's content folder, with no language suffix. */
  path: string;
  language: string;
  /** That of its language in the new site, such as `/de`. */
  prefix: string;
  isSection: boolean;
  /** Its own, and those that it inherited. */
  fields: Fields;
  /** The URL that it had, or would have had. */
  url: string;
  aliases: string[];
  date: ParsedDate | undefined;
  /** Why the old site did not publish it. */
  withheld: 'draft' | 'future' | 'expired' | 'no page' | 'other site' | 'password' | undefined;
  /** What its frontmatter needs in order to mean what it did. */
  changes: FieldChanges;
}

/** A page's new body, and the texts and addresses that the report says it kept. */
export interface NewBody {
  text: string;
  kept: string[];
}
