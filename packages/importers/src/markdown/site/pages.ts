/** The pages of Hugo and Zola, whose Markdown files stay much as they are. */

import type { ParsedDate } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { type Body, joinSite, type OldPage, type OldSite, type Withholding } from '../../model.js';
import { findDuplicates } from '../../planner/pages.js';
import type { Document, FieldChanges, Fields } from '../document.js';
import { lowerHeadings } from '../lower-headings.js';
import { tableOf, textOf } from './values.js';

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

/**
 * Some pages are empty, and name a layout that fills them. An archive becomes the text of the built-in
 * one, and a search page gives way to the built-in search. Any other is reported.
 */
export function replaceLayoutPages<Page extends SourcePage>(
  all: readonly Page[],
): { pages: Page[]; replacements: Partial<OldSite> } {
  const parts: Partial<OldSite>[] = [];
  const pages = all.flatMap((page): Page | Page[] => {
    const { file, url, language, fields, withheld, isSection } = page;
    const layout = textOf(fields.layout ?? fields.template)?.replace(/\.html$/, '');
    const isEmpty = page.document.body.trim() === '';
    if (withheld || !layout || isHome(page)) return page;
    if (/^archives?$/i.test(layout)) {
      parts.push({ lists: [{ url, language, subject: { kind: 'archive' } }] });
      const index = file.replace(/(?:\/_?index)?((?:\.[a-z-]+)?\.\w+)$/i, '/_index$1');
      return { ...page, file: index, isSection: true };
    }
    if (layout === 'search' && isEmpty) {
      const to = `${url.startsWith(`/${language}/`) ? `/${language}` : ''}/search/`;
      const message =
        "This only held the old theme's search, so the built-in search page takes its place.";
      const problem = { severity: 'info', rule: 'import-template', file, message } as const;
      parts.push({
        settings: { search: true },
        ...(url === to
          ? { otherUrls: [{ url, kind: 'list' }] }
          : { redirects: [{ from: url, to }] }),
        problems: [problem],
      });
      return [];
    }
    if (isEmpty && !isSection && !externalUrlOf(page)) {
      const message = `This has no text, so all that it showed came from the layout \`${layout}\`. Write the page anew, or import with \`--built\`.`;
      parts.push({ problems: [{ severity: 'warning', rule: 'import-template', file, message }] });
    }
    return page;
  });
  return { pages, replacements: joinSite(parts) };
}

function isHome({ path }: SourcePage): boolean {
  return /^_?index\.md$/.test(path);
}

/** The address to which themes lead a page's entry in lists, in place of the page. */
function externalUrlOf({ fields }: SourcePage): string | undefined {
  const entries = [fields, fields.params, fields.extra].flatMap((one) =>
    Object.entries(tableOf(one)),
  );
  const address = textOf(entries.find(([key]) => /^external[-_]?(?:url|link)$/i.test(key))?.[1]);
  return address && /^https?:\/\/[^\s<>]+$/.test(address) ? address : undefined;
}

/** The pages for the model, and their aliases as redirects. `hasSubtitles` says that a `description` showed. */
export function modelPages<Page extends SourcePage>(
  pages: readonly Page[],
  bodies: ReadonlyMap<Page, Body>,
  hasSubtitles: boolean,
): Partial<OldSite> {
  function toOldPage(page: Page): OldPage {
    const { file, url, language, date, document, changes, withheld, isSection } = page;
    const kind = isSection ? 'section' : date ? 'article' : 'page';
    function readBody(): Body {
      const { text = document.body, kept } = bodies.get(page) ?? {};
      const title = textOf(page.fields.title);
      const body = title && !isHome(page) ? lowerHeadings(text, title) : text;
      const link = externalUrlOf(page);
      return {
        text:
          link && !body.includes(link) ? `\n<${link}>\n${body.replace(/^\n*(?=.)/, '\n')}` : body,
        kept,
      };
    }
    const subtitle =
      hasSubtitles && !isSection && !page.fields.subtitle
        ? textOf(page.fields.description)
        : undefined;
    return {
      kind,
      file,
      url,
      language,
      date,
      document,
      fields: { ...changes, subtitle },
      withheld,
      readBody,
    };
  }

  const message =
    'This had no page, but lists may have shown it as a link to another site. To list it again, remove the key that withholds it.';
  return {
    problems: pages
      .filter((page) => page.withheld === 'no page' && externalUrlOf(page))
      .map(({ file }) => ({ severity: 'warning', rule: 'import-withheld', file, message })),
    pages: pages.map(toOldPage),
    redirects: pages.flatMap(({ aliases, url: to, withheld }) =>
      withheld ? [] : aliases.map((from) => ({ from, to })),
    ),
  };
}
