import { resolve } from 'node:path';
import type { Progress } from '@stampwork/core';
import { isInside, realPath } from '@stampwork/files';
import { type Problem, ProblemError, sortProblems } from '@stampwork/problems';
import { checkClaims, type Survey } from './claims.js';
import { showTitles } from './look/body/titles.js';
import { deriveLook } from './look/derive-look.js';
import { acceptOldFaults, faultsOfBuilt, faultsOfSource } from './old-faults.js';
import { planSite } from './planner/plan-site.js';
import { writeReceipt } from './receipt.js';
import { openSourceFolder } from './source-folder.js';
import type { SourceKind } from './source-kinds.js';
import { openSource } from './sources.js';
import { openStaging, requireNoSite } from './staging.js';
import { openWithBuilt } from './with-built/index.js';
import { completeSettings, writeSite } from './write-site.js';

export interface ImportOptions {
  /** A site's folder, or an export. */
  source: string;
  /** The folder or ZIP archive of the pages that were built from `source`. They are the authority. */
  built?: string;
  /** Where the new site goes. */
  root: string;
  from?: SourceKind;
  /** With built pages, `old` derives a theme from them, and `default` does not. */
  look?: 'old' | 'default';
  baseUrl?: string;
  /** Does all the work in a temporary folder, and keeps only the report. */
  dryRun?: boolean;
  now?: Date;
  onProgress?: (progress: Progress) => void;
}

export interface ImportResult extends Survey {
  from: SourceKind;
  /** The paths of the new site's files. */
  files: string[];
  /** What a build of the new site warns of. The faults that the old site had too are `accepted`. */
  warnings: Problem[];
}

/** Makes a new site from another tool's. If it throws, `root` is as it was. */
export async function importSite(options: ImportOptions): Promise<ImportResult> {
  const { built, baseUrl, dryRun = false, now = new Date(), onProgress } = options;
  const root = resolve(options.root);
  requireOutside(options.source, root);
  if (built !== undefined) requireOutside(built, root);
  requireNoSite(root);

  const staging = openStaging(root, dryRun);
  try {
    onProgress?.({ stage: 'reading' });
    const source = await (built === undefined
      ? openSource(options.source, options.from, staging.scratch)
      : openWithBuilt({ ...options, built, now }, staging.scratch));
    const { authority } = source;
    const keepsLook = options.look === 'old';
    if (keepsLook && !source.built) {
      throw new ProblemError(
        'The old look is taken from built pages, and this source has none. Add `--built` with their folder, or leave out `--look old`.',
        { rule: 'import-source' },
      );
    }
    const model = await source.read({ baseUrl, now, keepsLook, onProgress });
    const site = planSite(model);
    const { settings, problems } = completeSettings(site.settings, baseUrl);
    const target = { root: staging.folder, source: source.folder, onProgress };
    const claims = await writeSite({ ...site, settings }, target);
    onProgress?.({ stage: 'checking the new site' });
    const urls = authority?.urlsAmong(site.urls) ?? site.urls;
    const { trial, ...survey } = await checkClaims(claims, urls, {
      root: staging.folder,
      now,
      mend: authority && ((build) => authority.mend(staging.folder, build)),
    });
    const look =
      source.built && keepsLook
        ? await deriveLook({ root: staging.folder, built: source.built, baseUrl, now, onProgress })
        : { trial, problems: [] };
    if (keepsLook && !authority) showTitles(staging.folder);
    const wasOld = source.built
      ? (authority?.faultsOf(trial.index) ?? faultsOfBuilt(source.built, trial.index))
      : faultsOfSource(model, urls, source.folder, trial.index);
    const warnings = acceptOldFaults((look.trial ?? trial).warnings, wasOld, staging.folder);
    const files = openSourceFolder(staging.folder).files();
    writeReceipt(staging.folder, options.source, site.settings.siteUrl);
    if (!dryRun) staging.commit();
    const all = [
      ...site.problems,
      ...source.folder.problems,
      ...problems,
      ...survey.problems,
      ...look.problems,
    ];
    return {
      from: source.kind,
      ...survey,
      files,
      problems: sortProblems(all),
      warnings,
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
