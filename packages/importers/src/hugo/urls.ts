import { posix } from 'node:path';
import type { ParsedDate } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { decodePath, parsePattern, withPrefix } from '@stampwork/urls';
import { isTable, tableOf, textOf } from '../markdown/site/values.js';
import { isTargeted, type Target } from './cascade.js';
import { isOn } from './config.js';
import type { HugoSite, Language } from './site.js';
import { lowerCase, sanitizePath, withoutAccents } from './urlize.js';

/** What Hugo makes a URL from. */
export interface UrlSubject {
  kind: Target['kind'];
  language: Language;
  /** The folders above it, and then its own name. */
  segments: string[];
  /** The folders of the nearest section, and the slug or title of each section down to it. */
  sections: string[];
  sectionTitles?: string[];
  title?: string;
  slug?: string;
  url?: string;
  date?: ParsedDate;
}

const noDate = { year: 1, month: 1, day: 1, time: 0, iso: '' };

/** The URL that Hugo gave a page or a list, decoded. */
export function urlOf(page: UrlSubject): string {
  const { kind, language, segments, slug } = page;
  if (kind === 'home') return `${language.prefix}/`;
  if (page.url) return ownUrl(page.url, page);
  const last = kind === 'page' && slug ? slug : segments.at(-1);
  const pattern = patternFor(page);
  const path = (pattern && expand(pattern, page)) ?? [...segments.slice(0, -1), last].join('/');
  const bare = posix
    .join('/', toPath(pattern ? decodePath(path) : path, language))
    .replace(/\/$/, '');
  const isUgly = (kind === 'page' || kind === 'term') && hasUglyUrls(language, segments[0]);
  return decodePath(`${language.prefix}${bare}${isUgly ? '.html' : '/'}`);
}

/** An alias starts beside its page, unless it starts with a slash. */
export function aliasUrlOf(alias: string, url: string, isUgly: boolean): string | undefined {
  if (/^[a-z]+:\/\/|[?\\]/i.test(alias)) return undefined;
  const path = posix.join(alias.startsWith('/') ? '/' : posix.dirname(url), decodePath(alias));
  return /\/$|\.html?$/.test(path) ? path : path + (isUgly ? '.html' : '/');
}

/** Among several languages, the one without a prefix still answers at its code, as in `/en/`. */
export function homeAliases({ code, prefix, values }: Language, { languages }: HugoSite): string[] {
  const isOff = isOn(values.disabledefaultlanguageredirect ?? values.disabledefaultsiteredirect);
  return languages.length > 1 && !prefix && !isOff ? [`/${code}/`] : [];
}

export function hasUglyUrls({ values: { uglyurls } }: Language, section = ''): boolean {
  return isOn(isTable(uglyurls) ? uglyurls[section.toLowerCase()] : uglyurls);
}

/** Text as it stands in this site's URLs. */
export function toPath(text: string, { values }: Language): string {
  const path = sanitizePath(isOn(values.removepathaccents) ? withoutAccents(text) : text);
  return isOn(values.disablepathtolower) ? path : lowerCase(path);
}

/** The pattern in `permalinks`, in any of the three forms that the setting has had. */
export function patternFor({ kind, language, segments }: UrlSubject): string | undefined {
  const { permalinks } = language.values;
  if (Array.isArray(permalinks)) {
    const page = { kind, language, segments };
    const rule = permalinks.map(tableOf).find(({ target }) => isTargeted(tableOf(target), page));
    return textOf(rule?.pattern);
  }
  const key = kind === 'page' && segments.length === 1 ? '/' : (segments[0]?.toLowerCase() ?? '');
  const flat = kind === 'page' || kind === 'term' ? tableOf(permalinks)[key] : undefined;
  return textOf(tableOf(tableOf(permalinks)[kind])[key]) ?? textOf(flat);
}

function ownUrl(typed: string, page: UrlSubject): string {
  const path = posix.join('/', decodePath((/:\w/.test(typed) && expand(typed, page)) || typed));
  const url = typed.startsWith('/') ? path : withPrefix(path, page.language.prefix);
  return /\/$|\.\w+$/.test(url) ? url.replace(/\/index\.html$/, '/') : `${url}/`;
}

/** Fills a pattern with Hugo's values. There is no result if it has a token that we lack. */
function expand(pattern: string, page: UrlSubject): string | undefined {
  const convert = (text = ''): string => toPath(text, page.language);
  try {
    return parsePattern(pattern)({
      date: page.date ?? noDate,
      title: convert(page.title),
      slug: page.slug && convert(page.slug),
      basename: convert(page.segments.at(-1)),
      sections: page.sections,
      sectionSlugs: (page.sectionTitles ?? page.sections).map(convert),
    });
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}
