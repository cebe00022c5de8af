import { join } from 'node:path';
import { writeAtomic } from '@stampwork/files';
import { nearest, ProblemError } from '@stampwork/problems';
import {
  type Archive,
  type Ledger,
  type LedgerRecord,
  ledgerFile,
  liveUrls,
  printLedger,
  recordUrls,
} from '@stampwork/routes';
import { urlsMeant } from './locate.js';
import { errorsIn, Refusal } from './refusal.js';
import type { OpenSite } from './site.js';

interface UrlState extends LedgerRecord {
  url: string;
  state: 'new' | 'recorded' | 'withdrawn' | 'vanished';
}

/** A ledger that differs from the one on disk, and the URLs that it adds or retires. */
interface LedgerChange {
  ledger: Ledger | undefined;
  urls: string[];
}

/** Every URL that is live or on record. */
export function listUrls(site: OpenSite): UrlState[] {
  const archive = soundArchive(site);
  const { plan } = archive;
  const records = new Map([...archive.ledger, ...liveUrls(plan, archive.ledger)]);
  return [...records.keys()]
    .sort()
    .map((url) => ({ url, state: stateOf(url, archive), ...(records.get(url) as LedgerRecord) }));
}

export function record(site: OpenSite): LedgerChange {
  const archive = soundArchive(site);
  const { plan } = archive;
  const ledger = recordUrls(plan, archive.ledger);
  const urls = [...ledger.keys()].filter((url) => !archive.ledger.has(url)).sort();
  return {
    ledger: printLedger(ledger) === printLedger(archive.ledger) ? undefined : ledger,
    urls,
  };
}

export function retire(typed: readonly string[], site: OpenSite): LedgerChange {
  const archive = soundArchive(site);
  const ledger = new Map(archive.ledger);
  const urls = [...new Set(typed.map((one) => retirable(one, archive)))].filter(
    (url) => !ledger.get(url)?.retired,
  );
  for (const url of urls) ledger.set(url, { ...(ledger.get(url) as LedgerRecord), retired: true });
  return { ledger: urls.length > 0 ? ledger : undefined, urls };
}

export function saveLedger({ ledger }: LedgerChange, { root }: OpenSite): void {
  if (ledger) writeAtomic(join(root, ledgerFile), printLedger(ledger));
}

/**
 * Errors hide which URLs are live, and a ledger that could not be read must not be written over.
 * But if it was read, its own errors are vanished URLs, which these commands are there to mend.
 */
function soundArchive({ archive, problems }: OpenSite): Archive {
  const wasRead = archive.ledger.size > 0;
  const errors = errorsIn(problems).filter(({ file }) => !(wasRead && file === ledgerFile));
  if (errors.length > 0) throw new Refusal(errors);
  return archive;
}

function stateOf(url: string, { plan, ledger }: Archive): UrlState['state'] {
  const route = plan.find(url);
  const known = ledger.get(url);
  if (!route) return known?.retired ? 'withdrawn' : 'vanished';
  if (route.type === 'template' && route.template === 'withdrawn') return 'withdrawn';
  return known ? 'recorded' : 'new';
}

function retirable(typed: string, archive: Archive): string {
  const { ledger } = archive;
  const isGone = (url: string): boolean =>
    ['vanished', 'withdrawn'].includes(stateOf(url, archive));
  const meant = urlsMeant(typed, archive.settings);
  const url = meant.find((one) => ledger.has(one)) ?? meant.find((one) => archive.plan.find(one));
  if (url && isGone(url)) return url;
  if (url) {
    throw new ProblemError(
      `\`${url}\` still answers. Set its page's status to \`archived\`, or remove the page or alias first.`,
    );
  }
  const [wanted = ''] = meant;
  const match =
    nearest(wanted, [...ledger.keys()].filter(isGone)) ?? nearest(wanted, ledger.keys());
  const cure = match ? `Did you mean \`${match}\`?` : '`stampwork urls list` shows those that are.';
  throw new ProblemError(`\`${typed}\` is not in \`${ledgerFile}\`. ${cure}`);
}
