import { type Problem, ProblemError } from '@stampwork/problems';
import { readLedger } from '@stampwork/routes';
import type { OldUrl } from '../model.js';
import { bareRecord, matchOldUrls, writeLedger } from '../old-urls.js';
import type { NewSite } from './new-site.js';
import type { OldFile } from './old-site.js';

const recordedKinds = { page: 'page', listed: 'page', feed: 'feed', redirect: 'alias' } as const;

/**
 * Adds the old pages and feeds to the ledger, and gives how many were new to it. The lost ones go in
 * too, so that a build fails until each has been given an alias or retired.
 */
export function recordOldFiles(files: readonly OldFile[], site: NewSite, root: string): number {
  const problems: Problem[] = [];
  const ledger = readLedger(root, problems);
  if (problems[0]) throw new ProblemError(problems[0].message, problems[0]);

  const urls = files.flatMap((file): OldUrl[] => {
    if (file.kind === 'file' || file.url.includes('?')) return [];
    return [{ url: file.url, kind: recordedKinds[file.kind] }];
  });
  const { kept, lost } = matchOldUrls(urls, site.index.routes);
  const next = new Map([
    ...lost.map((old) => [old.url, bareRecord(old)] as const),
    ...kept,
    ...ledger,
  ]);
  if (next.size > ledger.size) writeLedger(root, next);
  return next.size - ledger.size;
}
