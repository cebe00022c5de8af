import { posix } from 'node:path';
import { decodePath } from '@stampwork/urls';
import type { Fields } from '../markdown/document.js';
import { authorChanges, peopleIn } from '../markdown/site/authors.js';
import { dateOf, hasPassword, mendFields } from '../markdown/site/foreign-fields.js';
import type { SourcePage } from '../markdown/site/pages.js';
import { tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { PageFile } from './content.js';
import type { ZolaSite } from './site.js';
import { slugOf } from './slugs.js';

export interface ZolaPage extends SourcePage, PageFile {
  /** The folder of its section, or for a section its own. It is `.` at the top. */
  folder: string;
}

const datedName = /^(\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?)(?:\s?[_-](.+))?/;

/** Keys that Zola ignores, and that would move or withhold a page here. */
const ignoredKeys = ['url', 'published', 'publishdate', 'expirydate', 'headless', 'cascade'];

/** For each `sort_by`, the keys of which a page needs one. Zola leaves out a page that has none. */
const sortKeys = new Map([
  ['date', ['date']],
  ['update_date', ['date', 'updated']],
  ['weight', ['weight']],
  ['title', ['title']],
  ['title_bytes', ['title']],
]);

/** Works out each page's URL and date, whether it was published, and what its frontmatter needs. */
export function describePages(files: readonly PageFile[], site: ZolaSite): ZolaPage[] {
  const sections = new Map(
    files
      .filter(({ stem }) => stem === '_index')
      .map(({ name, owner, document }) => [
        `${owner.code} ${posix.dirname(name)}`,
        document.fields,
      ]),
  );

  const people = peopleIn(site.values.extra);

  return files.map((file): ZolaPage => {
    const { name, stem, owner, document } = file;
    const { fields } = document;
    const extra = tableOf(fields.extra);
    const isSection = stem === '_index' || (stem === 'index' && !name.includes('/'));
    const isBundle = stem === 'index' && !isSection;
    const own = posix.dirname(name);
    const folder = isBundle ? posix.dirname(own) : own;
    const base = isBundle ? posix.basename(own) : stem;
    const [, day, rest] = datedName.exec(base) ?? [];
    const date = isSection ? undefined : dateOf(fields.date ?? day, site.readDate);

    const keepsDates = tableOf(site.values.slugify).paths_keep_dates === true;
    const slug = slugOf(
      textOf(fields.slug) ?? (keepsDates ? base : (rest ?? base)),
      'paths',
      site.values,
    );
    const usual = `${owner.prefix}/${folder}/${isSection ? '' : slug}`;
    const url = posix.join('/', decodePath((!isSection && textOf(fields.path)) || usual), '/');

    const above = foldersAbove(folder).map((one) => sections.get(`${owner.code} ${one}`));
    const publication = publicationOf(
      { ...(date && { date: date.iso }), ...fields },
      isSection,
      above,
    );
    return {
      ...file,
      path: posix.join(posix.dirname(file.file), `${stem}.md`).slice('content/'.length),
      language: owner.code,
      folder,
      isSection,
      fields,
      url,
      aliases: textsOf(fields.aliases).map((alias) =>
        posix.join('/', decodePath(alias), alias.endsWith('.html') ? '' : '/'),
      ),
      date,
      withheld: publication.withheld,
      changes: {
        ...mendFields(fields, site.readDate, ignoredKeys),
        ...(date && !fields.date && day?.includes('T') && { date: day }),
        ...authorChanges(fields.authors || extra.authors || extra.author, fields, people),
        ...publication.changes,
      },
    };
  });
}

/** A folder and those that hold it, the nearest first. */
export function foldersAbove(folder: string): string[] {
  return folder === '.' ? [folder] : [folder, ...foldersAbove(posix.dirname(folder))];
}

/** `above` has the fields of the section of each folder above the page, the nearest first. */
function publicationOf(
  fields: Fields,
  isSection: boolean,
  above: readonly (Fields | undefined)[],
): Pick<SourcePage, 'withheld' | 'changes'> {
  if ([fields, ...above].some((one) => one?.draft === true)) {
    return { withheld: 'draft', changes: { draft: true } };
  }
  if (hasPassword(fields.extra)) return { withheld: 'password', changes: { draft: true } };
  if (fields.render === false) return { withheld: 'no page', changes: { headless: true } };

  // A transparent section hands its pages to the one above, which may sort them otherwise.
  const holders = above.slice(
    0,
    above.findIndex((one) => one?.transparent !== true) + 1 || undefined,
  );
  const isSorted = (section: Fields | undefined): boolean =>
    sortKeys.get(String(section?.sort_by))?.some((key) => key in fields) ?? true;
  // Since 0.23, `hidden` keeps a page out of lists. The nearest section hands it down.
  const isHidden = [fields, ...above].find((one) => one?.hidden !== undefined)?.hidden === true;
  return isSection || holders.some(isSorted)
    ? { withheld: undefined, changes: isHidden ? { status: 'unlisted' } : {} }
    : { withheld: 'no page', changes: { draft: true } };
}
