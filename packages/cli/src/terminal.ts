import { styleText } from 'node:util';
import type { Progress } from '@stampwork/core';
import { formatProblem, type Problem, toProblem } from '@stampwork/problems';

const colours = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** Replaces control characters, so that text from a site cannot move the cursor or set a title. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** Rows with their columns lined up. A column that is empty throughout takes no room. */
export function printTable(rows: readonly string[][]): void {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    print(cells.filter(Boolean).join('  ').trimEnd());
  }
}

/** Prints each problem with its rule. Of many with one rule, it prints the first few and a count. */
export function printProblems(
  problems: readonly Problem[],
  { perRule = 5, listedBy = '`--json`' } = {},
): void {
  const totals = new Map<string, number>();
  const seen = new Map<string, number>();
  const tally = (counts: Map<string, number>, { severity, rule }: Problem): number => {
    const key = `${severity} ${rule}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts.get(key) as number;
  };
  for (const problem of problems) tally(totals, problem);

  for (const problem of problems) {
    const { severity, rule } = problem;
    const position = tally(seen, problem);
    const hidden = (totals.get(`${severity} ${rule}`) ?? 0) - perRule;
    // A count of one would take as much room as the problem itself.
    if (position <= perRule || hidden === 1 || !rule) {
      printProblem(problem);
    } else if (position === perRule + hidden) {
      const message = `${hidden.toLocaleString('en')} more of this rule are not shown. ${listedBy} lists them all.`;
      printProblem({ severity, rule, message });
    }
  }
}

/** Prints what a command threw. An error may carry several `problems`; a bug is thrown again. */
export function printFailure(error: unknown, asJson: boolean): void {
  const problems = (error as { problems?: Problem[] }).problems ?? [toProblem(error)];
  if (asJson) printJson({ ok: false, problems });
  else printProblems(problems);
}

function printProblem(problem: Problem): void {
  const { severity, rule } = problem;
  const hasColour = process.stderr.isTTY && process.stderr.hasColors();
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    hasColour ? styleText(style, text, { validateStream: false }) : text;
  const [first = '', ...rest] = printable(formatProblem(problem)).split('\n');
  const line = first.replace(`${severity}: `, `${paint(colours[severity], severity)}: `);
  const suffix = rule ? ` ${paint('dim', `[${printable(rule)}]`)}` : '';
  process.stderr.write(`${[line + suffix, ...rest].join('\n')}\n`);
}

/**
 * A line that is rewritten in place, once a build on a terminal has taken long enough to need one.
 */
export function createProgressLine(): { update(progress: Progress): void; clear(): void } {
  let next = performance.now() + 500;
  let isShown = false;
  const show = (text: string): unknown => process.stderr.write(`\r\x1b[K${text}`);
  return {
    update({ stage, done, total }) {
      if (!process.stderr.isTTY || (performance.now() < next && !stage.startsWith('waiting'))) {
        return;
      }
      next = performance.now() + 80;
      isShown = true;
      show(total ? `${stage} ${done}/${total}` : `${stage}…`);
    },
    clear() {
      if (isShown) show('');
    },
  };
}
