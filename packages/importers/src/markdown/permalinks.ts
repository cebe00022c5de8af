import type { ParsedDate } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import {
  decodePath,
  type PatternValues,
  parsePattern,
  slugify,
  toSegment,
  toUrl,
} from '@stampwork/urls';
import { toString as toText } from 'mdast-util-to-string';
import { parseBody } from './parse.js';

/** A file of the new site, and the URL that it has to keep. */
export interface PageAddress {
  /** The key of its changes. Unless `path` is given, this is its path below `content/`. */
  file: string;
  /** Its path below its language's content folder, with no language suffix. */
  path?: string;
  /** Its old URL. */
  url: string;
  /** That of its language, such as `/de`. */
  prefix?: string;
  date?: ParsedDate;
  title?: string;
  slug?: string;
  /** The values of `:name` and `:categories`. */
  name?: string;
  categories?: string[];
}

export interface PermalinkChoice {
  /** For `site.json`, unless the default will do. */
  permalinks: { page: Record<string, string> } | undefined;
  /** The frontmatter that the remaining files need. */
  changes: Map<string, { slug?: string; url?: string }>;
}

/** A pattern, or `undefined` for URLs that follow the folders. */
type Pattern = string | undefined;

/**
 * Chooses for each top folder the pattern that leaves the fewest files to change, and gives those a
 * `slug` or, failing that, a `url`. Of equally good candidates the first wins. `sections` holds the
 * folders that have an `_index.md`, by default those among the pages.
 */
export function choosePermalinks(
  pages: readonly PageAddress[],
  candidates: readonly string[],
  sections: ReadonlySet<string> = new Set(pages.filter(isSection).map(logicalPathOf)),
): PermalinkChoice {
  const groups = new Map<string, PageAddress[]>();
  for (const page of pages) {
    const group = groups.get(groupOf(page)) ?? [];
    groups.set(groupOf(page), group);
    group.push(page);
  }

  const patterns: Record<string, string> = {};
  const changes: PermalinkChoice['changes'] = new Map();
  for (const [name, members] of groups) {
    const subjects = members.map((page) => ({ page, subject: subjectOf(page, sections) }));
    const trials = patternsFor(members, candidates).map((pattern) => {
      const needed = subjects.flatMap(({ page, subject }) => {
        const change = changeFor(page, subject, pattern);
        return change ? [[page.file, change] as const] : [];
      });
      // A `url` costs more than a `slug`, since it no longer follows the file or its date.
      const cost = needed.reduce((sum, [, { url }]) => sum + (url ? 3 : 2), 0);
      return { pattern, needed, cost };
    });
    const { pattern, needed } = trials.reduce((best, next) =>
      next.cost < best.cost ? next : best,
    );
    if (pattern) patterns[name] = pattern;
    for (const [file, change] of needed) changes.set(file, change);
  }
  return {
    permalinks: Object.keys(patterns).length > 0 ? { page: patterns } : undefined,
    changes,
  };
}

/** The default, each candidate, and for pages such as `/a.html` the forms that end in `.html`. */
function patternsFor(pages: readonly PageAddress[], candidates: readonly string[]): Pattern[] {
  const hasFiles = pages.some(({ url }) => url.endsWith('.html'));
  const asFiles = [...candidates, '/:sections/:slugorfilename/'].map((pattern) =>
    pattern.replace(/(?<=.)\/$/, '.html'),
  );
  return [undefined, ...new Set([...candidates, ...(hasFiles ? asFiles : [])])];
}

function changeFor(
  page: PageAddress,
  subject: PatternValues,
  pattern: Pattern,
): { slug?: string; url?: string } | undefined {
  const url = decodePath(page.url).normalize();
  if (urlOf(page, subject, pattern) === url) return undefined;
  const slug = /([^/]+?)(?:\.html|\/)?$/.exec(url)?.[1] ?? '';
  const takesSlug =
    slug === slugify(slug) &&
    slug !== '' &&
    urlOf(page, { ...subject, slug, name: slug }, pattern) === url;
  return takesSlug ? { slug } : { url: asUrlField(url) };
}

/** A URL as frontmatter needs it, where a colon starts a token and `#` a fragment. */
export function asUrlField(url: string): string {
  return url.replaceAll(':', '\\:').replace(/[#?]/g, encodeURIComponent);
}

/** The URL that a build would give, decoded. There is none if the page lacks what a token needs. */
function urlOf(page: PageAddress, subject: PatternValues, pattern: Pattern): string | undefined {
  const { prefix = '' } = page;
  const folders = logicalPathOf(page).split('/').slice(0, -1);
  try {
    if (logicalPathOf(page) === '') return `${prefix}/`;
    if (subject.slug === '') return undefined;
    const path =
      pattern && !isSection(page)
        ? parsePattern(pattern)(subject) + (/\.\w+$/.test(pattern) ? '' : '/')
        : `${folders.join('/')}/${subject.slug ?? subject.basename}/`;
    return decodePath(toUrl(`${prefix}/${path}`));
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

function subjectOf(page: PageAddress, known: ReadonlySet<string>): PatternValues {
  const segments = logicalPathOf(page).split('/');
  let depth = segments.length - 1;
  while (depth > 1 && !known.has(segments.slice(0, depth).join('/'))) depth--;
  const sections = /^\d{4}$/.test(segments[0] ?? '') && depth === 1 ? [] : segments.slice(0, depth);
  const { title = '', date } = page;
  const slugs = page.slug?.split(/[/\\]/).filter(Boolean).map(slugify);
  return {
    date,
    title: slugify(/[*_`[\\&]/.test(title) ? plainTitle(title) : title),
    slug: page.slug ? (slugs?.includes('') ? '' : slugs?.join('/')) : undefined,
    basename: segments.at(-1) ?? '',
    name: page.name,
    categories: page.categories,
    sections,
    sectionSlugs: sections,
  };
}

/** A title may hold inline Markdown. The word before it keeps it from being read as a block. */
function plainTitle(title: string): string {
  return toText(parseBody(`a ${title}`)).slice(2);
}

function isSection({ file, path = file }: PageAddress): boolean {
  return /(?:(?:^|\/)_|^)index\.\w+$/i.test(path);
}

function logicalPathOf({ file, path = file }: PageAddress): string {
  const bare = path.replace(/\.\w+$/, '').replace(/(?:^|\/)_?index$/i, '');
  return bare.split('/').map(toSegment).join('/');
}

function groupOf(page: PageAddress): string {
  const [top = '', ...below] = logicalPathOf(page).split('/');
  return below.length > 0 || (top && isSection(page)) ? top : '/';
}
