import {
  ancestorsOf,
  asList,
  asText,
  type Entry,
  placeOfField,
  readValue,
  topSectionOf,
} from '@stampwork/content';
import type { Value } from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import {
  closeUrl,
  decodePath,
  folderUrlOf,
  outputPathOf,
  parsePattern,
  pathOnly,
  type Subject,
  slugify,
  toSegment,
  toUgly,
  toUrl,
  withPrefix,
} from '@stampwork/urls';
import type { Ledger } from './ledger.js';

export function isUgly({ uglyUrls }: Settings, group: string): boolean {
  return typeof uglyUrls === 'boolean' ? uglyUrls : (settingFor(group, uglyUrls) ?? false);
}

/** A section may be named as its folder is spelled. */
function settingFor<T>(group: string, byGroup: Record<string, T> = {}): T | undefined {
  return Object.entries(byGroup).find(([name]) => toSegment(name) === group)?.[1];
}

/** Sets an entry's URL and aliases. Its sections must be linked. */
export function assignAddress(
  entry: Entry,
  settings: Settings,
  ledger: Ledger,
  problems: Problem[],
): void {
  const { fields, language } = entry;
  const ugly = isUgly(settings, groupOf(entry));
  const known = problems.length;

  const own = readValue(
    fields,
    ['url', 'path'],
    (value, key) => ownUrl(entry, value, key),
    problems,
  );
  try {
    const url = own ?? usualUrl(entry, problems);
    entry.url = ugly && !own ? toUgly(url, language.prefix) : url;
    entry.folderUrl = folderUrlOf(url);
  } catch (error) {
    // A draft may well have no date yet, and a faulty date has been reported.
    if (entry.live && !entry.faulty) problems.push(toProblem(error, entry.file));
  }
  entry.faulty ||= problems.length > known;
  if (problems.length > known || !entry.url) {
    entry.live = false;
    entry.listed = false;
  }

  warnOfBasePath(entry, settings, problems);

  const toAliases = (value: Value, key: string): string[] =>
    asList(value, key).map((alias) => aliasUrl(entry, alias, ugly, settings, ledger));
  const aliases = readValue(fields, ['aliases'], toAliases, problems);
  if (!aliases) return;
  // `/old/` and `/old/index.html` are one alias.
  const byPath = new Map(aliases.map((alias) => [outputPathOf(alias), alias]));
  byPath.delete(outputPathOf(entry.url));
  entry.aliases = [...byPath.values()];
}

/** Under `/blog/`, an alias `/blog/old/` answers at `/blog/blog/old/`, which is seldom meant. */
function warnOfBasePath(entry: Entry, { basePath }: Settings, problems: Problem[]): void {
  if (!basePath || `/${entry.logicalPath}/`.startsWith(`${basePath}/`)) return;
  for (const key of ['url', 'aliases']) {
    const typed = [entry.fields.get(key)?.value]
      .flat()
      .find((one) => String(one).startsWith(`${basePath}/`));
    if (!typed) continue;
    const message = `\`${typed}\` will be at \`${basePath}${typed}\`, as the base path is added. Leave out \`${basePath}\`, unless you mean that.`;
    problems.push({ severity: 'info', ...placeOfField(entry, key), message });
  }
}

/** The key under which `permalinks` and `uglyUrls` name an entry. */
function groupOf(entry: Entry): string {
  return entry.dated ? 'articles' : (entry.folders[0] ?? topSectionOf(entry) ?? '/');
}

function ownUrl(entry: Entry, value: Value, key: string): string {
  const typed = pathOnly(asText(value, key));
  const url = closeUrl(toUrl(parsePattern(typed)(subjectOf(entry, [])), typed));
  return typed.startsWith('/') ? url : withPrefix(url, entry.language.prefix);
}

function usualUrl(entry: Entry, problems: Problem[]): string {
  const { dated, folders, language, form, logicalPath, name } = entry;
  if (logicalPath === '') return `${language.prefix}/`;
  const patterns = language.permalinks[form === 'section' ? 'section' : 'page'];
  const pattern = settingFor(groupOf(entry), patterns);
  if (pattern !== undefined) {
    const url = toUrl(`${language.prefix}/${parsePattern(pattern)(subjectOf(entry, problems))}`);
    // Only the pattern can say that this is a file: a title may end in `.txt`.
    return url.endsWith('/') || /\.\w+$/.test(pattern) ? url : `${url}/`;
  }
  const last = slugOf(entry, problems) ?? (dated ? name.replace(/\s+/g, '-') : toSegment(name));
  const above = dated ? ['content', ...folders.slice(-3)] : folders;
  return toUrl(`${language.prefix}/${above.join('/')}/${last}/`);
}

function slugOf({ fields }: Entry, problems: Problem[]): string | undefined {
  function convert(value: Value, key: string): string {
    const typed = asText(value, key);
    const segments = typed.split(/[/\\]/).filter(Boolean);
    if (segments.includes('..')) {
      throw new ProblemError(`The slug \`${typed}\` leads outside its folder. Remove the \`..\`.`);
    }
    const slugs = segments.map(slugify);
    if (slugs.length > 0 && !slugs.includes('')) return slugs.join('/');
    throw new ProblemError(
      `The slug \`${typed}\` has no letter or digit to make a URL from. Add one.`,
    );
  }
  return readValue(fields, ['slug'], convert, problems);
}

function subjectOf(entry: Entry, problems: Problem[]): Subject {
  const sections = ancestorsOf(entry);
  if (entry.form === 'section') sections.push(entry);
  return {
    date: entry.date,
    ordinal: entry.dated?.ordinal,
    title: slugify(entry.title.text),
    slug: slugOf(entry, problems) ?? (entry.dated && toSegment(entry.dated.slug)),
    basename: toSegment(entry.name),
    sections: sections.at(-1)?.logicalPath.split('/') ?? [],
    sectionSlugs: sections.map((section) => slugOf(section, []) ?? slugify(section.title.text)),
  };
}

function aliasUrl(
  entry: Entry,
  alias: string,
  ugly: boolean,
  settings: Settings,
  ledger: Ledger,
): string {
  const site = settings.ownUrl;
  const typed = pathOnly(alias.startsWith(`${site}/`) ? alias.slice(site.length) : alias);
  const fromRoot = typed.startsWith('/') || entry.fields.has('path');
  const parent = fromRoot ? '' : decodePath(entry.url).replace(/[^/]+\/?$/, '');
  const bare = toUrl(`${parent}/${decodePath(typed)}`, typed);
  // What was published before the default language got a prefix can be kept in no other way.
  const isPromised =
    entry.language === settings.languages[0] && (ledger.has(bare) || ledger.has(`${bare}/`));
  const url = isPromised ? bare : withPrefix(bare, entry.language.prefix);
  // A host serves `old.php/index.html` as HTML, but would offer `old.php` as a download.
  return url.endsWith('/') || /\.html?$/i.test(url) ? url : `${url}${ugly ? '.html' : '/'}`;
}
