import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '@stampwork/content';
import { type Problem, ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { selectAll } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { parseHtml } from './html/tree.js';
import { readDocument, rewriteDocument } from './markdown/document.js';
import type { Claims, OldUrl } from './model.js';
import { bareRecord, matchOldUrls, normalUrl, writeLedger } from './old-urls.js';
import { type Trial, tryBuild } from './trial.js';

/** What a build of the new site publishes. */
export interface Survey {
  /** Published articles and pages, and the entries that the old site did not publish either. */
  articles: number;
  pages: number;
  withheld: number;
  /** How many old URLs answer, and those that do not. */
  urls: { kept: number; lost: OldUrl[] };
  /** Errors here are those that a build of the new site gives. */
  problems: Problem[];
}

interface Options {
  root: string;
  now?: Date;
  /** Corrects the site before it is checked, and gives a build of the result. */
  mend?(build: () => Promise<Trial>): Promise<Trial>;
}

/**
 * Builds the new site, and holds it against what its reader claimed of each file, by path. A file
 * that is published against its claim is withheld. The old URLs that answer go into the ledger.
 */
export async function checkClaims(
  claims: ReadonlyMap<string, Claims>,
  urls: readonly OldUrl[],
  { root, now, mend }: Options,
): Promise<Survey & { trial: Trial }> {
  // An alias that is on record gets no language prefix, so these have to be there beforehand.
  const aliases = urls.filter(({ kind }) => kind === 'alias');
  writeLedger(root, new Map(aliases.map((old) => [normalUrl(old.url), bareRecord(old)])));

  // Mending takes several builds, which a cache makes quick.
  const build = (): Promise<Trial> => tryBuild({ root, now, cache: mend !== undefined });
  let site = await (mend?.(build) ?? build());
  const leaks = findLeaks(site, claims);
  const mended = [
    ...leaks.pages.map((file) => makeDraft(file, root)),
    ...leaks.files.map((file) => leaveBehind(file, root)),
  ];
  if (mended.length > 0) {
    site = await build();
    const [file] = Object.values(findLeaks(site, claims)).flat();
    const message =
      'The old site did not publish this, and the new one would. Move it out of the source, and import again.';
    if (file) throw new ProblemError(message, { rule: 'import-withheld', file });
  }

  const { kept, lost } = matchOldUrls(urls, site.routes);
  writeLedger(root, kept);
  const entries = site.index.entries.filter(({ hash }) => hash);
  const live = entries.filter((entry) => entry.live);
  const articles = live.filter(({ kind }) => kind === 'article').length;
  const lostUrls = new Set(lost.map(({ url }) => url));
  const newlyWithheld = entries.filter(
    ({ live, file, url }) => !live && !claims.get(file)?.withheld && lostUrls.has(url),
  );
  const notKept = await findNotKept(live, claims, site);
  rmSync(join(root, '.stampwork'), { recursive: true, force: true });
  return {
    articles,
    pages: live.length - articles,
    withheld: entries.length - live.length - newlyWithheld.length,
    urls: { kept: kept.size, lost },
    problems: [...site.errors, ...mended, ...newlyWithheld.map(describeNewlyWithheld), ...notKept],
    trial: site,
  };
}

/** The pages and other files that are published, though they were claimed to be withheld. */
function findLeaks(
  { index, routes }: Trial,
  claims: ReadonlyMap<string, Claims>,
): { pages: string[]; files: string[] } {
  const claimed = (files: string[]): string[] =>
    [...new Set(files)].filter((file) => claims.get(file)?.withheld);
  return {
    pages: claimed(index.entries.flatMap(({ live, file }) => (live ? file : []))),
    files: claimed(routes.all.flatMap((one) => (one.type === 'copy' ? one.source.file : []))),
  };
}

function makeDraft(file: string, root: string): Problem {
  const path = join(root, file);
  const document = readDocument(file, readFileSync(path));
  writeFileSync(path, rewriteDocument(document, { fields: { draft: true } }));
  const message = 'The old site did not publish this, so it now has `draft: true`.';
  return { severity: 'info', rule: 'import-withheld', file, message };
}

function leaveBehind(file: string, root: string): Problem {
  rmSync(join(root, file));
  const message =
    'The old site did not publish this file, and the new one would have, so it was left behind. Copy it in if it may be public.';
  return { severity: 'warning', rule: 'import-withheld', file, message };
}

function describeNewlyWithheld({ file, url }: Entry): Problem {
  const message = `The old site published this at \`${url}\`, and the new one withholds it. Look in its frontmatter for a key that Stampwork reads as a draft, or that it cannot read.`;
  return { severity: 'warning', rule: 'import-withheld', file, message };
}

/** Reports each text or address that was claimed to be kept, and that its built page lacks. */
async function findNotKept(
  entries: readonly Entry[],
  claims: ReadonlyMap<string, Claims>,
  site: Trial,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { file, url } of entries) {
    const { kept = [] } = claims.get(file) ?? {};
    if (kept.length === 0) continue;
    const tree = parseHtml((await site.read(url)) ?? '');
    const values = selectAll('*', tree).flatMap(({ properties }) => Object.values(properties));
    const shown = [toText(tree), ...values].map((one) => lettersOf(String(one))).join(' ');
    for (const text of new Set(kept.filter((one) => !shown.includes(lettersOf(one))))) {
      const message = `The new page lacks \`${text}\`, which the import meant to keep. Copy it from the old page.`;
      problems.push({ severity: 'warning', rule: 'import-template', file, message });
    }
  }
  return problems;
}

/** A text without its spaces and punctuation, which a build may set otherwise. */
function lettersOf(text: string): string {
  return decodePath(text).replace(/[^\p{L}\p{N}]+/gu, '');
}
