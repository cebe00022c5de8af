import { count, type Problem } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { plainText } from '../html/tree.js';
import type { Table } from '../markdown/site/values.js';
import type { OldPage } from '../model.js';
import { chooseFiles, fileName } from '../planner/paths.js';
import type { Blog } from './blog.js';
import { type Item, isoDate } from './item.js';
import { prefixOf, translationsOf } from './languages.js';

/** An item that becomes a page. Its `url` is missing if that was a query such as `?p=12`. */
export interface Entry extends Pick<OldPage, 'kind' | 'file' | 'url' | 'language'> {
  item: Item;
  withholding: Withholding | undefined;
  /** Its earlier URLs, and those of its further pages and attachments. */
  aliases: string[];
}

/** Why an item is not published, and the frontmatter that sees to it. */
type Withholding = Pick<OldPage, 'withheld' | 'reason' | 'fields'>;

/** Types that are WordPress's own workings, or a plugin's. Some hold what visitors sent in. */
const internalType =
  /^(?:attachment|nav_menu_item|revision|custom_css|customize_changeset|oembed_cache|user_request|feedback|guest-author|scheduled-action|(?:wp|acf|wpcf7|flamingo|shop|elementor|jp|amp|nf|wpforms|frm)(?:[_-].*)?)$/;

export function isContent({ type, status }: Item): boolean {
  return !internalType.test(type) && !['trash', 'auto-draft', 'inherit'].includes(status);
}

/** The path of an address within the blog, decoded. There is none if a query is part of it. */
export function pathWithin(blog: Blog, address: string): string | undefined {
  const base = blog.address || 'https://site/';
  if (address === '' || !URL.canParse(address, base)) return undefined;
  const { pathname, search } = new URL(address, base);
  const basePath = new URL(base).pathname.replace(/\/$/, '');
  if (search || !`${pathname}/`.startsWith(`${basePath}/`)) return undefined;
  return decodePath(pathname.slice(basePath.length).replace(/\/+/g, '/')).normalize() || '/';
}

/** Gives each post and page its URLs and a file. */
export function readEntries(blog: Blog, settings: Table, now: Date): Entry[] {
  const items = blog.items
    .filter(isContent)
    .flatMap((item) => translationsOf(item, blog.languages, blog.address))
    .map((item) => ({ item, withholding: withholdingOf(item, blog, now) }));
  // What is published gets first choice of names and URLs.
  items.sort((a, b) => Number(a.withholding !== undefined) - Number(b.withholding !== undefined));
  const taken = new Set<string>();
  const entries = items.map(({ item, withholding }) => {
    const { type, language } = item;
    const path = pathWithin(blog, item.link);
    const old = path && closed(path);
    const isHome = old === '/' || old === `${prefixOf(language, blog.languages)}/`;
    const isFree = old && !taken.has(old.toLowerCase());
    const url = isFree && (!isHome || (type === 'page' && !withholding)) ? old : undefined;
    if (url) taken.add(url.toLowerCase());
    const kind: Entry['kind'] = type !== 'page' ? 'article' : url && isHome ? 'section' : 'page';
    return {
      item,
      withholding,
      kind,
      url,
      language,
      aliases: url && !withholding ? aliasesOf(item, url, blog) : [],
      name: fileName(item.slug || plainText(item.title), '') || item.id,
      section: type === 'post' ? 'posts' : fileName(type, 'other'),
    };
  });
  return chooseFiles(entries, settings);
}

/** A host answers `/tea` with `/tea/`. */
function closed(path: string): string {
  return /\/$|\.(?:html?|php|aspx?)$/.test(path) ? path : `${path}/`;
}

/** The mark that keeps an item for members: its own, a parent's, or that of a pattern that it shows. */
function restrictionOf(item: Item, blog: Blog): string | undefined {
  const reached = new Set([item]);
  for (const { restriction, parent, patterns } of reached) {
    if (restriction) return restriction;
    for (const id of [parent, ...patterns]) {
      const other = Number(id) > 0 && blog.byId.get(id);
      if (other) reached.add(other);
    }
  }
  return undefined;
}

function withholdingOf(item: Item, blog: Blog, now: Date): Withholding | undefined {
  const draft = (reason: string, withheld: 'draft' | 'private' = 'draft'): Withholding => ({
    withheld,
    reason,
    fields: { status: 'draft' },
  });
  if (item.hasPassword) return draft('it had a password', 'private');
  if (item.status === 'private') return draft('it was private', 'private');
  const mark = restrictionOf(item, blog);
  if (mark)
    return draft(`\`${mark}\` seems to keep some of it for members or subscribers`, 'private');
  if (item.status === 'pending')
    return { ...draft('it awaited review'), fields: { status: 'review' } };
  if (item.status !== 'publish' && item.status !== 'future') return draft('it was a draft');
  if (item.type !== 'post' && item.type !== 'page') {
    return draft(`an export does not say whether the type \`${item.type}\` was public`);
  }
  if (item.status === 'publish') return undefined;
  const date = isoDate(item.date);
  if (!date || Date.parse(date) <= now.getTime())
    return draft('it was scheduled, and still waiting');
  return { withheld: 'future', reason: `it is scheduled for ${date}`, fields: { publishAt: date } };
}

/** Earlier slugs and dates, further pages, and the pages of attachments all lead to an item. */
function aliasesOf(item: Item, url: string, blog: Blog): string[] {
  const slugs = (item.meta._wp_old_slug ?? []).filter((slug) => /^[^/]+$/.test(slug));
  const attachments = (blog.byParent.get(item.id) ?? []).filter(
    ({ type }) => type === 'attachment',
  );
  // A category before the slug may start with the same letters, so the last match is the slug.
  const start = url.lastIndexOf(`/${item.slug}`) + 1;
  const withSlug = (slug: string): string =>
    start > 0 ? url.slice(0, start) + decodePath(slug) + url.slice(start + item.slug.length) : url;
  const candidates = [
    ...slugs.map(withSlug),
    ...(item.meta._wp_old_date ?? []).map((date) => withDate(url, date)),
    ...Array.from(
      { length: item.pages - 1 },
      (_, index) => `${url.replace(/\/$/, '')}/${index + 2}/`,
    ),
    ...attachments.flatMap(
      ({ link, fileUrl }) => (link !== fileUrl && pathWithin(blog, link)) || [],
    ),
  ];
  return candidates.map(closed).filter((one) => one !== '/' && !/[?#\\]|\/\.\.?\//.test(one));
}

function withDate(url: string, date: string): string {
  const parts = date.split('-');
  return url.replace(/\/\d{4}(?:\/\d\d){0,2}(?=\/)/, (old) => {
    return `/${parts.slice(0, old.split('/').length - 1).join('/')}`;
  });
}

/** Reports the posts that get new URLs, and the types of post that may have been public. */
export function describeGaps(entries: readonly Entry[]): Problem[] {
  const problems: Problem[] = [];
  const unaddressed = entries.filter(({ url, withholding }) => !url && !withholding);
  if (unaddressed[0]) {
    const message = `The export gives no path of their own to ${count(unaddressed.length, 'post')}, such as \`${unaddressed[0].item.link || unaddressed[0].file}\`, so their URLs are new. Only your host can redirect a query such as \`?p=12\`.`;
    problems.push({ severity: 'warning', rule: 'import-url', message });
  }
  const custom = entries.filter(
    ({ item }) => item.status === 'publish' && !/^(?:post|page)$/.test(item.type),
  );
  for (const type of new Set(custom.map(({ item }) => item.type))) {
    const message = `The entries of the type \`${type}\` are drafts, since an export does not say whether a plugin's type was public. If it was, remove their \`status\`.`;
    problems.push({
      severity: 'warning',
      rule: 'import-withheld',
      file: `content/${fileName(type, 'other')}`,
      message,
    });
  }
  return problems;
}
