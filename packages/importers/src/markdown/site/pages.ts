import { posix } from 'node:path';
import { count, type Problem } from '@stampwork/problems';
import { closeUrl, decodePath, outputPathOf, withPrefix } from '@stampwork/urls';
import type { OldUrl, PlannedFile } from '../../plan.js';
import { type FieldChanges, rewriteDocument } from '../document.js';
import { lowerHeadings } from '../lower-headings.js';
import { asUrlField, choosePermalinks, type PageAddress } from '../permalinks.js';
import type { NewBody, OldPage } from './old-page.js';
import type { PlanPart } from './plan-parts.js';
import { textOf, textsOf } from './values.js';

const withheldNotes = {
  draft: 'Drafts stay unpublished',
  future: 'Posts with a date in the future stay unpublished until then',
  expired: 'Posts that have expired stay unpublished',
  'no page': 'Files that had no page of their own stay unpublished',
  'other site': 'Pages for another role, version or language are now drafts',
  password: 'Pages with a `password`, which the old theme may have encrypted, are now drafts',
};

/** Makes a draft of each page whose URL an earlier one has, since only one of them could answer. */
export function withholdDuplicates<Page extends OldPage>(
  all: readonly Page[],
): { pages: Page[]; notes: Problem[] } {
  const notes: Problem[] = [];
  const owners = new Map<string, OldPage>();
  const pages = all.map((page): Page => {
    if (page.withheld) return page;
    const owner = owners.get(keyOf(page.url));
    if (!owner) {
      owners.set(keyOf(page.url), page);
      return page;
    }
    const message = `This had the same URL as \`${owner.file}\`, so only one of them showed. It is now a draft. Give it another \`slug\` to publish it.`;
    notes.push({ severity: 'warning', rule: 'import-url', file: page.file, message });
    return { ...page, withheld: 'draft', changes: { ...page.changes, draft: true } };
  });
  return { pages, notes };
}

/**
 * The files of the pages, each at its old URL, and the patterns that give those URLs. `taken` holds
 * the URLs of lists and feeds, which an alias must not claim.
 */
export function planPages(
  pages: readonly OldPage[],
  bodies: ReadonlyMap<OldPage, NewBody>,
  { candidates, taken }: { candidates: string[]; taken: readonly OldUrl[] },
): PlanPart {
  const published = pages.filter(({ withheld }) => !withheld);
  const sections = published.filter(({ isSection }) => isSection).map(({ path }) => path);
  const { permalinks, changes } = choosePermalinks(
    pages.filter((page) => isPlaced(page) && !ownUrlOf(page)).map(addressOf),
    candidates,
    new Set(sections.map((path) => path.replace(/\/?[^/]+$/, '').toLowerCase())),
  );

  const claimed = new Set([...published, ...taken].map(({ url }) => keyOf(url)));
  const urls: OldUrl[] = [];
  const files = pages.map((page): PlannedFile => {
    const aliases = page.aliases.filter((alias) => !page.withheld && claim(alias, claimed));
    if (!page.withheld) {
      urls.push({ url: page.url, kind: page.date && !page.isSection ? 'article' : 'page' });
      urls.push(...aliases.map((url): OldUrl => ({ url, kind: 'alias' })));
    }
    const fields = {
      ...page.changes,
      ...changes.get(page.file),
      ...(isPlaced(page) && ownUrlChanges(page)),
      ...(!page.withheld && aliasChanges(page, aliases)),
    };
    const { text = page.document.body, kept } = bodies.get(page) ?? {};
    const title = textOf(page.fields.title);
    const isHome = page.url === `${page.prefix}/`;
    const body = title && !isHome ? lowerHeadings(text, title) : text;
    const bytes = rewriteDocument(page.document, { fields, body });
    return { kind: 'bytes', path: page.file, bytes, withheld: page.withheld !== undefined, kept };
  });
  return {
    settings: { permalinks },
    files,
    urls,
    notes: pages.flatMap(renamings).concat(describeWithheld(pages)),
  };
}

/** Whether a page has a URL to keep, now or when its date comes. */
function isPlaced({ withheld }: OldPage): boolean {
  return !withheld || withheld === 'future';
}

/** The fields as they will be. */
function newFieldsOf({ document, changes }: OldPage): FieldChanges {
  const changed = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...document.fields, ...Object.fromEntries(changed) };
}

function addressOf(page: OldPage): PageAddress {
  const fields = newFieldsOf(page);
  const slug = textOf(fields.slug);
  const stem = posix.basename(page.path.replace(/(?:\/index)?\.md$/, ''));
  const name = slug ?? stem.replace(/^\d{4}-\d\d?-\d\d?[-_ ]+/, '');
  // Only a name that is a slug already is sure to stand in the URL as it is.
  return {
    ...page,
    title: textOf(fields.title),
    slug,
    name: /^[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*$/u.test(name) ? name : '?',
  };
}

function ownUrlOf(page: OldPage): string | undefined {
  const { url, path } = newFieldsOf(page);
  return textOf(url) ?? textOf(path);
}

/** Spells out a `url` or `path` that would lead elsewhere here. */
function ownUrlChanges(page: OldPage): FieldChanges {
  const typed = ownUrlOf(page);
  if (!typed) return {};
  const url = closeUrl(typed.startsWith('/') ? typed : withPrefix(`/${typed}`, page.prefix));
  if (decodePath(url) === page.url && !/[:#?]/.test(typed)) return {};
  return { [newFieldsOf(page).url ? 'url' : 'path']: asUrlField(page.url) };
}

/** Spells out the aliases, unless each is typed as a path that leads to the same place here. */
function aliasChanges(page: OldPage, aliases: string[]): FieldChanges {
  const typed = textsOf(page.document.fields.aliases);
  const folder = newFieldsOf(page).path ? '/' : page.url.replace(/[^/]+\/?$/, '');
  const meant = typed.map((alias) => {
    const url = decodePath(alias.startsWith('/') ? alias : folder + alias);
    return /\/$|\.html?$/.test(url) ? url : `${url}/`;
  });
  const others = meant.filter((url) => url !== page.url);
  if (others.join('\n') === aliases.join('\n') && !/[#?]/.test(typed.join())) return {};
  return {
    aliases:
      aliases.length > 0 ? aliases.map((url) => url.replace(/[#?]/g, encodeURIComponent)) : null,
  };
}

function claim(url: string, claimed: Set<string>): boolean {
  return !claimed.has(keyOf(url)) && Boolean(claimed.add(keyOf(url)));
}

/** What two URLs share if one file would answer both, on any file system. */
export function keyOf(url: string): string {
  return outputPathOf(url).normalize().toLowerCase();
}

function renamings({ file, changes }: OldPage): Problem[] {
  const keys = Object.keys(changes).filter((key) => key.startsWith('old_'));
  return keys.map((key) => ({
    severity: 'info',
    rule: 'import-frontmatter',
    file,
    message: `Stampwork would read \`${key.slice('old_'.length)}\` otherwise, so it is now \`${key}\`.`,
  }));
}

function describeWithheld(pages: readonly OldPage[]): Problem[] {
  return Object.entries(withheldNotes).flatMap(([reason, words]): Problem[] => {
    const found = pages.filter((page) => page.withheld === reason);
    if (!found[0]) return [];
    const others = found[1] ? ` and ${count(found.length - 1, 'other')}` : '';
    const message = `${words}: this one${others}.`;
    // The old site may have shown these to some of its readers, so their author has to decide.
    const severity = reason === 'other site' || reason === 'password' ? 'warning' : 'info';
    return [{ severity, rule: 'import-withheld', file: found[0].file, message }];
  });
}
