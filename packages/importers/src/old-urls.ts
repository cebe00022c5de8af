import { join } from 'node:path';
import { writeAtomic } from '@stampwork/files';
import {
  entryOf,
  type Ledger,
  type LedgerRecord,
  ledgerFile,
  liveUrls,
  printLedger,
  type Route,
  type RouteTable,
} from '@stampwork/routes';
import { decodePath, encodePath } from '@stampwork/urls';
import type { OldUrl } from './model.js';

/** A path as the ledger spells it, whether or not it came percent-encoded. */
export function normalUrl(url: string): string {
  const path = decodePath(url).normalize().replace(/^\/*/, '/');
  return encodePath(path.replace(/\/index\.html$/, '/'));
}

/** What the ledger says of an old URL about which the site knows nothing. */
export function bareRecord({ kind }: OldUrl): LedgerRecord {
  return { kind: kind === 'list' ? 'page' : kind };
}

/** The ledger's records for those old URLs that answer, and the URLs that do not. */
export function matchOldUrls(
  urls: readonly OldUrl[],
  routes: RouteTable,
): { kept: Map<string, LedgerRecord>; lost: OldUrl[] } {
  const live = liveUrls(routes, new Map());
  const kept = new Map<string, LedgerRecord>();
  const lost = new Map<string, OldUrl>();
  for (const old of urls) {
    const url = normalUrl(old.url);
    const route = findRoute(url, routes);
    if (!route || !canStandFor(old, route)) {
      lost.set(url, { ...old, url });
      continue;
    }
    const record = live.get(route.url) ?? bareRecord(old);
    // An article that has moved stays an article on record, which is what keeps its id in feeds.
    const kind = old.kind === 'article' && record.kind === 'alias' ? 'article' : record.kind;
    kept.set(route.url, {
      ...record,
      kind,
      id: old.feedId ?? kept.get(route.url)?.id ?? record.id,
    });
  }
  return { kept, lost: [...lost.keys()].sort().map((url) => lost.get(url) as OldUrl) };
}

/** A URL is not kept by a notice that its page is gone, nor an article's by a list that has its URL. */
function canStandFor({ kind }: OldUrl, route: Route): boolean {
  if (route.type === 'placeholder') return false;
  if (route.type === 'template') return route.template !== 'withdrawn';
  return kind !== 'article' || route.type !== 'page' || entryOf(route)?.hash !== undefined;
}

export function writeLedger(root: string, ledger: Ledger): void {
  writeAtomic(join(root, ledgerFile), printLedger(ledger));
}

/**
 * The route that answers a URL. Hosts such as GitHub Pages answer `/about` with `about.html`, and
 * a feed that had the address of a folder is its `index.xml`.
 */
export function findRoute(url: string, routes: RouteTable): Route | undefined {
  return (
    routes.find(url) ??
    routes.find(`${url}.html`) ??
    routes.find(`${url.replace(/\/$/, '')}/index.xml`)
  );
}
