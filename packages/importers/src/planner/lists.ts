/** The settings that give the old lists their URLs: the home page, the archive, sections and pagers. */

import { folderUrlOf, termSegment, toSegment } from '@stampwork/urls';
import { printFrontmatter } from '../frontmatter.js';
import { byFrequency } from '../group-by.js';
import { merge, type Table } from '../markdown/site/values.js';
import type { NewFile, OldList, OldRedirect, OldSite, Subject } from '../model.js';
import type { Additions } from './new-site.js';
import { asUrlField, contentPathOf, indexFile, keyOf, languagePaths, localPath } from './paths.js';

const usualArchive = '/content/';

/** `taken` has the keys of the URLs that the old site had another use for. */
export function planLists(site: OldSite, taken: ReadonlySet<string>): Additions {
  const archive = findArchive(site, taken);
  const pageUrls = new Set(site.pages.flatMap(({ url, withheld }) => (withheld ? [] : url)));

  /** Whether a build makes this list without an entry in `lists`. */
  function isBuiltIn(list: OldList): boolean {
    const { subject, url } = list;
    const path = localPath(site.settings, list);
    if (path === '/') return subject.kind === 'latest' || subject.kind === 'section';
    if (subject.kind === 'archive') return path === archive;
    if (subject.kind === 'period') return path === archive + periodPath(subject) && !subject.day;
    // The `_index.md` of a term has given it this URL.
    if (subject.kind === 'term') return pageUrls.has(url);
    return subject.kind === 'section' || subject.kind === 'taxonomy';
  }

  const own = site.lists.filter((list) => !isBuiltIn(list));
  const entries = own.map((list) => {
    const { name, query } = queryOf(list.subject, site);
    const title = list.subject.kind === 'period' ? name.replace('posts-', '') : undefined;
    return { path: localPath(site.settings, list), name, query, title };
  });
  const lists = entries.map(({ path, name, title }) => [path, { query: name, title }]);
  const queries = entries.map(({ name, query }) => [name, query]);
  const { query: posts } = queryOf({ kind: 'posts' }, site);
  return {
    settings: merge(pagingOf(site), {
      lists: Object.fromEntries(lists),
      routes: { archive: archive === usualArchive ? undefined : archive },
    }),
    queries: { 'all-published-posts': posts, ...Object.fromEntries(queries) },
    files: site.lists.flatMap((list) => (pageUrls.has(list.url) ? [] : sectionFile(list, site))),
  };
}

/** The query that selects a subject, and a name for it. A ready-made query is only named. */
export function queryOf(subject: Subject, site: OldSite): { name: string; query?: Table } {
  switch (subject.kind) {
    case 'query':
      return subject;
    case 'period': {
      const { year, month, day } = subject;
      const name = `posts-${periodPath(subject).slice(0, -1).replaceAll('/', '-')}`;
      return { name, query: { year, month, day } };
    }
    case 'section': {
      const name = subject.folder.toLowerCase().replace(/[/ ]/g, '-');
      return { name, query: { section: subject.folder } };
    }
    case 'term': {
      const { taxonomy, term } = subject;
      const name = `${taxonomy}-${termSegment(term, '-')}`;
      return { name, query: { terms: { [taxonomy]: term } } };
    }
    default: {
      const { postSections: folders = [] } = site;
      const section = folders.length > 1 ? folders : folders[0];
      return { name: 'all-published-posts', query: section ? { section } : undefined };
    }
  }
}

/** Such as `2024/03/`. */
function periodPath({ year, month, day }: Extract<Subject, { kind: 'period' }>): string {
  return [year, month, day].map((part) => (part ? `${part}/`.padStart(3, '0') : '')).join('');
}

/** The path of the archive: above the old lists of years and months, or that of the old archive. */
function findArchive(site: OldSite, taken: ReadonlySet<string>): string | false {
  const { prefix } = languagePaths(site.settings);
  const abovePeriods = site.lists.flatMap((list) => {
    const below = list.subject.kind === 'period' && periodPath(list.subject);
    const path = localPath(site.settings, list);
    return below && path.endsWith(`/${below}`) ? path.slice(0, -below.length) : [];
  });
  const own = site.lists.flatMap((list) =>
    list.subject.kind === 'archive' ? localPath(site.settings, list) : [],
  );
  const others = site.lists
    .map((list) => localPath(site.settings, list))
    .filter((path) => !own.includes(path));
  const keys = [...taken];

  function isFree(path: string): boolean {
    const folder = keyOf(folderUrlOf(prefix + path)).replace(/index\.html$/, '');
    const isPeriod = (key: string): boolean =>
      key.startsWith(folder) && /^\d{4}\/(?:\d\d\/)?index\.html$/.test(key.slice(folder.length));
    // At the home page's path, an archive has only its years and months.
    const isUsed = path !== '/' && (taken.has(keyOf(prefix + path)) || others.includes(path));
    return !isUsed && !keys.some(isPeriod);
  }

  const old = [...byFrequency(abovePeriods), ...own.filter((path) => path !== '/')];
  return [...old, '/archive/', usualArchive].find(isFree) ?? false;
}

/** The size of a page and the path of the later ones. With the smallest size, every old pager answers. */
function pagingOf({ lists, terms, redirects }: OldSite): Table {
  const all = [...lists, ...terms];
  const [pageSize] = all.flatMap((list) => list.pageSize ?? []).sort((a, b) => a - b);
  const below = all.flatMap(({ url, pagers = [] }) => {
    const folder = folderUrlOf(url);
    const extension = url.endsWith('/') ? /\/$/ : /\.html$/;
    const own = pagers.filter((pager) => pager.startsWith(folder));
    return own.map((pager) => pager.slice(folder.length).replace(extension, ''));
  });
  const patterns = below.map((path) => path.replace(/\d+(?=\D*$)/, 'NUMBER'));
  const [pagePath] = byFrequency(patterns.filter((path) => pagePaths.test(path)));
  const hasFirstPage =
    below.includes(pagePath?.replace('NUMBER', '1') ?? '') || redirects.some(isFirstPage);
  return {
    pageSize,
    pagePath: pagePath === 'page/NUMBER' ? undefined : pagePath,
    routes: { firstPage: hasFirstPage || undefined },
  };
}

/** The values that `pagePath` can have. */
const pagePaths = /^[\w/-]*NUMBER(?:\.html)?$/;

/** Whether a redirect leads from page 1 of a list to the list. */
export function isFirstPage({ from, to }: OldRedirect): boolean {
  return from === `${to}page/1/`;
}

/** A folder is a section even without an `_index.md`. It gets one if its URL depends on that. */
function sectionFile({ subject, url, language }: OldList, { settings }: OldSite): NewFile[] {
  if (subject.kind !== 'section' || localPath(settings, { url, language }) === '/') return [];
  const folder = contentPathOf(`${subject.folder}/`).slice(0, -1);
  const { prefix } = languagePaths(settings, language);
  const isUsual = url === `${prefix}/${folder.split('/').map(toSegment).join('/')}/`;
  // Only a top folder is a section by itself, and not one that is named like a year.
  if (isUsual && !/^\d{4}$|\//.test(folder)) return [];
  const fields = { title: subject.folder, url: isUsual ? undefined : asUrlField(url) };
  const text = printFrontmatter(fields, '');
  return [{ kind: 'text', path: indexFile(settings, folder, language), text }];
}
