import { type CompareOptions, compareSite, describeComparison } from '@stampwork/importers';
import type { Command } from 'commander';
import { type CommonOptions, withReportOptions } from '../options.js';
import { createProgressLine, print, printJson } from '../terminal.js';

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<old>', 'a folder or ZIP archive of built files, or a sitemap file')
    .option('--record', 'put the old URLs in the ledger')
    .action(runCompare);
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
