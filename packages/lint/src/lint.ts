import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Cache } from '@stampwork/cache';
import { type Entry, toFlag, toMarkdown } from '@stampwork/content';
import { hash, readJsonValue, readText } from '@stampwork/files';
import { didYouMean, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { Archive } from '@stampwork/routes';

/** Where Scribere keeps the lint file. */
export const scribereLintFile = 'config/prose-lint.json';

type Level = 'high' | 'medium' | 'low';

export interface Finding {
  line?: number;
  column?: number;
  rule: string;
  level: Level;
  message: string;
}

export interface LintReport {
  file: string;
  score: number;
  counts: Record<Level, number>;
  /** The levels at which it has more findings than the thresholds allow. */
  exceeded: Level[];
  findings: Finding[];
}

export interface Linter {
  /** Whether the site has a lint file. */
  isConfigured: boolean;
  inScope(entry: Entry): boolean;
  /** Gives nothing for a file that opts out, or that is not in English. */
  lint(entry: Entry): Promise<LintReport | undefined>;
}

export interface LintContext {
  root: string;
  cache: Cache;
  /** Gives what `make` gave last time under this name, unless the version has changed. */
  reuse<T>(name: string, version: string, make: () => T): T;
}

const scopes = ['drafts', 'all'];

export function createLinter({ root, cache, reuse }: LintContext, problems: Problem[]): Linter {
  const file = ['site/prose-lint.json', scribereLintFile].find((name) =>
    existsSync(join(root, name)),
  );
  const config = file ? readJsonValue({ file, path: join(root, file) }, problems) : {};
  const { scope = 'drafts', ...options } = config as Record<string, unknown>;
  if (!scopes.includes(String(scope))) {
    throw new ProblemError(
      `\`scope\` cannot be \`${scope}\`. ${didYouMean(String(scope), scopes)}`,
      { file },
    );
  }
  const version = hash(JSON.stringify(options));

  async function lint(entry: Entry): Promise<LintReport | undefined> {
    const isWanted = toFlag(entry.fields.get('prose_lint')?.value ?? true) !== false;
    if (!entry.hash || !isWanted || !/^en\b/i.test(entry.language.code)) return undefined;
    const store = cache.store<LintReport>('lint');
    const key = `${version}${entry.hash} ${entry.file}`;
    let report = store.get(key);
    if (!report) {
      const read = await reuse('linter', version, async () =>
        (await import('./prose.js')).createProseReader(options, file),
      );
      report = read(
        toMarkdown(readText({ file: entry.file, path: join(root, entry.file) }, [])),
        entry.file,
      );
      store.set(key, report);
    }
    return report;
  }

  return {
    lint,
    isConfigured: file !== undefined,
    inScope: ({ status }) => scope === 'all' || status === 'draft' || status === 'review',
  };
}

export function findingsOf({ file, findings }: LintReport): Problem[] {
  return findings.map(({ line, column, rule, level, message }) => {
    return { severity: 'info', file, line, column, message: `${message} (${rule}, ${level})` };
  });
}

/** The error of a file that is over a threshold, with the findings behind it. */
export function gateProblems(report: LintReport): Problem[] {
  if (report.exceeded.length === 0) return [];
  const counts = report.exceeded.map((level) => `${report.counts[level]} ${level}`).join(' and ');
  const message = `The prose has ${counts} findings, more than the thresholds allow. Revise it, or set \`prose_lint: false\`.`;
  return [{ severity: 'error', file: report.file, message }, ...findingsOf(report)];
}

/** Runs the gate on the lint file's scope, if the site has one. */
export async function gateProse(
  { entries }: Archive,
  session: LintContext,
  problems: Problem[],
): Promise<void> {
  try {
    const linter = createLinter(session, problems);
    if (!linter.isConfigured) return;
    for (const entry of entries.filter(linter.inScope)) {
      const report = await linter.lint(entry);
      if (report) problems.push(...gateProblems(report));
    }
  } catch (error) {
    problems.push(toProblem(error));
  }
}
