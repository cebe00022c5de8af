import { type Entry, keepsLocation, markdownExtension } from '@stampwork/content';
import { type Problem, ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { moveAccepted } from '../accept.js';
import { keepFolderUrls, keepOldUrls, type Redirect } from '../aliases.js';
import { scheduleKeys, statusChanges } from '../field-changes.js';
import {
  apply,
  endedUrls,
  refuseLostUrls,
  refuseNewErrors,
  refusePublicChange,
  refuseTextChange,
} from '../guarantees.js';
import { findEntry, refuseRow } from '../locate.js';
import { type Pair, type Proposal, propose } from '../proposal.js';
import { errorsIn, Refusal } from '../refusal.js';
import type { OpenSite } from '../site.js';
import type { Changes } from '../source/fields.js';
import type { Rename } from '../transaction.js';
import { destinationOf } from './destination.js';
import { mendLinks } from './mend.js';
import { publicAttachments, watchIgnored } from './private-files.js';

interface Moved {
  files: Rename[];
  /** Each old URL has become an alias. */
  urls: Redirect[];
  mended: { file: string; links: number }[];
  problems: Problem[];
}

/** Moves an article, a page or a section. All is worked out and checked before the disk is touched. */
export async function move(
  from: string,
  to: string,
  isDryRun: boolean,
  site: OpenSite,
): Promise<Moved> {
  const entry = findEntry(from, site);
  refuseRow(entry, 'Change its `slug` there, and put its old URL in an `aliases` column.');
  const { renames, url } = destinationOf(entry, to, site.index);
  const proposal = propose(site, renames);
  const problems = checkMovable(proposal);
  await refuseTextChange(proposal);

  const moving = proposal
    .pairs('drafts')
    .filter(([old, now]) => old.origin === 'file' && old.file !== now.file);
  for (const pair of moving) proposal.set(pair[0].file, carriedOver(pair, site));
  if (url) giveUrl(entry, url, proposal);
  const urls = keepOldUrls(proposal);
  if (renames.length === 0 && urls.length === 0) {
    throw new ProblemError(`\`${from}\` is at \`${to}\` already. Choose another place.`, {
      rule: 'invalid-destination',
    });
  }
  refuseNewErrors(proposal);
  refusePublicChange(proposal);
  refuseLostUrls(proposal);

  const links = await mendLinks(proposal, problems);
  refusePublicChange(proposal, undefined, (index) =>
    publicAttachments(index, index === site.index ? links.before : links.after),
  );
  // This comes last, since the links to a section are found by pairing its folder with itself.
  urls.push(...keepFolderUrls(proposal));
  refuseNewErrors(proposal);
  moveAccepted(proposal, links);
  if (!isDryRun) await apply(proposal, watchIgnored(proposal));
  return {
    files: moving.map(([old, now]) => ({ from: old.file, to: now.file })),
    urls,
    mended: [...links.mended].map(([file, number]) => ({ file, links: number })),
    problems: [...problems, ...endedUrls(proposal)],
  };
}

/** Throws if a page cannot go along. Warns of each other file that cannot be read, and so mended. */
function checkMovable({ site, before, after, moved }: Proposal): Problem[] {
  const { entries } = site.index;
  const isMoving = ({ file }: { file: string }): boolean => moved(file) !== file;
  const languages = new Map(after('drafts').index.entries.map((one) => [one.file, one.language]));
  for (const entry of entries.filter(isMoving)) {
    refuseRow(entry, 'Put the old URLs in an `aliases` column, and move the folder by hand.');
    const language = entry.origin === 'file' && languages.get(moved(entry.file));
    if (language && language !== entry.language) {
      throw new ProblemError(
        `\`${moved(entry.file)}\` would be in another language. Choose another name.`,
        { rule: 'invalid-destination' },
      );
    }
  }

  const known = new Set(entries.map(({ file }) => file));
  const pages = new Set(before('published').files.filter((file) => markdownExtension.test(file)));
  const faults = errorsIn(site.problems).filter(
    ({ file = '' }) => pages.has(file) && !known.has(file),
  );
  const blocking = faults.filter(({ file = '' }) => isMoving({ file }));
  if (blocking.length > 0) throw new Refusal(blocking);
  const message = 'This file cannot be read, so its links were not mended. Run `stampwork check`.';
  return [...new Set(faults.map(({ file }) => file))].map((file) => ({
    severity: 'warning',
    rule: 'unmended-link',
    file,
    message,
  }));
}

/** What a file had from its old place and must now state: status, date, schedule, `keepLocation`. */
function carriedOver([old, now]: Pair, { index: { settings } }: OpenSite): Changes {
  const wasKept = keepsLocation(old, settings);
  const needsStatus = old.status !== now.status || (now.dated && !now.fields.has('status'));
  const lost = scheduleKeys.flatMap((key) =>
    now.fields.has(key) ? [] : (old.fields.get(key) ?? []),
  );
  return {
    ...(needsStatus && statusChanges(now, old.status, 0)),
    date: now.dated || now.date?.iso === old.date?.iso ? undefined : old.date?.iso,
    keepLocation: wasKept === keepsLocation(now, settings) ? undefined : wasKept,
    ...Object.fromEntries(lost.map(({ key, value }) => [key, String(value)])),
  };
}

/** Sets `url`, unless the file's new path gives that URL by itself. */
function giveUrl({ file, origin }: Entry, url: string, proposal: Proposal): void {
  const now = proposal.pairs('drafts').find(([old]) => old.file === file)?.[1];
  if (origin !== 'file' || !now || now.url === url) return;
  proposal.set(file, {
    [now.fields.has('path') ? 'path' : 'url']: decodePath(url).replaceAll(':', '\\:'),
  });
}
