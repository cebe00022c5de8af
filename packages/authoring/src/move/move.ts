import type { Entry } from '@stampwork/content';
import { type Problem, ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { findEntry } from '../locate.js';
import { type Proposal, propose, type Rename } from '../proposal.js';
import { errorsIn, Refusal } from '../refusal.js';
import type { OpenSite } from '../site.js';
import { type Changes, statusChanges } from '../source/fields.js';
import { aliasesAfter } from './aliases.js';
import { destinationOf } from './destination.js';
import { mendLinks } from './mend.js';
import type { Pair } from './relink.js';
import { transact } from './transact.js';

interface Moved {
  files: Rename[];
  /** Each old URL has become an alias. */
  urls: Rename[];
  mended: { file: string; links: number }[];
  problems: Problem[];
}

/**
 * Moves an article, a page or a section. All is worked out and checked before the disk is touched.
 */
export function move(from: string, to: string, isDryRun: boolean, site: OpenSite): Moved {
  const entry = findEntry(from, site);
  const { renames, url } = destinationOf(entry, to, site.archive);
  const proposal = propose(site, renames);
  const problems = unreadable(proposal, site);

  for (const pair of pairsOf(proposal)) {
    if (pair[0].hash && pair[0].file !== pair[1].file) {
      proposal.set(pair[0].file, carriedOver(pair));
    }
  }
  if (url) giveUrl(entry, url, proposal);
  const pairs = pairsOf(proposal);
  const changed = pairs.filter(([old, now]) => old.hash && old.url && old.url !== now.url);
  if (renames.length === 0 && changed.length === 0) {
    throw new ProblemError(`\`${from}\` is at \`${to}\` already. Choose another place.`);
  }

  const after = proposal.after();
  const mended = mendLinks(proposal, pairs);
  for (const pair of changed) proposal.set(pair[0].file, { aliases: aliasesAfter(pair, after) });
  proposal.check();
  if (!isDryRun) transact(site.root, renames, proposal);

  return {
    files: pairs.flatMap(([old, now]) =>
      old.hash && old.file !== now.file ? { from: old.file, to: now.file } : [],
    ),
    urls: changed.map(([old, now]) => ({ from: old.url, to: now.url })),
    mended: [...mended].map(([file, links]) => ({ file, links })),
    problems,
  };
}

function pairsOf({ before, after, moved }: Proposal): Pair[] {
  const keyOf = (file: string, { language }: Entry): string => `${language.code} ${file}`;
  const byFile = new Map(after().entries.map((entry) => [keyOf(entry.file, entry), entry]));
  return before.entries.flatMap((old): Pair[] => {
    const now = byFile.get(keyOf(moved(old.file), old));
    if (now) return [[old, now]];
    if (!old.hash) return [];
    throw new ProblemError(
      `\`${moved(old.file)}\` would be in another language. Choose another name.`,
    );
  });
}

/** A file that cannot be read cannot be mended. It stops the move only if it is part of it. */
function unreadable({ before, content, moved }: Proposal, site: OpenSite): Problem[] {
  const known = new Set(before.entries.map(({ file }) => file));
  const files = content.locations.map(({ file }) => file).filter((file) => !known.has(file));
  const moving = files.filter((file) => moved(file) !== file);
  if (moving.length > 0) {
    throw new Refusal(errorsIn(site.problems).filter(({ file = '' }) => moving.includes(file)));
  }
  const message = 'This file cannot be read, so its links were not mended. Run `stampwork check`.';
  return files.map((file) => ({ severity: 'warning', file, message }));
}

/**
 * What its folder or a `cascade` said of a file must now be said by the file, lest a draft go out.
 */
function carriedOver([old, now]: Pair): Changes {
  const needsStatus = old.status !== now.status || (now.dated && !now.fields.has('status'));
  const lost = (key: string): string | undefined =>
    now.fields.has(key) ? undefined : old.fields.get(key)?.value.toString();
  return {
    ...(needsStatus && statusChanges(now, old.status)),
    date: now.dated || now.date?.iso === old.date?.iso ? undefined : old.date?.iso,
    publishat: lost('publishat'),
    publishdate: lost('publishdate'),
  };
}

/** Sets `url`, unless the file's new path gives that URL by itself. */
function giveUrl({ file, hash }: Entry, url: string, proposal: Proposal): void {
  const now = proposal.after().entries.find((entry) => entry.file === proposal.moved(file));
  if (!hash || !now || now.url === url) return;
  proposal.set(file, {
    [now.fields.has('path') ? 'path' : 'url']: decodePath(url).replaceAll(':', '\\:'),
  });
}
