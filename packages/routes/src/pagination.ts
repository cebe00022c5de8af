import type { Entry } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import { decodePath, toUrl } from '@stampwork/urls';
import { itemsOf, type List, selectionOf } from './lists.js';
import type { PageRoute } from './route-table.js';

/** The pages of an entry or a list. A list whose route is off has none. */
export function pagesOf(subject: Entry | List, settings: Settings): PageRoute[] {
  const { language, url } = subject;
  if (!url) return [];
  const all = itemsOf(subject);
  const size = pageSizeOf(subject, settings);
  if (all.length <= size) {
    return [{ type: 'page', url, language, subject, items: all, number: 1, urls: [url] }];
  }
  const urls = Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
    index === 0 ? url : pageUrl(subject, index + 1, settings),
  );
  return urls.map((url, index) => {
    const items = all.slice(index * size, (index + 1) * size);
    return { type: 'page', url, language, subject, items, number: index + 1, urls };
  });
}

/** The numbered URL of a page, which is a file if `pagePath` or the URL of the first page is. */
export function pageUrl(
  { url = '', folderUrl = '' }: Entry | List,
  number: number,
  { pagePath }: Settings,
): string {
  const isFile = pagePath.endsWith('.html') || !url.endsWith('/');
  const name = pagePath.replace(/NUMBER(?:\/|\.html)?$/, number + (isFile ? '.html' : '/'));
  return toUrl(decodePath(folderUrl) + name);
}

function pageSizeOf(subject: Entry | List, { pageSize, pageSizes = {} }: Settings): number {
  const selection = selectionOf(subject);
  if (selection) return selection.pageSize ?? pageSize;
  // The home page shows `latest-posts`, and an index of terms is no use in pieces.
  if (subject.kind === 'home' || subject.kind === 'terms') return Infinity;
  let top: Entry | List = subject;
  while ((top.kind === 'year' || top.kind === 'month') && top.parent) top = top.parent;
  const name = top.kind === 'term' ? top.taxonomy.name : top.kind === 'archive' && top.kind;
  return (name && Object.hasOwn(pageSizes, name) && pageSizes[name]) || pageSize;
}
