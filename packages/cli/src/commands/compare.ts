import {
  type CompareOptions,
  compareLook,
  compareSite,
  describeComparison,
  describeLook,
} from '@stampwork/importers';
import { type Command, Option } from 'commander';
import { type CommonOptions, wholeNumber, withReportOptions } from '../options.js';
import { createProgressLine, print, printJson } from '../terminal.js';

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<old>', 'a folder or ZIP archive of built files, or a sitemap file')
    .option('--record', 'put the old URLs in the ledger')
    .addOption(new Option('--look', 'score how alike old and new pages look').conflicts('record'))
    .option(
      '--pages <n>',
      'with --look: how many pages of each kind to open (default: 5)',
      wholeNumber(10_000),
    )
    .option('--browser <path>', 'with --look: Chromium, Chrome or Edge (default: one on the PATH)')
    .action((old: string, { look, ...options }: LookOptions & { look?: boolean }) => {
      if (look) return runLook(old, options);
      if (options.pages !== undefined || options.browser)
        command.error('error: --pages and --browser are for --look.');
      return runCompare(old, options);
    });
}

type LookOptions = CommonOptions & { pages?: number; browser?: string };

async function runLook(old: string, { json, ...options }: LookOptions): Promise<void> {
  const progress = createProgressLine();
  const look = await compareLook({ ...options, old, onProgress: progress.update }).finally(
    progress.clear,
  );
  if (json) printJson(look);
  else print(describeLook(look));
}

async function runCompare(
  old: string,
  { json, ...options }: CommonOptions & Pick<CompareOptions, 'record'>,
): Promise<void> {
  const progress = createProgressLine();
  const comparison = await compareSite({ ...options, old, onProgress: progress.update }).finally(
    progress.clear,
  );
  if (!comparison.ok) process.exitCode = 1;
  if (json) printJson(comparison);
  else print(describeComparison(comparison));
}
