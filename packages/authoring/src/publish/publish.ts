import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Entry, sourcePathOf } from '@stampwork/content';
import { build } from '@stampwork/core';
import { gateProblems } from '@stampwork/lint';
import { isError, type Problem, sortProblems } from '@stampwork/problems';
import { ledgerFile } from '@stampwork/routes';
import { Refusal } from '../refusal.js';
import { linterOf, type OpenSite, openSite } from '../site.js';
import { transact } from '../transaction.js';
import { planRecording } from '../urls.js';
import { type Change, findChanges } from './changes.js';
import { commitMessage, startCommit } from './commit.js';
import { checkFreshClone } from './fresh-clone.js';
import { findPushTarget, lastPushed, push } from './push.js';
import { ignoredAmong, openRepository } from './repository.js';
import {
  checkHistory,
  checkIgnored,
  checkSubmodules,
  checkSubmodulesPushed,
  noticesFor,
} from './review.js';

export interface PublishOptions {
  root: string;
  message?: string;
  dryRun?: boolean;
  /** Hears of the problems before anything is committed. */
  onChecked?: (problems: Problem[]) => void;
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

/** Checks the site, here and as a fresh clone. Then records its URLs, commits and pushes. */
export async function publish(options: PublishOptions): Promise<Published> {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'stampwork-publish-')));
  try {
    return await publishWith(scratch, options);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

async function publishWith(scratch: string, options: PublishOptions): Promise<Published> {
  const { root, dryRun = false, onChecked } = options;
  // The checks and the ledger share one time, so that a `publishAt` cannot fall between them.
  const now = new Date();
  const site = await openSite({ root, now, cache: !dryRun });
  const { index } = site;
  const repository = openRepository(site.root);
  const { git, fileOf, pathOf } = repository;
  const target = findPushTarget(repository);
  const base = lastPushed(git, target);
  const range = base ? `${base}..HEAD` : 'HEAD';
  const { own, others } = findChanges(repository, index);
  const edited = new Set(own.filter(isWritten).map(({ path }) => fileOf(path)));
  const changed = index.entries.filter((entry) => edited.has(sourcePathOf(entry) ?? ''));

  const checked = await build({ root, now, cache: !dryRun, strict: true, write: false });
  const problems = [
    ...checked.problems,
    ...(await gateProse(changed, site)),
    ...checkIgnored(own, repository, index),
    ...checkHistory(range, own, repository, index),
  ];
  const report = (more: readonly Problem[] = []): Problem[] => {
    const all = sortProblems([...problems, ...more]);
    onChecked?.(all);
    return all;
  };
  const stop = (more?: readonly Problem[]): Published => ({
    ok: false,
    problems: report(more),
    recorded: [],
    files: [],
  });
  if (!checked.ok || problems.some(isError)) return stop();

  const { write, urls: recorded } = planRecording(site);
  const inSubmodules = checkSubmodules(own, write !== undefined, repository);
  if (inSubmodules.length > 0) return stop(inSubmodules);
  const pending = startCommit(repository, scratch, dryRun);
  pending.add(own.filter(({ submodule }) => !submodule));
  const unpushed = checkSubmodulesPushed(pending.git, base, repository);
  if (unpushed.length > 0) return stop(unpushed);
  const ledgerPath = pathOf(ledgerFile);
  const ledger = write && ignoredAmong(git, [ledgerPath]).length === 0 ? [ledgerPath] : [];
  const files = [...new Set([...pending.paths(), ...ledger])].map(fileOf).sort();
  const message =
    files.length > 0 ? (options.message ?? commitMessage(changed, recorded)) : undefined;
  const commits = Number(git.ask('rev-list', '--count', range, '--') ?? 0) + (message ? 1 : 0);
  if (commits === 0) return { ok: true, problems: report(), recorded: [], files };

  const tree = pending.git.run(['write-tree']).trim();
  const clone = { tree, git: pending.git, scratch, now, ledger: write?.bytes.toString() };
  const inClone = await checkFreshClone(repository, clone);
  if (inClone.length > 0) return stop([cloneFailed(others), ...inClone]);
  const notices = report(noticesFor(changed, others, own, repository));

  let isAsChecked = true;
  if (!dryRun) {
    await transact(site.root, { writes: write ? [write] : [] }, () => {
      pending.add(ledger.map((path) => ({ path, state: 'modified' })));
      if (message) isAsChecked = pending.commit(message);
    });
    const afterHooks = isAsChecked
      ? []
      : await checkFreshClone(repository, { tree: 'HEAD', git, scratch, now });
    if (afterHooks.length > 0) throw new Refusal([hookBrokeIt, ...afterHooks]);
    push(git, target);
  }
  const pushed = { to: `${target.remote}/${target.branch}`, commits };
  return { ok: true, problems: notices, recorded, files, message, pushed };
}

function isWritten({ state }: Change): boolean {
  return state === 'untracked' || state === 'modified';
}

/** Holds each changed file to the prose gate, if the site has a lint file. */
async function gateProse(changed: readonly Entry[], site: OpenSite): Promise<Problem[]> {
  const problems: Problem[] = [];
  const linter = linterOf(site, problems);
  for (const entry of linter.isConfigured ? changed : []) {
    const report = await linter.lint(entry);
    if (report) problems.push(...gateProblems(report));
  }
  return problems;
}

function cloneFailed(others: readonly string[]): Problem {
  const names = others.slice(0, 3).map((file) => `\`${file}\``);
  const hint =
    others.length > 0
      ? ` Not committed: ${names.join(', ')}${others.length > 3 ? ', …' : '.'}`
      : '';
  const message = `The site builds here, but a fresh clone would have these problems. It needs a file that is ignored, not committed, or outside the repository.${hint}`;
  return { severity: 'error', rule: 'not-in-clone', message };
}

const hookBrokeIt: Problem = {
  severity: 'error',
  rule: 'not-in-clone',
  message:
    'A hook changed the commit, and a fresh clone would now have these problems. It is not pushed. Mend them, and publish again.',
};
