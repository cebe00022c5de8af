import { encodePath } from '@stampwork/urls';
import { hostOf } from '../host.js';
import type { OldTerm } from '../model.js';
import type { Blog } from './blog.js';
import { type Entry, pathWithin } from './entries.js';

/**
 * Gives a function that mends an address in a post. One of the blog's own pages starts at the root,
 * so that each build checks it. An attachment's page becomes its file. An upload gets its host, which
 * is where `--download` looks for it.
 */
export function createRelinker(
  blog: Blog,
  published: readonly Entry[],
  terms: readonly OldTerm[],
): (address: string) => string {
  const home = hostOf(blog.address);
  const attachments = blog.items.filter(({ fileUrl }) => fileUrl);
  const own = ['/', ...published.flatMap(({ url }) => url ?? []), ...terms.map(({ url }) => url)];
  const byPath = new Map<string | undefined, string>([
    ...published.flatMap(({ url = '', aliases }) =>
      aliases.map((alias) => [alias, encodePath(url)] as const),
    ),
    ...attachments.flatMap(({ link, fileUrl }) => {
      const path = pathWithin(blog, link);
      return path ? [[path.replace(/\/?$/, '/'), fileUrl] as const] : [];
    }),
    ...own.map((url) => [url, encodePath(url)] as const),
  ]);
  const byId = new Map([
    ...attachments.map(({ id, fileUrl }) => [id, fileUrl] as const),
    ...published
      .toReversed()
      .map(
        ({ item, url, file }) =>
          [item.id, encodePath(url ?? file.slice('content'.length))] as const,
      ),
  ]);

  return (address) => {
    if (home && /^\/(?:[\w-]+\/)*wp-content\//.test(address))
      return new URL(address, blog.address).href;
    if (!home || hostOf(address) !== home) return address;
    const { searchParams, hash } = new URL(address);
    const id = ['p', 'page_id', 'attachment_id'].map((key) => searchParams.get(key)).find(Boolean);
    const path = pathWithin(blog, address);
    const target = id ? byId.get(id) : (byPath.get(path) ?? byPath.get(`${path}/`));
    return target ? target + hash : address;
  };
}
