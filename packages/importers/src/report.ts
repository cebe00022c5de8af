import { count, formatProblem, isError, type Problem } from '@stampwork/problems';
import { acceptedFile } from '@stampwork/routes';
import type { Downloads } from './download/download.js';
import type { ImportResult } from './import-site.js';
import type { SourceKind } from './source-kinds.js';

const names: Record<SourceKind, string> = {
  hugo: 'Hugo',
  jekyll: 'Jekyll',
  zola: 'Zola',
  wordpress: 'WordPress',
  substack: 'Substack',
  html: 'built pages',
  markdown: 'a folder of Markdown',
};

/** An import's report for the terminal: what came in, what was decided, and what needs a person. */
export function describeImport(result: ImportResult, root: string, isDryRun: boolean): string {
  const { from, articles, pages, withheld, files, urls, problems, warnings } = result;
  const entries = `${count(articles, 'article')} and ${count(pages, 'page')}`;
  const old = count(urls.kept + urls.lost.length, 'old URL');
  const errors = problems.filter(isError).length;
  const summary = [
    `${isDryRun ? 'Would import' : 'Imported'} ${entries} from ${names[from]} into ${root}, in ${count(files.length, 'file')}.`,
    ...(withheld > 0 ? [`Not published, as before: ${count(withheld, 'file')}.`] : []),
    `Kept ${urls.kept.toLocaleString('en')} of ${old}.`,
    ...(errors > 0
      ? [`The new site will not build until you mend ${count(errors, 'error')}, listed below.`]
      : []),
  ];
  const decided = problems.filter(({ severity }) => severity === 'info');
  const open = problems.filter(({ severity }) => severity !== 'info');
  const lost = urls.lost.map(({ url }) => url);
  return [
    summary.join('\n'),
    section('Decided for you:', listProblems(decided, 3)),
    section(
      "Old URLs that no longer answer. Add each that matters to a page's `aliases`:",
      firstFew(lost, 10),
    ),
    section(
      `Faults that the old site had too. They are accepted in ${acceptedFile}, and fail no check:`,
      listProblems(
        warnings.filter(({ accepted }) => accepted),
        10,
      ),
    ),
    section('Needs you:', listProblems(open, 20)),
    section(
      'Warnings that fail a strict check. Mend them, or accept them with `stampwork check --accept`:',
      listProblems(
        warnings.filter(({ accepted }) => !accepted),
        5,
      ),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function describeDownloads({ saved, problems }: Downloads): string {
  const title = 'Not downloaded. Run the same command to try these again, or replace them:';
  return [`Downloaded ${count(saved, 'file')}.`, section(title, listProblems(problems, 20))]
    .filter(Boolean)
    .join('\n\n');
}

export function section(title: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : [title, ...lines.map((line) => `  ${line}`)].join('\n');
}

export function firstFew(lines: readonly string[], most: number): string[] {
  if (lines.length <= most + 1) return [...lines];
  const more = (lines.length - most).toLocaleString('en');
  return [...lines.slice(0, most), `… and ${more} more; --json lists all.`];
}

/** The first few problems of each rule. */
function listProblems(problems: readonly Problem[], most: number): string[] {
  const rules = [...new Set(problems.map(({ rule }) => rule))];
  return rules.flatMap((rule) =>
    firstFew(problems.filter((problem) => problem.rule === rule).map(describeProblem), most),
  );
}

export function describeProblem(problem: Problem): string {
  const { severity, file, line, message } = problem;
  if (severity === 'error') return formatProblem(problem);
  return file ? `${file}${line ? `:${line}` : ''}: ${message}` : message;
}
