import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Cache, once } from '@stampwork/cache';
import {
  type Entry,
  type MarkdownSource,
  readMarkdown,
  sourceOf,
  toFlag,
} from '@stampwork/content';
import { hash, readJsonValue } from '@stampwork/files';
import { didYouMean, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { SiteIndex } from '@stampwork/routes';
import type { LintReport } from './prose.js';

/** Where Scribere keeps the lint file. */
export const scribereLintFile = 'config/prose-lint.json';

export interface Linter {
  /** Whether the site has a lint file. */
  isConfigured: boolean;
  inScope(entry: Entry): boolean;
  /** Gives nothing for a file that opts out, or that is not in English. */
  lint(entry: Entry, source?: MarkdownSource): Promise<LintReport | undefined>;
}

export interface LintContext {
  root: string;
  cache: Cache;
}

const scopes = ['drafts', 'all'];

export function createLinter({ root, cache }: LintContext, problems: Problem[]): Linter {
  const file = ['site/prose-lint.json', scribereLintFile].find((name) =>
    existsSync(join(root, name)),
  );
  const config = file ? readJsonValue({ file, path: join(root, file) }, problems) : {};
  const { scope = 'drafts', ...options } = config as Record<string, unknown>;
  if (!scopes.includes(String(scope))) {
    throw new ProblemError(
      `\`scope\` cannot be \`${scope}\`. ${didYouMean(String(scope), scopes)}`,
      { rule: 'invalid-setting', file },
    );
  }
  const version = hash(JSON.stringify(options));

  const reader = once(async () => (await import('./prose.js')).createProseReader(options, file));

  async function lint(entry: Entry, given?: MarkdownSource): Promise<LintReport | undefined> {
    const isWanted = toFlag(entry.fields.get('prose_lint')?.value ?? true) !== false;
    if (entry.origin === 'folder' || !isWanted || !/^en\b/i.test(entry.textLanguage.code))
      return undefined;
    const source = given ?? sourceOf(entry);
    const store = cache.store<LintReport>('lint');
    const key = `${version}${source.hash} ${entry.file}`;
    let report = store.get(key);
    if (!report) {
      report = (await reader())(readMarkdown(root, source), entry.file);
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
    return {
      severity: 'info',
      rule: `prose:${rule}`,
      file,
      line,
      column,
      message: `${message} (${rule}, ${level})`,
    };
  });
}

/** The error of a file that is over a threshold, with the findings behind it. */
export function gateProblems(report: LintReport): Problem[] {
  if (report.exceeded.length === 0) return [];
  const counts = report.exceeded.map((level) => `${report.counts[level]} ${level}`).join(' and ');
  const message = `The prose has ${counts} findings, more than the thresholds allow. Revise it, or set \`prose_lint: false\`.`;
  return [
    { severity: 'error', rule: 'prose-gate', file: report.file, message },
    ...findingsOf(report),
  ];
}

/** Runs the gate on the lint file's scope, if the site has one. */
export async function gateProse(
  { entries }: SiteIndex,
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

/** The findings of one file, for the preview. `source` is its Markdown as last saved. */
export async function adviseOn(
  entry: Entry,
  source: MarkdownSource,
  context: LintContext,
): Promise<Problem[]> {
  try {
    const linter = createLinter(context, []);
    const report = linter.inScope(entry) ? await linter.lint(entry, source) : undefined;
    return report ? findingsOf(report) : [];
  } catch (error) {
    return [toProblem(error)];
  }
}
