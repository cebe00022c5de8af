import {
  type Address,
  type AddressSource,
  asList,
  asText,
  type Description,
  placeOfField,
  readValue,
  splitDatedName,
  topSectionOf,
} from '@stampwork/content';
import type { Value } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import {
  closeUrl,
  decodePath,
  folderUrlOf,
  invalidUrl,
  outputPathOf,
  type PatternValues,
  parsePattern,
  pathOnly,
  slugify,
  toSegment,
  toUgly,
  toUrl,
  withPrefix,
} from '@stampwork/urls';
import type { Ledger } from './ledger.js';

/** Whether the pages of a group have URLs such as `/about.html`. */
export function isUgly({ uglyUrls }: Settings, group: string): boolean {
  return typeof uglyUrls === 'boolean' ? uglyUrls : (settingFor(group, uglyUrls) ?? false);
}

/** The setting for a group, whose key may be spelled as its folder is. */
function settingFor<T>(group: string, byGroup: Record<string, T> = {}): T | undefined {
  return Object.entries(byGroup).find(([name]) => toSegment(name) === group)?.[1];
}

/**
 * Makes the function that gives each entry its URL and aliases. `homePath` is the path of the home
 * page, if that route is on. `listAddressOf` gives the address of the list that a section
 * introduces, if there is one.
 */
export function createAddressSource(
  settings: Settings,
  ledger: Ledger,
  homePath: string | undefined,
  listAddressOf: (page: Description) => Pick<Address, 'url' | 'folderUrl'> | undefined,
): AddressSource {
  return (page, sections, problems) => {
    const { fields, language } = page;
    const isHome = page.logicalPath === '' && homePath !== undefined;
    const ugly = isUgly(settings, isHome ? 'home' : groupOf(page));
    const known = problems.length;

    const toOwnUrl = (value: Value, key: string): string => ownUrl(page, sections, value, key);
    const own = readValue(fields, ['url', 'path'], toOwnUrl, problems);
    let folderForm: string | undefined;
    try {
      folderForm = own ?? usualUrl(page, sections, problems);
    } catch (error) {
      // A draft may well have no date yet, and a faulty date has been reported.
      if (page.live && !page.faulty) problems.push(toProblem(error, page.file));
    }
    const isValid = problems.length === known;
    let folderUrl = folderForm ? folderUrlOf(folderForm) : '';
    let url = folderForm ?? '';
    if (isHome) url = closeUrl(toUrl(`${language.prefix}/${homePath}`));
    if (ugly && (isHome || !own)) url = toUgly(url, language.prefix);
    ({ url, folderUrl } = listAddressOf(page) ?? { url, folderUrl });

    warnOfBasePath(page, settings, problems);
    const toAliases = (value: Value, key: string): string[] =>
      asList(value, key)
        .filter((alias) => !isOnlyName(alias))
        .map((alias) => aliasUrl(page, url, alias, ugly, settings, ledger));
    const aliases = readValue(fields, ['aliases'], toAliases, problems);
    return { url, folderUrl, aliases: aliases ? distinct(aliases, url) : [], isValid };
  };
}

/** Whether an alias is a name that no path can spell, such as `What is tea?` or `C#`. */
function isOnlyName(alias: string): boolean {
  return !alias.includes('/') && /[?#]/.test(alias) && !/\.\w+[?#]|^\?|\?\w+=/.test(alias);
}

/** The aliases that have an output file of their own: `/old/` and `/old/index.html` share one. */
function distinct(aliases: readonly string[], url: string): string[] {
  const byPath = new Map(aliases.map((alias) => [outputPathOf(alias), alias]));
  byPath.delete(outputPathOf(url));
  return [...byPath.values()];
}

/** Reports a URL that repeats the base path: under `/blog/`, `/blog/old/` is `/blog/blog/old/`. */
function warnOfBasePath(page: Description, { basePath }: Settings, problems: Problem[]): void {
  if (!basePath || `/${page.logicalPath}/`.startsWith(`${basePath}/`)) return;
  for (const key of ['url', 'aliases']) {
    const typed = [page.fields.get(key)?.value]
      .flat()
      .find((one) => String(one).startsWith(`${basePath}/`));
    if (!typed) continue;
    const message = `\`${typed}\` will be at \`${basePath}${typed}\`, as the base path is added. Leave out \`${basePath}\`, unless you mean that.`;
    problems.push({
      severity: 'info',
      rule: 'doubled-base-path',
      ...placeOfField(page, key),
      message,
    });
  }
}

/** The key under which `permalinks` and `uglyUrls` name an entry. */
function groupOf(page: Description): string {
  return page.dated ? 'articles' : (page.folders[0] ?? topSectionOf(page) ?? '/');
}

function ownUrl(
  page: Description,
  sections: readonly Description[],
  value: Value,
  key: string,
): string {
  const typed = pathOnly(asText(value, key));
  const url = closeUrl(toUrl(parsePattern(typed)(patternValuesOf(page, sections, [])), typed));
  return typed.startsWith('/') ? url : withPrefix(url, page.language.prefix);
}

function usualUrl(
  page: Description,
  sections: readonly Description[],
  problems: Problem[],
): string {
  const { dated, folders, language, form, logicalPath, name } = page;
  if (logicalPath === '') return `${language.prefix}/`;
  const patterns = language.permalinks[form === 'section' ? 'section' : 'page'];
  const pattern = settingFor(groupOf(page), patterns);
  if (pattern !== undefined) {
    const url = toUrl(
      `${language.prefix}/${parsePattern(pattern)(patternValuesOf(page, sections, problems))}`,
    );
    // Only the pattern can say that this is a file: a title may end in `.txt`.
    return url.endsWith('/') || /\.\w+$/.test(pattern) ? url : `${url}/`;
  }
  const last = slugOf(page, problems) ?? (dated ? name.replace(/\s+/g, '-') : toSegment(name));
  const above = dated ? ['content', ...folders.slice(-3)] : folders;
  return toUrl(`${language.prefix}/${above.join('/')}/${last}/`);
}

function slugOf({ fields }: Description, problems: Problem[]): string | undefined {
  function convert(value: Value, key: string): string {
    const typed = asText(value, key);
    const segments = typed.split(/[/\\]/).filter(Boolean);
    if (segments.includes('..')) {
      throw invalidUrl(`The slug \`${typed}\` leads outside its folder. Remove the \`..\`.`);
    }
    const slugs = segments.map(slugify);
    if (slugs.length > 0 && !slugs.includes('')) return slugs.join('/');
    throw invalidUrl(`The slug \`${typed}\` has no letter or digit to make a URL from. Add one.`);
  }
  return readValue(fields, ['slug'], convert, problems);
}

function patternValuesOf(
  page: Description,
  above: readonly Description[],
  problems: Problem[],
): PatternValues {
  const sections = page.form === 'section' ? [...above, page] : above;
  const slug = slugOf(page, problems);
  const name = page.dated?.slug ?? (splitDatedName(page.name)?.rest || page.name);
  return {
    date: page.date,
    ordinal: page.dated?.ordinal,
    title: slugify(page.urlTitle),
    name: casedSlug(slug ? String(page.fields.get('slug')?.value) : name),
    categories: categoriesOf(page),
    slug: slug ?? (page.dated && toSegment(page.dated.slug)),
    basename: toSegment(page.name),
    sections: sections.at(-1)?.logicalPath.split('/') ?? [],
    sectionSlugs: sections.map((section) => slugOf(section, []) ?? slugify(section.urlTitle)),
  };
}

/** A name as Jekyll puts it in a URL: with its capitals, and hyphens for what a path cannot hold. */
function casedSlug(name: string): string {
  return name
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-')
    .replace(/^[-.]+|-$/g, '');
}

function categoriesOf({ fields }: Description): string[] {
  const names = ['categories', 'category'].flatMap(
    (key) => readValue(fields, [key], asList, []) ?? [],
  );
  return [...new Set(names.map((name) => name.toLowerCase()))];
}

function aliasUrl(
  page: Description,
  pageUrl: string,
  alias: string,
  ugly: boolean,
  settings: Settings,
  ledger: Ledger,
): string {
  const site = settings.ownUrl;
  const typed = pathOnly(alias.startsWith(`${site}/`) ? alias.slice(site.length) : alias);
  const fromRoot = typed.startsWith('/') || page.fields.has('path');
  const parent = fromRoot ? '' : decodePath(pageUrl).replace(/[^/]+\/?$/, '');
  const bare = toUrl(`${parent}/${decodePath(typed)}`, typed);
  // A URL recorded before the default language got a prefix stays without one.
  const isRecorded =
    page.language === settings.languages[0] && (ledger.has(bare) || ledger.has(`${bare}/`));
  const url = isRecorded ? bare : withPrefix(bare, page.language.prefix);
  // A host serves `old.php/index.html` as HTML, but would offer `old.php` as a download.
  return url.endsWith('/') || /\.html?$/i.test(url) ? url : `${url}${ugly ? '.html' : '/'}`;
}
