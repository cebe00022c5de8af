import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '@stampwork/content';
import { isError, limitCalls, nearest, type Problem, toProblem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { decodePath, toUrl } from '@stampwork/urls';
import { identityOf, withId } from './feed-ids.js';
import { type Ledger, type LedgerRecord, ledgerFile } from './ledger.js';
import { entryOf, type Route, type RouteTable } from './route-table.js';
import type { SiteIndex } from './site-index.js';

/** The URLs that a build promises to keep: of articles, pages, aliases, `lists`, feeds, enclosures and books. */
export function liveUrls(routes: RouteTable, ledger: Ledger): Map<string, LedgerRecord> {
  function recordOf(route: Route): LedgerRecord | undefined {
    if (route.type === 'feed') return { kind: 'feed', id: ledger.get(route.url)?.id };
    if (route.type === 'alias') return route.entry && { kind: 'alias', source: route.entry.file };
    if (route.type === 'copy') {
      return route.enclosedBy && { kind: 'file', source: route.enclosedBy.file };
    }
    if (route.type === 'book') return { kind: 'file' };
    if (route.type === 'template' && typeof route.template !== 'string') {
      return { kind: 'page', source: route.template.file };
    }
    if (route.type !== 'page' || route.number > 1) return undefined;
    const entry = entryOf(route);
    if (!entry || entry.origin === 'folder') {
      return route.subject.kind === 'query' ? { kind: 'page' } : undefined;
    }
    const { url, id } = identityOf(entry, ledger);
    return {
      kind: entry.kind === 'article' ? 'article' : 'page',
      source: entry.file,
      title: entry.title.text,
      id,
      guid: id || url === route.url ? undefined : url,
    };
  }

  const urls = new Map<string, LedgerRecord>();
  for (const route of routes.all) {
    const record = recordOf(route);
    if (record) urls.set(route.url, record);
  }
  return urls;
}

/** The ledger with all that is live now. Nothing ever leaves it. */
export function recordUrls(routes: RouteTable, ledger: Ledger, settings: Settings): Ledger {
  const next = new Map(ledger);
  for (const [url, record] of liveUrls(routes, ledger)) {
    const known = ledger.get(url);
    // An article's old URL stays on record as the article's, which is what keeps its id.
    const moved = record.kind === 'alias' && known;
    next.set(url, moved ? { ...known, source: record.source, retired: undefined } : record);
  }
  for (const [url, record] of next) {
    const route = routes.find(url);
    // Of the three formats, only Atom gives the feed itself an id.
    const needsId =
      record.kind === 'article' || (route?.type === 'feed' && route.format === 'atom');
    if (needsId) next.set(url, withId(url, record, { settings, ledger }));
  }
  return next;
}

/** Plans a page for each withdrawn URL, and reports each one that would just vanish. */
export function checkPublishedUrls(
  { routes, entries, settings, ledger }: SiteIndex,
  problems: Problem[],
): void {
  const { languages, root } = settings;
  const missing = [...ledger].filter(([url]) => !routes.find(url));
  if (missing.length === 0) return;

  const byFile = new Map(entries.map((entry) => [entry.file, entry]));
  const byUrl = new Map(
    entries.flatMap((entry) => [entry.url, ...entry.aliases].map((url) => [url, entry] as const)),
  );
  const faulty = new Set(problems.filter(isError).map(({ file }) => file));
  const successorOf = createSuccessorFinder(entries, ledger);
  const lines = ledgerLines(root);

  for (const [url, record] of missing) {
    const entry = byUrl.get(url) ?? byFile.get(record.source ?? '');
    const place = { file: ledgerFile, line: lines.get(url) };
    if (record.retired || entry?.status === 'archived') {
      // A feed reader or a player can do nothing with a page, and understands a 404.
      if (record.kind === 'feed' || record.kind === 'file') continue;
      const language =
        languages.find(({ prefix }) => prefix && url.startsWith(`${prefix}/`)) ?? languages[0];
      try {
        routes.offer({
          type: 'template',
          url: toUrl(decodePath(url)),
          language,
          template: 'withdrawn',
        });
      } catch (error) {
        problems.push({ ...toProblem(error), ...place });
      }
    } else if (!faulty.has(record.source)) {
      const cure = cureFor(url, record, entry ?? successorOf(url, record));
      problems.push({
        severity: 'error',
        rule: 'vanished-url',
        ...place,
        message: `\`${url}\` was published, and no longer answers. ${cure}`,
      });
    }
  }
}

function cureFor(url: string, { kind }: LedgerRecord, entry: Entry | undefined): string {
  const retire = `run \`stampwork urls retire ${url}\``;
  if (kind === 'feed') return `Bring its term, section or setting back, or ${retire}.`;
  if (kind === 'file') return `Bring its file or its setting in \`books\` back, or ${retire}.`;
  if (!entry) return `Add it to the \`aliases\` of the page that replaces it, or ${retire}.`;
  if (!entry.live) {
    return `Publish \`${entry.file}\` again, set its status to \`archived\`, or ${retire}.`;
  }
  if (entry.url.toLowerCase() === url.toLowerCase()) {
    return `An alias cannot differ from \`${entry.url}\` by case alone: set \`url: ${url}\` in \`${entry.file}\`, or ${retire}.`;
  }
  return `It probably became \`${entry.url}\`: add it to the \`aliases\` of \`${entry.file}\`, or ${retire}.`;
}

/** Makes the function that guesses which unrecorded page a URL became: by title, then by URL. */
function createSuccessorFinder(
  entries: readonly Entry[],
  ledger: Ledger,
): (url: string, record: LedgerRecord) => Entry | undefined {
  const fresh = entries.filter(
    ({ live, url, origin }) => live && origin !== 'folder' && !ledger.has(url),
  );
  const last = (url: string): string => url.replace(/\/$/, '').replace(/.*\//, '');
  const byTitle = new Map(fresh.map((entry) => [entry.title.text, entry]));
  const byName = new Map(fresh.map((entry) => [last(entry.url), entry]));
  const nearName = limitCalls((name: string) => byName.get(nearest(name, byName.keys()) ?? '/'));
  return (url, { title = '' }) =>
    byTitle.get(title) ?? byName.get(last(url)) ?? nearName(last(url));
}

/** The line of each URL in the ledger's file. */
function ledgerLines(root: string): Map<string | undefined, number> {
  const path = join(root, ledgerFile);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  return new Map(lines.map((line, index) => [/^\s*"(\/[^"]*)"/.exec(line)?.[1], index + 1]));
}
