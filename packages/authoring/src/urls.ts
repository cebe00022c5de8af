import { nearest, ProblemError } from '@stampwork/problems';
import {
  type Ledger,
  type LedgerRecord,
  ledgerFile,
  liveUrls,
  printLedger,
  readLedger,
  recordUrls,
  type SiteIndex,
} from '@stampwork/routes';
import { urlsMeant } from './locate.js';
import { errorsIn, Refusal } from './refusal.js';
import type { OpenSite } from './site.js';
import { readIfThere, savedMeanwhile, transact, type Write } from './transaction.js';

interface UrlState extends LedgerRecord {
  url: string;
  state: 'new' | 'recorded' | 'withdrawn' | 'vanished';
}

/** Every URL that is live or on record. */
export function listUrls(site: OpenSite): UrlState[] {
  const index = soundArchive(site);
  const records = new Map([...index.ledger, ...liveUrls(index.routes, index.ledger)]);
  return [...records.keys()]
    .sort()
    .map((url) => ({ url, state: stateOf(url, index), ...(records.get(url) as LedgerRecord) }));
}

/** The live URLs that the ledger lacks, and the write that brings it up to date, if it is not. */
export function planRecording(site: OpenSite): { urls: string[]; write: Write | undefined } {
  const index = soundArchive(site);
  const ledger = recordUrls(index.routes, index.ledger, index.settings);
  const urls = [...ledger.keys()].filter((url) => !index.ledger.has(url)).sort();
  return { urls, write: ledgerWrite(ledger, site) };
}

/** Adds the live URLs to the ledger. Gives those that are new, and those that no longer answer. */
export async function recordLiveUrls(
  site: OpenSite,
): Promise<{ recorded: string[]; vanished: string[] }> {
  const { urls, write } = planRecording(site);
  if (write) await transact(site.root, { writes: [write] });
  const vanished = listUrls(site).flatMap(({ state, url }) => (state === 'vanished' ? url : []));
  return { recorded: urls, vanished };
}

/** Marks URLs that no longer answer as given up. Gives those that were not yet. */
export async function retireUrls(typed: readonly string[], site: OpenSite): Promise<string[]> {
  const index = soundArchive(site);
  const ledger = new Map(index.ledger);
  const urls = [...new Set(typed.map((one) => findRetirable(one, index)))].filter(
    (url) => !ledger.get(url)?.retired,
  );
  for (const url of urls) ledger.set(url, { ...(ledger.get(url) as LedgerRecord), retired: true });
  const write = ledgerWrite(ledger, site);
  if (write) await transact(site.root, { writes: [write] });
  return urls;
}

/** Replaces the ledger that the site was opened with, unless `ledger` is the same. */
function ledgerWrite(ledger: Ledger, { root, index }: OpenSite): Write | undefined {
  const [text, opened] = [printLedger(ledger), printLedger(index.ledger)];
  if (text === opened) return undefined;
  const was = readIfThere(root, ledgerFile);
  const problems: OpenSite['problems'] = [];
  const isSame = printLedger(readLedger(root, problems)) === opened;
  if (!isSame || errorsIn(problems).length > 0) throw savedMeanwhile(ledgerFile);
  return { file: ledgerFile, bytes: Buffer.from(text), was };
}

/**
 * The site's index, unless it has errors: they hide which URLs are live. The errors of a ledger
 * that could be read are vanished URLs, which these commands are there to mend.
 */
function soundArchive({ index, problems }: OpenSite): SiteIndex {
  const wasRead = index.ledger.size > 0;
  const errors = errorsIn(problems).filter(({ file }) => !(wasRead && file === ledgerFile));
  if (errors.length > 0) throw new Refusal(errors);
  return index;
}

function stateOf(url: string, { routes, ledger }: SiteIndex): UrlState['state'] {
  const route = routes.find(url);
  const known = ledger.get(url);
  if (!route) return known?.retired ? 'withdrawn' : 'vanished';
  if (route.type === 'template' && route.template === 'withdrawn') return 'withdrawn';
  return known ? 'recorded' : 'new';
}

/** The recorded URL that was typed. Throws if there is none, or if it still answers. */
function findRetirable(typed: string, index: SiteIndex): string {
  const { ledger } = index;
  const isGone = (url: string): boolean => ['vanished', 'withdrawn'].includes(stateOf(url, index));
  const meant = urlsMeant(typed, index.settings);
  const url = meant.find((one) => ledger.has(one)) ?? meant.find((one) => index.routes.find(one));
  if (url && isGone(url)) return url;
  if (url) {
    throw new ProblemError(
      `\`${url}\` still answers. Set its page's status to \`archived\`, or remove the page or alias first.`,
      { rule: 'not-retirable' },
    );
  }
  const [wanted = ''] = meant;
  const match =
    nearest(wanted, [...ledger.keys()].filter(isGone)) ?? nearest(wanted, ledger.keys());
  const cure = match ? `Did you mean \`${match}\`?` : '`stampwork urls list` shows those that are.';
  throw new ProblemError(`\`${typed}\` is not in \`${ledgerFile}\`. ${cure}`, {
    rule: 'not-retirable',
  });
}
