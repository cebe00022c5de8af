import { createDateReader } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { withholdAttachments } from './attachments.js';
import { createCascader } from './cascade.js';
import { rowPages } from './data/row-pages.js';
import type { SiteData } from './data/types.js';
import { type DescribeContext, describe } from './describe.js';
import { withholdForeignDrafts } from './foreign-pages.js';
import { folderOf } from './location.js';
import { createAliasFilter } from './name-aliases.js';
import { readingOrder } from './order.js';
import type { PublishOptions } from './publication.js';
import { type MatterSource, readPages } from './read-pages.js';
import {
  countsInUrls,
  createSectionFinder,
  folderSections,
  reportWithheldSections,
} from './sections.js';
import type { Address, Attachment, Content, Description, Entry, Origin } from './types.js';

export interface EntryOptions extends PublishOptions {
  matterOf: MatterSource;
  data?: SiteData;
}

/** Gives a page its URLs. `sections` are those above it, outermost first. */
export type AddressSource = (
  page: Description,
  sections: readonly Description[],
  problems: Problem[],
) => Address & { isValid: boolean };

export interface IndexedContent {
  /** Every page, published or not: files by path, then rows, then sections that have no file. */
  entries: Entry[];
  /** Stand-ins for the files that cannot be read, so that links to them cause no second error. */
  unreadable: Entry[];
  attachments: Attachment[];
}

/** An entry while `createEntries` is still linking it. */
type OpenEntry = Entry & { parent?: Entry; children: Entry[]; aliases: string[] };

/** Turns the content into entries. Nothing changes an entry after this returns. */
export function createEntries(
  settings: Settings,
  content: Content,
  options: EntryOptions & { addressOf(pages: readonly Description[]): AddressSource },
  problems: Problem[],
): IndexedContent {
  const { drafts, now, matterOf, data } = options;
  const readDate = createDateReader(settings.timeZone);
  const context: DescribeContext = { settings, drafts, now, readDate };
  const { pages: files, unreadable } = readPages(content.locations, matterOf, problems);
  const pages = files.concat(rowPages(data?.pages ?? [], content.locations, settings, problems));
  const withCascade = createCascader(pages, settings.languages[0], problems);

  const written = pages.map(({ location, fields, heading }) =>
    describe(location, withCascade(location, fields), heading, context, problems),
  );
  const standIns = unreadable.map((location) => ({
    ...describe(location, new Map(), undefined, context, []),
    ...({ status: 'draft', live: false, listed: false, faulty: true } as const),
  }));
  const folders = folderSections(written.concat(standIns)).map(({ location, listed }) => ({
    ...describe(location, new Map(), undefined, context, []),
    live: listed,
    listed,
  }));
  reportSharedOrdinals(written, problems);
  reportWithheldSections(written, problems);

  const isSection = ({ form }: Description): boolean => form === 'section';
  const sectionsAbove = createSectionFinder([
    ...folders,
    ...written.filter((page) => isSection(page) && countsInUrls(page)),
  ]);

  const addressOf = options.addressOf(written.concat(folders));

  function toEntry(page: Description, origin: Origin): OpenEntry {
    const { isValid, ...address } = addressOf(page, sectionsAbove(page), problems);
    const relations = { parent: undefined, children: [] };
    // The description was made above for this entry alone, and copying it is slow.
    const entry = Object.assign(page, origin, address, relations);
    if (isValid && address.url) return entry;
    return { ...entry, live: false, listed: false, faulty: page.faulty || !isValid };
  }

  const own = pages.map(({ origin }, index) => toEntry(written[index] as Description, origin));
  const broken = standIns.map((page) => toEntry(page, { origin: 'file', hash: '' }));
  const implied = folders.map((page) => toEntry(page, { origin: 'folder' }));
  const aliasesOf = createAliasFilter(own);
  for (const entry of own) entry.aliases = aliasesOf(entry);
  linkSections(
    [...own, ...broken],
    [...implied, ...own.filter((one) => isSection(one) && one.live)],
  );
  return {
    entries: own.concat(implied),
    unreadable: broken,
    attachments: withholdAttachments(
      withholdForeignDrafts(content.attachments, matterOf, context),
      pages,
      written,
    ),
  };
}

/** Sets the parent of each entry, and the children of each section. */
function linkSections(entries: readonly OpenEntry[], sections: readonly OpenEntry[]): void {
  const sectionsAbove = createSectionFinder(sections);
  for (const entry of entries) {
    const parent = sectionsAbove(entry).at(-1);
    entry.parent = parent;
    if (entry.listed) parent?.children.push(entry);
  }
  for (const { children, language } of sections) children.sort(readingOrder(language.code));
}

function reportSharedOrdinals(pages: readonly Description[], problems: Problem[]): void {
  const taken = new Map<string, string>();
  for (const { dated, language, file } of pages) {
    if (!dated) continue;
    const key = `${language.code} ${dated.day} ${dated.ordinal}`;
    const other = taken.get(key);
    if (other === undefined) {
      taken.set(key, file);
    } else {
      const message = `\`${folderOf(other)}\` and \`${folderOf(file)}\` have the same date and ordinal. Give one of them another number.`;
      problems.push({ severity: 'error', rule: 'duplicate-ordinal', file, message });
    }
  }
}
