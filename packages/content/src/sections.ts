import type { Problem } from '@stampwork/problems';
import { folderOf } from './location.js';
import { flagOf, hasNoPage, isHeadless, isInDrafts } from './publication.js';
import type { Description, Location } from './types.js';

/** The top folder of an entry, unless that is a year. */
export function topSectionOf({ folders, form, logicalPath }: Location): string | undefined {
  const top = folders[0] ?? (form === 'section' ? logicalPath : '');
  return top === '' || /^\d{4}$/.test(top) ? undefined : top;
}

/** The sections above an entry, outermost first. */
export function ancestorsOf<T extends { parent?: T }>({ parent }: T): T[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** Makes a function that finds which of `sections` stand above a location, outermost first. */
export function createSectionFinder<T extends Location>(
  sections: readonly T[],
): (location: Location) => T[] {
  const byPath = new Map(sections.map((one) => [`${one.language.code}:/${one.logicalPath}`, one]));
  const tops = new Set(sections.map(({ logicalPath }) => logicalPath.split('/', 1)[0]));
  return ({ folders, language }) => {
    const found: T[] = [];
    if (!tops.has(folders[0])) return found;
    let path = `${language.code}:`;
    for (const folder of folders) {
      path += `/${folder}`;
      const section = byPath.get(path);
      if (section) found.push(section);
    }
    return found;
  };
}

/**
 * The top folders that have no published `_index.md`, and so get a section without a file. One is
 * `listed` only if it holds something listed, so that a folder of drafts does not give itself away.
 */
export function folderSections(
  pages: readonly Description[],
): { location: Location; listed: boolean }[] {
  const keyOf = ({ language }: Location, path: string): string => `${language.code}:${path}`;
  const written = new Set(
    pages
      .filter(({ form, live }) => form === 'section' && live)
      .map((one) => keyOf(one, one.logicalPath)),
  );
  const folders = new Map<string, { location: Location; listed: boolean }>();
  for (const page of pages) {
    const top = page.folders.length > 0 && topSectionOf(page);
    if (!top || written.has(keyOf(page, top))) continue;
    const folder = folders.get(keyOf(page, top)) ?? {
      location: topFolderOf(page, top),
      listed: false,
    };
    folder.listed ||= page.listed;
    folders.set(keyOf(page, top), folder);
  }
  return [...folders.values()];
}

function topFolderOf(member: Location, logicalPath: string): Location {
  let file = member.file;
  const depth = member.folders.length + (member.form === 'single' ? -1 : 0);
  for (let level = 0; level <= depth; level++) file = folderOf(file);
  const name = file.slice(file.lastIndexOf('/') + 1);
  return { file, form: 'section', language: member.language, folders: [], name, logicalPath };
}

/**
 * Whether a section counts in the URL patterns of the pages below it. One that merely has no page
 * of its own does, as in Hugo, and so does one that has expired, or its pages would move that day.
 */
export function countsInUrls({ live, status, fields }: Description): boolean {
  if (live) return true;
  const isDraft = flagOf(fields, 'draft') || flagOf(fields, 'published') === false;
  const isMeantPublic = /^(?:published|unlisted|)$/i.test(
    String(fields.get('status')?.value ?? ''),
  );
  return isMeantPublic && !isDraft && (status === 'archived' || hasNoPage(fields));
}

/** Says that a withheld section does not withhold the pages below it, as it would in Hugo. */
export function reportWithheldSections(pages: readonly Description[], problems: Problem[]): void {
  const withheld = pages.filter(
    (page) =>
      page.form === 'section' &&
      !page.live &&
      !page.faulty &&
      !isInDrafts(page.file) &&
      !isHeadless(page.fields),
  );
  if (withheld.length === 0) return;
  const withheldAbove = createSectionFinder(withheld);
  for (const page of pages) {
    const section = page.live && withheldAbove(page).at(-1);
    if (!section) continue;
    const message = `This is published, though \`${section.file}\` is not. To withhold the whole section, add \`cascade: { draft: true }\` there.`;
    problems.push({ severity: 'info', rule: 'draft-section', file: page.file, message });
  }
}
