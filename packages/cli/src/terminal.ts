import { styleText } from 'node:util';
import type { Progress } from '@stampwork/core';
import { formatProblem, type Problem } from '@stampwork/problems';

const colours = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** Text from a site may not move the cursor or set a title. */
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

export function printProblems(problems: readonly Problem[]): void {
  const hasColour = process.stderr.isTTY && process.stderr.hasColors();
  for (const problem of problems) {
    const { severity } = problem;
    const label = hasColour
      ? styleText(colours[severity], severity, { validateStream: false })
      : severity;
    process.stderr.write(
      `${printable(formatProblem(problem)).replace(`${severity}: `, `${label}: `)}\n`,
    );
  }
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
