import { posix } from 'node:path';
import { tableOf, textOf } from '../../markdown/site/values.js';
import type { Render, Rendered } from '../liquid/engine.js';
import { type JekyllDocument, layoutPath } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import {
  findSelection,
  linkedPosts,
  pagedPosts,
  type Selection,
  type Taxonomy,
  taxonomies,
  termsOf,
} from './selection.js';

/** What a page lists: some posts, the latest few as any home page does, or all terms. */
export type Listing = Selection | { kind: 'latest' } | { kind: 'taxonomy'; taxonomy: Taxonomy };

const taxonomyNames: Record<Taxonomy, RegExp> = {
  tags: /^tags?(?:[-_]?(?:page|index|archive|list))?$/,
  categories: /^categor(?:y|ies)(?:[-_]?(?:page|index|archive|list))?$/,
};

/** The layouts in which the common theme gems list all posts. */
const listLayout = /^(?:home|posts|blog|archives?)$/;

/**
 * Tells whether a page is a list of posts, by rendering it with the site's posts and without them.
 * Such a page becomes a list, so that new posts appear in it. Its other text introduces the list.
 */
export function findListing(
  page: JekyllDocument,
  rendered: Rendered,
  site: JekyllSite,
  render: Render,
): { listing?: Listing; rendered: Rendered } {
  const layout = textOf(page.data.layout) ?? '';
  const template = layoutPath(layout, site);
  const introduction = render(page, { withoutPosts: true });
  const listedIn = (all: Rendered, none: Rendered): Set<JekyllDocument> => {
    const fixed = linkedPosts(none.text, site);
    const linked = linkedPosts(all.text, site);
    return linked.size > fixed.size ? linked : new Set();
  };

  let listed = listedIn(rendered, introduction);
  // A layout may list posts in a sidebar, so its list only counts if the page has little text.
  if (listed.size === 0 && template && rendered.text.trim().length < 200) {
    const ofLayout = (withoutPosts: boolean): Rendered =>
      render(page, { layout: template, withoutPosts });
    listed = listedIn(ofLayout(false), ofLayout(true));
  }
  const isByTheme = !template && listed.size === 0;
  const isList = listed.size > 0 || isByTheme;
  const found = findSelection(listed, page, site);

  let listing: Listing | undefined;
  if (isPaged(page, site)) {
    listing = found?.selection ?? pagedPosts(site);
  } else if (page.writtenUrl === '/') {
    if (listed.size > 0) listing = found?.isWhole ? found.selection : { kind: 'latest' };
  } else if (isList) {
    listing = byName(page, isByTheme ? [layout] : [layout, lastSegment(page)], site);
    if (found?.isWhole) listing ??= found.selection;
    if (isByTheme && listLayout.test(layout)) listing ??= { kind: 'all' };
  }
  if (listing) return { listing, rendered: listed.size > 0 ? introduction : rendered };

  if (listedIn(rendered, introduction).size > 0) {
    const message =
      'This page lists posts in a way that no query was found for, so new posts will not appear in it. Give it a query in `lists`, or edit it by hand.';
    site.problems.push({ severity: 'warning', rule: 'import-template', file: page.path, message });
  }
  return { rendered };
}

/** The list that a layout or page called `tags` or `category` is: of one term, or else of all. */
function byName(page: JekyllDocument, names: string[], site: JekyllSite): Listing | undefined {
  const taxonomy = taxonomies.find((one) => names.some((name) => taxonomyNames[one].test(name)));
  if (!taxonomy) return undefined;
  const { tag, category, taxonomy: own, slug, title } = page.data;
  const wanted = [tag, category, own, slug, title, lastSegment(page)].map((value) =>
    textOf(value)?.toLowerCase(),
  );
  const terms = termsOf(taxonomy, site);
  const term = terms.find((one) => wanted.includes(one.toLowerCase()));
  if (term) return { kind: 'term', taxonomy, term };
  const isIndex = !(tag ?? category ?? own) && terms.length > 0;
  return isIndex ? { kind: 'taxonomy', taxonomy } : undefined;
}

function lastSegment({ writtenUrl }: JekyllDocument): string {
  return posix.basename(writtenUrl, '.html');
}

/** Whether `jekyll-paginate`, or its second version, splits this page into several. */
export function isPaged(
  { path, data }: JekyllDocument,
  { config, documents }: JekyllSite,
): boolean {
  if (tableOf(config.values.pagination).enabled) return tableOf(data.pagination).enabled === true;
  if (!config.values.paginate) return false;
  const pager = posix.join('/', textOf(config.values.paginate_path) ?? '/page:num');
  const candidates = documents.filter(
    (one) =>
      posix.basename(one.path) === 'index.html' &&
      pager.startsWith(`/${one.path.slice(0, -'index.html'.length)}`),
  );
  return candidates.sort((a, b) => b.path.length - a.path.length)[0]?.path === path;
}
