import { decodePath } from '@stampwork/urls';
import { textOf } from '../../markdown/site/values.js';
import type { Subject } from '../../model.js';
import { type JekyllDocument, layoutPath } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { jekyllSlug } from '../site/urls.js';

export const taxonomies = ['tags', 'categories'] as const;
export type Taxonomy = (typeof taxonomies)[number];

/** A set of posts that a query can keep up to date. `shown` leaves out those marked `hidden`. */
export type Selection =
  { kind: 'all' } | { kind: 'shown' } | { kind: 'term'; taxonomy: Taxonomy; term: string };

export function postsOf(selection: Selection, { posts }: JekyllSite): JekyllDocument[] {
  if (selection.kind === 'all') return posts;
  if (selection.kind === 'shown') return posts.filter(({ data }) => !data.hidden);
  return posts.filter((post) => post[selection.taxonomy].includes(selection.term));
}

/** The posts that Jekyll's pagers show. */
export function pagedPosts({ posts }: JekyllSite): Selection {
  return { kind: posts.some(({ data }) => data.hidden) ? 'shown' : 'all' };
}

export function termsOf(taxonomy: Taxonomy, { posts }: JekyllSite): string[] {
  return [...new Set(posts.flatMap((post) => post[taxonomy]))];
}

export function subjectOf(selection: Selection): Subject {
  if (selection.kind === 'term') return selection;
  const query = { section: 'posts', fields: { hidden: false } };
  return selection.kind === 'all'
    ? { kind: 'posts' }
    : { kind: 'query', name: 'shown-posts', query };
}

/** The post that a URL in a template's output leads to. */
export function createPostFinder({
  posts,
  config,
}: JekyllSite): (url: string) => JekyllDocument | undefined {
  const byPath = new Map(posts.map((post) => [decodePath(post.url), post]));
  return (url) => {
    const path = decodePath(url.replace(/^(?:https?:)?\/\/[^/]+|[?#].*/g, '')).replace(/\/+/g, '/');
    return byPath.get(path) ?? byPath.get(path.slice(config.basePath.length));
  };
}

/** The posts that a text links to, in HTML, Markdown, XML or JSON. */
export function linkedPosts(text: string, site: JekyllSite): Set<JekyllDocument> {
  const find = createPostFinder(site);
  const words = text.split(/[\s"<>]|='|\]\(/).filter((word) => word.includes('/'));
  // A URL may hold the quote or bracket that ends it, too.
  const posts = words.map((word) => find(word) ?? find(word.replace(/[')][^')]*$/, '')));
  return new Set(posts.filter((post) => post !== undefined));
}

/**
 * The selection whose newest posts are exactly these. Sets of posts are often alike by chance, so a
 * term only counts if the page or its layout names it.
 */
export function findSelection(
  listed: ReadonlySet<JekyllDocument>,
  page: JekyllDocument,
  site: JekyllSite,
): { selection: Selection; isWhole: boolean } | undefined {
  const [first] = listed;
  if (!first) return undefined;
  const layout = layoutPath(textOf(page.data.layout) ?? '', site);
  const source = [
    page.path,
    JSON.stringify(page.own),
    page.body,
    layout && site.source.text(layout),
  ];
  const words = `-${jekyllSlug(source.join(' '))}-`;
  const terms = taxonomies.flatMap((taxonomy) =>
    first[taxonomy]
      .filter((term) => words.includes(`-${jekyllSlug(term)}-`))
      .map((term): Selection => ({ kind: 'term', taxonomy, term })),
  );

  const candidates: Selection[] = [{ kind: 'all' }, pagedPosts(site), ...terms];
  const matches = candidates.flatMap((selection) => {
    const posts = postsOf(selection, site);
    const newest = posts.slice(0, listed.size);
    const isMatch = newest.length === listed.size && newest.every((post) => listed.has(post));
    return isMatch ? [{ selection, isWhole: posts.length === listed.size }] : [];
  });
  return matches.find(({ isWhole }) => isWhole) ?? matches[0];
}
