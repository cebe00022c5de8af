import { resolve } from 'node:path';
import { openSite } from '@stampwork/authoring';
import type { Progress } from '@stampwork/core';
import { isInside, realPath } from '@stampwork/files';
import { isError, type Problem, ProblemError, sortProblems } from '@stampwork/problems';
import { ledgerFile } from '@stampwork/routes';
import { bareRecord, matchOldUrls, normalUrl, writeLedger } from './old-urls.js';
import type { OldUrl } from './plan.js';
import { writeReceipt } from './receipt.js';
import type { SourceKind } from './source-kinds.js';
import { openSource } from './sources.js';
import { openStaging, requireNoSite } from './staging.js';
import { completeSettings, writePlan } from './write-plan.js';

export interface ImportOptions {
  /** A site's folder, or an export. */
  source: string;
  /** Where the new site goes. */
  root: string;
  from?: SourceKind;
  baseUrl?: string;
  /** Does all the work in a temporary folder, and keeps only the report. */
  dryRun?: boolean;
  now?: Date;
  onProgress?: (progress: Progress) => void;
}

export interface ImportResult {
  from: SourceKind;
  /** Published articles and pages, and the entries that are not published. */
  articles: number;
  pages: number;
  withheld: number;
  /** The paths of the new site's files. */
  files: string[];
  /** How many old URLs answer, and those that do not. */
  urls: { kept: number; lost: OldUrl[] };
  /** Errors here are those that a build of the new site would give. */
  problems: Problem[];
}

/** Makes a new site from another tool's. If it throws, `root` is as it was. */
export async function importSite(options: ImportOptions): Promise<ImportResult> {
  const { baseUrl, dryRun = false, now = new Date(), onProgress } = options;
  const root = resolve(options.root);
  requireOutside(options.source, root);
  requireNoSite(root);

  const staging = openStaging(root, dryRun);
  try {
    onProgress?.({ stage: 'reading' });
    const source = await openSource(options.source, options.from, staging.scratch);
    const plan = await source.read({ baseUrl, now });
    const { settings, problems } = completeSettings(plan.settings, baseUrl);
    const target = { root: staging.folder, source: source.folder, onProgress };
    const files = await writePlan({ ...plan, settings }, target);
    onProgress?.({ stage: 'checking URLs' });
    const { errors, ...survey } = await recordOldUrls(plan.urls, staging.folder, now);
    writeReceipt(staging.folder, options.source, plan.settings.siteUrl);
    if (!dryRun) staging.commit();
    const notes = [...plan.notes, ...source.folder.problems, ...problems, ...errors];
    return {
      from: source.kind,
      ...survey,
      files: [...files, ledgerFile].sort(),
      problems: sortProblems(notes),
    };
  } finally {
    staging.discard();
  }
}

function requireOutside(source: string, root: string): void {
  if (!isInside(realPath(resolve(source)), realPath(root))) return;
  throw new ProblemError(
    `The new site would lie within \`${source}\`, which is only read. Name a folder outside it, as in \`--root ../new-site\`.`,
    { rule: 'import-root' },
  );
}

/** Indexes the new site, and writes its ledger with the old URLs that it answers. */
async function recordOldUrls(
  urls: readonly OldUrl[],
  root: string,
  now: Date,
): Promise<Pick<ImportResult, 'articles' | 'pages' | 'withheld' | 'urls'> & { errors: Problem[] }> {
  // An alias that is on record gets no language prefix, so these have to be there beforehand.
  const aliases = urls.filter(({ kind }) => kind === 'alias');
  writeLedger(root, new Map(aliases.map((old) => [normalUrl(old.url), bareRecord(old)])));
  const { archive, problems } = await openSite({ root, now, cache: false });
  const { kept, lost } = matchOldUrls(urls, archive);
  writeLedger(root, kept);

  const entries = archive.entries.filter(({ hash }) => hash);
  const live = entries.filter((entry) => entry.live);
  const articles = live.filter(({ kind }) => kind === 'article').length;
  return {
    articles,
    pages: live.length - articles,
    withheld: entries.length - live.length,
    urls: { kept: kept.size, lost },
    errors: problems.filter((problem) => isError(problem) && problem.file !== ledgerFile),
  };
}
