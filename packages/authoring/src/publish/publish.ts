import fs from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '@stampwork/content';
import { build } from '@stampwork/core';
import { writeAtomic } from '@stampwork/files';
import { gateProblems } from '@stampwork/lint';
import { count, type Problem, sortProblems } from '@stampwork/problems';
import { ledgerFile } from '@stampwork/routes';
import { errorsIn } from '../refusal.js';
import { linterOf, type OpenSite, openSite } from '../site.js';
import { record, saveLedger } from '../urls.js';
import { commit, findChanges, findIgnored } from './changes.js';
import { createGit } from './git.js';
import { countUnpushed, findUpstream, push } from './upstream.js';

export interface PublishOptions {
  root: string;
  message?: string;
  dryRun?: boolean;
}

/** What was done; in a dry run, what would be. */
export interface Published {
  ok: boolean;
  problems: Problem[];
  recorded: string[];
  files: string[];
  message?: string;
  pushed?: { to: string; commits: number };
}

/**
 * Checks, records the URLs, commits and pushes. `onChecked` hears of problems before anything is
 * sent.
 */
export async function publish(
  options: PublishOptions,
  onChecked?: (problems: Problem[]) => void,
): Promise<Published> {
  const { root, dryRun } = options;
  // One time for the check and the ledger, so that `publishAt` cannot fall between them.
  const shared = { root, now: new Date(), cache: !dryRun };
  const site = await openSite(shared);
  const { settings, entries } = site.archive;
  const git = createGit(settings.root);
  const upstream = findUpstream(git);
  const { own, others } = findChanges(git, settings);
  const files = new Set(own.map(({ file }) => file));
  const changed = entries.filter(({ file }) => files.has(file));

  const checked = await build({ ...shared, strict: true, write: false });
  const found = [...checked.problems, ...(await gate(changed, site))];
  const ignored = findIgnored(git, settings);
  for (const { file } of entries.filter(({ live, file }) => live && ignored.has(file))) {
    const message =
      'This is published, but git ignores it, so the host will not get it. Take it out of `.gitignore`.';
    found.push({ severity: 'warning', file, message });
  }
  const ok = checked.ok && errorsIn(found).length === 0;
  const problems = sortProblems(ok ? [...found, ...notices(changed, others)] : found);
  onChecked?.(problems);
  if (!ok) return { ok, problems, recorded: [], files: [] };

  const change = record(site);
  if (change.ledger) files.add(ledgerFile);
  const message = files.size > 0 ? (options.message ?? describe(changed, change.urls)) : undefined;
  const commits = countUnpushed(git, upstream) + (message ? 1 : 0);

  if (message && !dryRun) {
    const restore = keep(join(settings.root, ledgerFile));
    try {
      saveLedger(change, site);
      commit(git, findChanges(git, settings).own, message);
    } catch (error) {
      restore();
      throw error;
    }
  }
  if (commits > 0 && !dryRun) push(git, upstream);
  const pushed = commits > 0 ? { to: `${upstream.remote}/${upstream.branch}`, commits } : undefined;
  return { ok, problems, recorded: change.urls, files: [...files].sort(), message, pushed };
}

async function gate(changed: readonly Entry[], site: OpenSite): Promise<Problem[]> {
  const problems: Problem[] = [];
  const linter = linterOf(site, problems);
  if (!linter.isConfigured) return problems;
  for (const entry of changed) {
    const report = await linter.lint(entry);
    if (report) problems.push(...gateProblems(report));
  }
  return problems;
}

function notices(changed: readonly Entry[], others: readonly string[]): Problem[] {
  const message =
    'This is not published, but in a public repository anyone can read it once it is committed. To keep it private, add it to `.gitignore`.';
  const drafts = changed.filter(({ live, status }) => !live && status !== 'archived');
  const problems = drafts.map(({ file }): Problem => ({ severity: 'warning', file, message }));
  if (others.length === 0) return problems;
  const names = others
    .slice(0, 3)
    .map((file) => `\`${file}\``)
    .join(', ');
  const left = `Leaving out ${count(others.length, 'changed file')} that the site does not use: ${names}${others.length > 3 ? ', …' : '.'}`;
  return [{ severity: 'info', message: left }, ...problems];
}

/** Names only what is listed: the log is no place for the title of a draft. */
function describe(changed: readonly Entry[], recorded: readonly string[]): string {
  const listed = changed.filter((entry) => entry.listed);
  const urls = new Set(recorded);
  const fresh = listed.filter(({ url, aliases }) =>
    [url, ...aliases].every((one) => urls.has(one)),
  );
  const verb = fresh.length > 0 ? 'Publish' : 'Update';
  const named = fresh.length > 0 ? fresh : listed;
  const titles = named.map(({ title }) => title.text.replace(/\p{Cc}/gu, ' ').slice(0, 200));
  if (titles.length === 0) return 'Update the site';
  if (titles.length === 1) return `${verb} "${titles[0]}"`;
  return [
    `${verb} ${count(titles.length, 'page')}\n`,
    ...titles.slice(0, 50).map((title) => `- ${title}`),
  ].join('\n');
}

/** Gives a function that puts a file back as it is now. */
function keep(path: string): () => void {
  const bytes = fs.existsSync(path) ? fs.readFileSync(path) : undefined;
  return () => (bytes ? writeAtomic(path, bytes) : fs.rmSync(path, { force: true }));
}
