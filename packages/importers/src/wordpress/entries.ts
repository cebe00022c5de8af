import { createDateReader } from '@stampwork/files';
import { count, type Problem } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { fileName } from '../exports/file-names.js';
import { plainText } from '../html/tree.js';
import { createNumbering } from '../markdown/heading-ids.js';
import { choosePermalinks, type PermalinkChoice } from '../markdown/permalinks.js';
import type { Blog, Item } from './blog.js';
import { isoDate } from './dates.js';
import { prefixOf, suffixOf, translationsOf } from './languages.js';

/** An item that becomes a file. */
export interface Entry {
  item: Item;
  /** Its path below `content/`. */
  file: string;
  /** That path without the suffix of its language, and what that language's URLs start with. */
  path: string;
  prefix: string;
  /** Its old URL, decoded, unless that was a query such as `?p=12`. */
  url: string | undefined;
  /** Why it is not published, and the frontmatter that sees to it. */
  withheld: { reason: string; fields: object; isConfidential?: boolean } | undefined;
  address?: { slug?: string; url?: string };
  aliases: string[];
}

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

/** Gives each post and page a file, and finds the patterns that keep their URLs. */
export function planEntries(
  blog: Blog,
  now: Date,
  notes: Problem[],
): { entries: Entry[]; permalinks: PermalinkChoice['permalinks'] } {
  const items = blog.items
    .filter(isContent)
    .flatMap((item) => translationsOf(item, blog.languages, blog.address))
    .map((item) => ({ item, withheld: withheldBy(item, blog, now) }));
  // What is published gets first choice of names and URLs.
  items.sort((a, b) => Number(a.withheld !== undefined) - Number(b.withheld !== undefined));
  const numbered = createNumbering();
  const taken = new Set<string>();
  const entries = items.map(({ item, withheld }): Entry => {
    const [prefix, suffix] = [
      prefixOf(item.language, blog.languages),
      suffixOf(item.language, blog.languages),
    ];
    const old = pathWithin(blog, item.link);
    const isFree = old !== undefined && !taken.has(closed(old).toLowerCase());
    const isHome = isFree && unprefixed(closed(old), prefix) === '/';
    const url =
      isFree && (!isHome || (item.type === 'page' && !withheld)) ? closed(old) : undefined;
    if (url) taken.add(url.toLowerCase());
    // Each language has names of its own, so that translations can share a folder.
    const unique = (name: string): string => numbered(`${suffix}/${name}`).slice(suffix.length + 1);
    const path = url && isHome ? '_index.md' : fileOf(item, url && unprefixed(url, prefix), unique);
    return {
      item,
      file: path.replace(/\.md$/, `${suffix}.md`),
      path,
      prefix,
      url,
      withheld,
      aliases: [],
    };
  });

  const readDate = createDateReader('UTC');
  const pages = entries.flatMap(({ item, file, path, prefix, url, withheld }) => {
    const iso = item.type === 'page' ? undefined : isoDate(item.date);
    return url && !withheld
      ? { file, path, prefix, url, date: iso ? readDate(iso) : undefined }
      : [];
  });
  const { permalinks, changes } = choosePermalinks(pages, patternsOf(entries));
  for (const entry of entries) {
    entry.address = changes.get(entry.file);
    if (entry.withheld && entry.url && entry.item.status !== 'draft')
      entry.address = { url: entry.url };
  }
  addAliases(entries, blog, taken);
  notes.push(...describeGaps(entries));
  return { entries, permalinks };
}

function unprefixed(url: string, prefix: string): string {
  return url.startsWith(`${prefix}/`) ? url.slice(prefix.length) : url;
}

/** A host answers `/tea` with `/tea/`. */
function closed(path: string): string {
  return /\/$|\.(?:html?|php|aspx?)$/.test(path) ? path : `${path}/`;
}

/** A host cannot have both the file `tea.html` and a folder of that name, as in `/tea.html/2/`. */
export function isBelowFile(path: string): boolean {
  return /\.(?:html?|php|aspx?)\//.test(path);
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

function withheldBy(item: Item, blog: Blog, now: Date): Entry['withheld'] {
  const draft = (reason: string, isConfidential = false): Entry['withheld'] => ({
    reason,
    fields: { status: 'draft' },
    isConfidential,
  });
  if (item.hasPassword) return draft('it had a password', true);
  if (item.status === 'private') return draft('it was private', true);
  const mark = restrictionOf(item, blog);
  if (mark) return draft(`\`${mark}\` seems to keep some of it for members or subscribers`, true);
  if (item.status === 'pending')
    return { reason: 'it awaited review', fields: { status: 'review' } };
  if (item.status !== 'publish' && item.status !== 'future') return draft('it was a draft');
  if (item.type !== 'post' && item.type !== 'page') {
    return draft(`an export does not say whether the type \`${item.type}\` was public`);
  }
  if (item.status === 'publish') return undefined;
  const date = isoDate(item.date);
  if (!date || Date.parse(date) <= now.getTime())
    return draft('it was scheduled, and still waiting');
  return { reason: `it is scheduled for ${date}`, fields: { publishAt: date } };
}

/** A post has a folder for its images. A page's file follows its URL. */
function fileOf(item: Item, url: string | undefined, numbered: (name: string) => string): string {
  const name = fileName(item.slug || plainText(item.title), fileName(item.id, 'untitled'));
  if (item.type !== 'page') {
    const section = item.type === 'post' ? 'posts' : fileName(item.type, 'other');
    return `${numbered(`${section}/${name}`)}/index.md`;
  }
  const segments = url
    ?.replace(/\.\w+$/, '')
    .split('/')
    .filter(Boolean);
  const path = segments?.map((segment) => fileName(segment, name)).join('/') || name;
  // These folders have other uses, or would make the page the introduction of a list.
  const isTaken = /^(?:posts\/|(?:assets|templates|tags|series|categories|authors)(?:\/|$))/.test(
    path,
  );
  return `${numbered(isTaken ? `pages/${path}` : path)}.md`;
}

/** The patterns that the posts' URLs seem to follow, the commonest first. */
function patternsOf(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  for (const { item, url, prefix } of entries) {
    if (!url || !item.slug || item.type === 'page') continue;
    const [year, month, day] = item.date[0].split(/[- ]/);
    const pattern = unprefixed(url, prefix)
      .replace(`/${year}/${month}/${day}/`, '/:year/:month/:day/')
      .replace(`/${year}/${month}/`, '/:year/:month/')
      .replace(`/${year}/`, '/:year/')
      .replace(/[^/]+?(?=\/$|\.\w+$)/, ':slugorfilename');
    counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
  }
  const patterns = [...counts].sort((a, b) => b[1] - a[1]).map(([pattern]) => pattern);
  return patterns.filter((pattern) => /^[\w/:.-]+$/.test(pattern)).slice(0, 5);
}

/** Earlier slugs and dates, further pages, and the pages of attachments all lead to the entry. */
function addAliases(entries: readonly Entry[], blog: Blog, taken: Set<string>): void {
  for (const { item, url, withheld, aliases } of entries) {
    if (!url || withheld) continue;
    const slugs = (item.meta._wp_old_slug ?? []).filter((slug) => /^[^/]+$/.test(slug));
    const attachments = (blog.byParent.get(item.id) ?? []).filter(
      ({ type }) => type === 'attachment',
    );
    const candidates = [
      ...slugs.map((slug) => url.replace(`/${item.slug}`, () => `/${decodePath(slug)}`)),
      ...(item.meta._wp_old_date ?? []).map((date) => withDate(url, date)),
      ...Array.from(
        { length: item.pages - 1 },
        (_, index) => `${url.replace(/\/$/, '')}/${index + 2}/`,
      ),
      ...attachments.map(({ link, fileUrl }) =>
        link === fileUrl ? undefined : pathWithin(blog, link),
      ),
    ];
    for (const candidate of candidates) {
      const alias = candidate && closed(candidate);
      if (
        !alias ||
        alias === '/' ||
        /[?#\\]|\/\.\.?\//.test(alias) ||
        taken.has(alias.toLowerCase())
      )
        continue;
      taken.add(alias.toLowerCase());
      aliases.push(alias);
    }
  }
}

function withDate(url: string, date: string): string {
  const parts = date.split('-');
  return url.replace(/\/\d{4}(?:\/\d\d){0,2}(?=\/)/, (old) => {
    return `/${parts.slice(0, old.split('/').length - 1).join('/')}`;
  });
}

function describeGaps(entries: readonly Entry[]): Problem[] {
  const notes: Problem[] = [];
  const unaddressed = entries.filter(({ url, withheld }) => !url && !withheld);
  if (unaddressed[0]) {
    const message = `The export gives no path of their own to ${count(unaddressed.length, 'post')}, such as \`${unaddressed[0].item.link || unaddressed[0].file}\`, so their URLs are new. Only your host can redirect a query such as \`?p=12\`.`;
    notes.push({ severity: 'warning', rule: 'import-url', message });
  }
  const unserved = entries.flatMap(({ aliases }) => aliases.filter(isBelowFile));
  if (unserved[0]) {
    const message = `No file or alias can answer ${count(unserved.length, 'old URL')} below a post's file, such as \`${unserved[0]}\`. They were the pages of its images, or its further pages. Only your host can redirect them.`;
    notes.push({ severity: 'warning', rule: 'import-url', message });
  }
  const custom = entries.filter(
    ({ item }) => item.status === 'publish' && !/^(?:post|page)$/.test(item.type),
  );
  for (const type of new Set(custom.map(({ item }) => item.type))) {
    const message = `The entries of the type \`${type}\` are drafts, since an export does not say whether a plugin's type was public. If it was, remove their \`status\`.`;
    notes.push({
      severity: 'warning',
      rule: 'import-withheld',
      file: `content/${fileName(type, 'other')}`,
      message,
    });
  }
  return notes;
}
