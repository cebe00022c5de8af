import { memoize } from '@stampwork/cache';
import {
  type Address,
  type AddressSource,
  asText,
  type Description,
  placeOfField,
  readValue,
  topSectionOf,
} from '@stampwork/content';
import type { Value } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import {
  closeUrl,
  folderUrlOf,
  parsePattern,
  pathOnly,
  toSegment,
  toUgly,
  toUrl,
  withPrefix,
} from '@stampwork/urls';
import { aliasesOf } from './aliases.js';
import type { Ledger } from './ledger.js';
import { patternValuesOf, slugOf } from './pattern-values.js';

/** `parsePattern` for the few patterns of the settings, each of which serves many pages. */
const parseSetting = memoize(parsePattern);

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
    const aliases = aliasesOf(page, { url, ugly, settings, ledger }, problems);
    return { url, folderUrl, aliases, isValid };
  };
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

/** The URL that an entry's `url` or `path` key gives it. */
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

/** The URL that an entry has by a pattern in `permalinks`, or else by its path. */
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
      `${language.prefix}/${parseSetting(pattern)(patternValuesOf(page, sections, problems))}`,
    );
    // Only the pattern can say that this is a file: a title may end in `.txt`.
    return url.endsWith('/') || /\.\w+$/.test(pattern) ? url : `${url}/`;
  }
  const last = slugOf(page, problems) ?? (dated ? name.replace(/\s+/g, '-') : toSegment(name));
  const above = dated ? ['content', ...folders.slice(-3)] : folders;
  return toUrl(`${language.prefix}/${above.join('/')}/${last}/`);
}
