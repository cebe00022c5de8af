import { posix } from 'node:path';
import { decodePath, trimSlashes } from '@stampwork/urls';
import { keyOf } from '../../markdown/site/pages.js';
import { joinParts, type PlanPart } from '../../markdown/site/plan-parts.js';
import { tableOf, textOf } from '../../markdown/site/values.js';
import type { OldUrl } from '../../plan.js';
import type { JekyllSite } from '../site/site.js';
import { isPaged } from './listings.js';
import type { Entry, Role } from './roles.js';
import { postsOf, queryOf, type Selection, taxonomies, termsOf } from './selection.js';

/** The settings and queries that make lists of the pages that listed posts. */
export function planLists(entries: readonly Entry[], site: JekyllSite): PlanPart {
  const archive = entries.find(
    ({ document, listing }) =>
      listing?.kind === 'all' && /\/archives?\/$/.test(document.writtenUrl),
  );
  const isArchiveFree = ![...site.documents, ...site.staticFiles].some(({ url }) =>
    /^\/archive(?:\/|$)/.test(url),
  );
  const archiveUrl = archive?.document.writtenUrl ?? (isArchiveFree ? '/archive/' : undefined);

  const parts = entries.map((entry): PlanPart => {
    const { document, listing } = entry;
    const url = decodePath(document.writtenUrl);
    if (!listing || listing.kind === 'latest' || entry === archive) return {};
    if (listing.kind === 'terms') {
      const isUsual = url === `/${listing.taxonomy}/`;
      return isUsual ? {} : { settings: { permalinks: { taxonomy: { [listing.taxonomy]: url } } } };
    }
    const paging = isPaged(document, site) ? planPaging(url, listing, site) : {};
    // A term's page is a list already.
    if (listing.kind === 'term' && url !== '/') return paging;
    const { name, query } = queryOf(listing);
    return joinParts([
      { settings: { lists: { [url]: { query: name } }, queries: { [name]: query } } },
      paging,
    ]);
  });
  return joinParts([{ settings: { routes: { archive: archiveUrl } } }, ...parts]);
}

/** Moves the pages of a taxonomy, which are new, away from URLs that the old site had other uses for. */
export function planTermUrls(
  roles: readonly Role[],
  aliases: readonly OldUrl[],
  site: JekyllSite,
): PlanPart {
  const used = [
    ...roles.flatMap((role) =>
      role.kind === 'entry' && role.listing ? [] : role.document.writtenUrl,
    ),
    ...[...aliases, ...site.staticFiles].map(({ url }) => url),
  ].map(keyOf);
  const parts = taxonomies.flatMap((name): PlanPart[] => {
    const isUsed = (pattern: string): boolean =>
      used.some((path) => new RegExp(`^${name}/${pattern}index\\.html$`).test(path));
    if (termsOf(name, site).length === 0) return [];
    const taxonomy = isUsed('') ? { [name]: `/all-${name}/` } : undefined;
    const term = isUsed('[^/]+/') ? { [name]: `/all-${name}/:slug/` } : undefined;
    return taxonomy || term ? [{ settings: { permalinks: { taxonomy, term } } }] : [];
  });
  return joinParts(parts);
}

/** The size of a page and the path of the later ones, from either version of `jekyll-paginate`. */
function planPaging(url: string, selection: Selection, site: JekyllSite): PlanPart {
  const { paginate, paginate_path: path, pagination } = site.config.values;
  const { enabled, per_page: perPage = 10, permalink = '/page:num/' } = tableOf(pagination);
  const pageSize = Math.trunc(Number(enabled ? perPage : paginate));
  if (!(pageSize > 0)) return {};
  const template = enabled
    ? posix.join(url, String(permalink))
    : posix.join('/', textOf(path) ?? '/page:num');

  const pages = Math.ceil(postsOf(selection, site).length / pageSize);
  const urls = Array.from({ length: Math.max(0, pages - 1) }, (_, index): OldUrl => {
    const page = template.replace(':num', String(index + 2));
    return { url: page.endsWith('.html') ? page : posix.join(page, '/'), kind: 'list' };
  });
  const below = trimSlashes(template.slice(url.length)).replace(':num', 'NUMBER');
  const isPossible = template.startsWith(url) && /^[^.]*NUMBER[^.]*$/.test(below);
  const pagePath = isPossible && below !== 'page/NUMBER' ? below : undefined;
  return { settings: { pageSize, pagePath }, urls };
}
