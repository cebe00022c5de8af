/** Finds the patterns that give pages their old URLs. */

import { splitDatedName } from '@stampwork/content';
import { ProblemError } from '@stampwork/problems';
import {
  casedSlug,
  decodePath,
  type PatternValues,
  parsePattern,
  slugify,
  toSegment,
  toUrl,
} from '@stampwork/urls';
import { toString as toText } from 'mdast-util-to-string';
import { byFrequency, groupBy } from '../group-by.js';
import { parseBody } from '../markdown/parse.js';
import { type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import { fieldsOf, type OldPage, type OldSite } from '../model.js';
import { asUrlField, languagePaths, pathInContent } from './paths.js';

export type PlacedPage = OldPage & { url: string };

/** The frontmatter that a page needs where its pattern does not give its URL. */
type Change = { slug?: string; url?: string };

/** A pattern, or `undefined` for URLs that follow the folders. */
type Pattern = string | undefined;

/** A page as a build sees it when it makes the URL. */
interface Subject {
  page: PlacedPage;
  prefix: string;
  /** The segments of its logical path. */
  segments: string[];
  values: PatternValues;
}

/**
 * Chooses for each top folder the pattern that leaves the fewest files to change, and gives those a
 * `slug` or, failing that, a `url`. Of equally good patterns, the first wins.
 */
export function choosePermalinks(
  pages: readonly PlacedPage[],
  { settings, patterns: stated = [], pages: all }: OldSite,
): { permalinks?: { page: Record<string, string> }; changes: Map<string, Change> } {
  const sections = new Set(
    all
      .filter(({ kind, withheld }) => kind === 'section' && !withheld)
      .map(({ file }) => segmentsOf(file, settings).map(toSegment).join('/')),
  );
  const subjects = pages.map((page) => subjectOf(page, sections, settings));
  const patterns: Record<string, string> = {};
  const changes = new Map<string, Change>();

  for (const [name, members] of groupBy(subjects, groupOf)) {
    const trials = patternsFor(members, stated).map((pattern) => {
      const needed = members.flatMap((subject) => {
        const change = changeFor(subject, pattern);
        return change ? [[subject.page.file, change] as const] : [];
      });
      // A `url` costs more than a `slug`, since it no longer follows the file or its date.
      const cost = needed.reduce((sum, [, { url }]) => sum + (url ? 3 : 2), 0);
      return { pattern, needed, cost };
    });
    const best = trials.reduce((one, next) => (next.cost < one.cost ? next : one));
    if (best.pattern) patterns[name] = best.pattern;
    for (const [file, change] of best.needed) changes.set(file, change);
  }
  return { permalinks: Object.keys(patterns)[0] ? { page: patterns } : undefined, changes };
}

/** The default, the stated and the inferred patterns, and their forms for pages such as `/a.html`. */
function patternsFor(subjects: readonly Subject[], stated: readonly string[]): Pattern[] {
  const hasFiles = subjects.some(({ page }) => page.url.endsWith('.html'));
  const asFiles = [...stated, '/:sections/:slugorfilename/'].map((pattern) =>
    pattern.replace(/(?<=.)\/$/, '.html'),
  );
  const inferred = byFrequency(subjects.flatMap(patternsOf))
    .slice(0, 5)
    .flatMap((pattern) => [pattern, pattern.replace(':slugorfilename', ':name')]);
  return [undefined, ...new Set([...stated, ...(hasFiles ? asFiles : []), ...inferred])];
}

/** The patterns that an article's URL seems to follow, with and without its categories. */
function patternsOf({ page: { url, kind, date }, prefix, values }: Subject): string[] {
  if (kind !== 'article' || !date) return [];
  const [month, day] = [date.month, date.day].map((number) => String(number).padStart(2, '0'));
  const pattern = (url.startsWith(`${prefix}/`) ? url.slice(prefix.length) : url)
    .replace(`/${date.year}/${month}/${day}/`, '/:year/:month/:day/')
    .replace(`/${date.year}/${date.month}/${date.day}/`, '/:year/:1/:2/')
    .replace(`/${date.year}/${month}/`, '/:year/:month/')
    .replace(`/${date.year}/`, '/:year/')
    .replace(/[^/]+?(?=\/$|\.\w+$)/, ':slugorfilename');
  const categories = `/${values.categories?.join('/')}/`;
  const patterns = new Set([pattern.replace(categories, '/:categories/'), pattern]);
  return [...patterns].filter((one) => /^[\w/:.-]+$/.test(one));
}

function changeFor(subject: Subject, pattern: Pattern): Change | undefined {
  const url = subject.page.url.normalize();
  if (urlOf(subject, pattern) === url) return undefined;
  const slug = /([^/]+?)(?:\.html|\/)?$/.exec(url)?.[1] ?? '';
  const withSlug = { ...subject, values: { ...subject.values, slug, name: casedSlug(slug) } };
  const takesSlug = slug !== '' && slug === slugify(slug) && urlOf(withSlug, pattern) === url;
  return takesSlug ? { slug } : { url: asUrlField(url) };
}

/** The URL that a build would give, decoded. There is none if the page lacks what a token needs. */
function urlOf({ page, prefix, segments, values }: Subject, pattern: Pattern): string | undefined {
  if (segments.length === 0) return `${prefix}/`;
  if (values.slug === '') return undefined;
  try {
    const path =
      pattern && page.kind !== 'section'
        ? parsePattern(pattern)(values) + (/\.\w+$/.test(pattern) ? '' : '/')
        : `${segments.slice(0, -1).join('/')}/${values.slug ?? values.basename}/`;
    return decodePath(toUrl(`${prefix}/${path}`));
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** `known` has the logical paths of the folders with an `_index.md`. */
function subjectOf(page: PlacedPage, known: ReadonlySet<string>, settings: Table): Subject {
  const typed = segmentsOf(page.file, settings);
  const segments = typed.map(toSegment);
  let depth = segments.length - 1;
  while (depth > 1 && !known.has(segments.slice(0, depth).join('/'))) depth--;
  const sections = /^\d{4}$/.test(segments[0] ?? '') && depth === 1 ? [] : segments.slice(0, depth);

  const fields = fieldsOf(page);
  const [title = '', slug, stem = ''] = [textOf(fields.title), textOf(fields.slug), typed.at(-1)];
  const slugs = slug?.split(/[/\\]/).filter(Boolean).map(slugify);
  const categories = textsOf([fields.categories, fields.category].flat());
  const values = {
    date: page.date,
    title: slugify(/[*_`[\\&]/.test(title) ? plainTitle(title) : title),
    slug: slugs?.includes('') ? '' : slugs?.join('/'),
    basename: segments.at(-1) ?? '',
    name: casedSlug(slug ?? (splitDatedName(stem)?.rest || stem)),
    categories: [...new Set(categories.map((name) => name.toLowerCase()))],
    sections,
    sectionSlugs: sections,
  };
  return { page, prefix: languagePaths(settings, page.language).prefix, segments, values };
}

/** A title may hold inline Markdown. The word before it keeps it from being read as a block. */
function plainTitle(title: string): string {
  return toText(parseBody(`a ${title}`)).slice(2);
}

/** A file's folders below its language's, and its name without a language, an extension or `index`. */
function segmentsOf(file: string, settings: Table): string[] {
  const codes = Object.keys(tableOf(settings.languages));
  const stem = pathInContent(file, settings).replace(/\.\w+$/, '');
  const code = codes.find((one) => stem.toLowerCase().endsWith(`.${one.toLowerCase()}`));
  const bare = code ? stem.slice(0, -code.length - 1) : stem;
  return bare
    .replace(/\/_?index$/i, '')
    .split('/')
    .filter(Boolean);
}

/** A page's key in `permalinks.page`. */
function groupOf({ page, segments: [top, ...below] }: Subject): string {
  return top && (below.length > 0 || page.kind === 'section') ? top : '/';
}
