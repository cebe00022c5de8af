/** The pages of Hugo and Zola, whose Markdown files stay much as they are. */

import type { ParsedDate } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Body, OldPage, OldSite, Withholding } from '../../model.js';
import { findDuplicates } from '../../planner/pages.js';
import type { Document, FieldChanges, Fields } from '../document.js';
import { lowerHeadings } from '../lower-headings.js';
import { textOf } from './values.js';

/** A content file of a site that was written in Markdown already. */
export interface SourcePage {
  /** Its `file` is the path in the source. */
  document: Document;
  /** Its path in the new site. */
  file: string;
  /** Its path below its language's content folder, with no language suffix. */
  path: string;
  language: string;
  isSection: boolean;
  /** Its own, and those that it inherited. */
  fields: Fields;
  /** The URL that it had, or would have had. */
  url: string;
  aliases: string[];
  date: ParsedDate | undefined;
  /** Why the old site did not publish it. */
  withheld: Withholding | undefined;
  /** What its frontmatter needs in order to mean what it did. */
  changes: FieldChanges;
}

/** Makes drafts of the pages that have another's URL, before any link is resolved to them. */
export function withholdDuplicates<Page extends SourcePage>(
  pages: readonly Page[],
  problems: Problem[],
): Page[] {
  const duplicates = findDuplicates(pages, problems);
  return pages.map((page) =>
    duplicates.has(page)
      ? { ...page, withheld: 'duplicate', changes: { ...page.changes, draft: true } }
      : page,
  );
}

/** The pages for the model, and their aliases as redirects. */
export function modelPages<Page extends SourcePage>(
  pages: readonly Page[],
  bodies: ReadonlyMap<Page, Body>,
): Partial<OldSite> {
  function toOldPage(page: Page): OldPage {
    const { file, url, language, date, document, changes, withheld, isSection } = page;
    const kind = isSection ? 'section' : date ? 'article' : 'page';
    function readBody(): Body {
      const { text = document.body, kept } = bodies.get(page) ?? {};
      const title = textOf(page.fields.title);
      const isHome = /^_?index\.md$/.test(page.path);
      return { text: title && !isHome ? lowerHeadings(text, title) : text, kept };
    }
    return { kind, file, url, language, date, document, fields: changes, withheld, readBody };
  }

  return {
    pages: pages.map(toOldPage),
    redirects: pages.flatMap(({ aliases, url: to, withheld }) =>
      withheld ? [] : aliases.map((from) => ({ from, to })),
    ),
  };
}
