import { type Entry, markdownExtension } from '@stampwork/content';
import type { LintReport } from '@stampwork/lint';
import { type Problem, toProblem } from '@stampwork/problems';
import { filesMeant, findEntry } from '../locate.js';
import { errorsIn } from '../refusal.js';
import { linterOf, type OpenSite } from '../site.js';

interface Linted {
  reports: LintReport[];
  problems: Problem[];
}

/** Lints the files and folders that are named; or else all, or those in the lint file's scope. */
export async function lintFiles(
  names: readonly string[],
  isAll: boolean,
  site: OpenSite,
): Promise<Linted> {
  const problems: Problem[] = [];
  const linter = linterOf(site, problems);
  const { entries } = site.index;
  const chosen =
    names.length > 0
      ? new Set(names.flatMap((name) => entriesAt(name, site)))
      : entries.filter((entry) => isAll || linter.inScope(entry));

  // A file whose frontmatter cannot be read has no entry, and must not pass for a clean one.
  const known = new Set(entries.map(({ file }) => file));
  const unread = errorsIn(site.problems).filter(
    ({ file = '' }) => markdownExtension.test(file) && !known.has(file),
  );
  if (names.length === 0) problems.push(...unread);

  const reports: LintReport[] = [];
  for (const entry of chosen) {
    const { file, origin } = entry;
    try {
      const report = await linter.lint(entry);
      const message = 'This file is skipped: it has `prose_lint: false`, or is not in English.';
      if (report) reports.push(report);
      else if (origin !== 'folder' && names.length > 0)
        problems.push({ severity: 'info', rule: 'lint-skipped', file, message });
    } catch (error) {
      problems.push(toProblem(error, file));
    }
  }
  return { reports, problems };
}

function entriesAt(name: string, site: OpenSite): Entry[] {
  const { entries, settings } = site.index;
  const below = filesMeant(name, settings.root).map((folder) =>
    entries.filter(({ file }) => folder === '' || file.startsWith(`${folder}/`)),
  );
  return below.find((found) => found.length > 0) ?? [findEntry(name, site)];
}
