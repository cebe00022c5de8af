/** The ids by which feed readers know articles and feeds. They must never change (RFC 4287, 4.2.6). */

import type { Entry } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import type { Ledger, LedgerRecord } from './ledger.js';

type Site = { settings: Pick<Settings, 'siteUrl' | 'ownUrl'>; ledger: Ledger };

/** What the ledger knows of an article's or a feed's identity. */
export interface Identity {
  /** The first URL that it had. */
  url: string;
  id?: string;
  isRecorded: boolean;
}

/** Finds an entry in the ledger, at its URL or at one that it had before. */
export function identityOf({ url, aliases }: Entry, ledger: Ledger): Identity {
  const first = [url, ...aliases].find((one) => {
    const record = ledger.get(one);
    return record?.kind === 'article' || record?.id;
  });
  return first === undefined ? { url, isRecorded: false } : identityAt(first, ledger);
}

function identityAt(url: string, ledger: Ledger): Identity {
  const record = ledger.get(url);
  return { url: record?.guid ?? url, id: record?.id, isRecorded: record !== undefined };
}

/** The id of an entry in feeds, or of the feed at a URL. */
export function feedIdOf(subject: Entry | string, { settings, ledger }: Site): string {
  const { url, id, isRecorded } =
    typeof subject === 'string' ? identityAt(subject, ledger) : identityOf(subject, ledger);
  return id ?? (isRecorded && hasOwnAddress(settings) ? settings.ownUrl : settings.siteUrl) + url;
}

/**
 * Gives a record its `id`, if it lacks one. This is also the step from a version 1 ledger, whose
 * ids were the site's address and the first URL.
 */
export function withId(
  url: string,
  record: LedgerRecord,
  { settings, ledger }: Site,
): LedgerRecord {
  const first = record.guid ?? url;
  const wasRecorded =
    ledger.get(first)?.kind === record.kind || ledger.get(url)?.kind === record.kind;
  if (record.id || (wasRecorded && !hasOwnAddress(settings))) return record;
  return { ...record, id: settings.ownUrl + first, guid: undefined };
}

/**
 * Whether `siteUrl` is more than the example that `init` writes. A site that kept that one is
 * deployed with `--base-url`, and that is the address in the ids that its readers have.
 */
function hasOwnAddress({ ownUrl }: Site['settings']): boolean {
  return ownUrl !== 'https://example.org';
}
