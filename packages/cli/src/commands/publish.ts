import { type Published, type PublishOptions, publish } from '@stampwork/authoring';
import { count } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, oneLine, withReportOptions } from '../options.js';
import { print, printJson, printProblems } from '../terminal.js';

export function define(command: Command): void {
  withReportOptions(command)
    .option('-m, --message <text>', 'the commit message (default: from the titles)', oneLine)
    .option('--dry-run', 'check, say what would be done, and change nothing')
    .action(async (options: PublishOptions & CommonOptions) => {
      const published = await publish({
        ...options,
        onChecked: options.json ? undefined : printProblems,
      });
      if (!published.ok) process.exitCode = 1;
      if (options.json) return printJson(published);
      print(summarise(published, options.dryRun ?? false));
    });
}

function summarise({ ok, recorded, files, message, pushed }: Published, isDryRun: boolean): string {
  if (!ok) return 'The check failed, so nothing was committed.';
  if (!pushed) return 'Nothing to publish: all is committed and pushed.';
  const [records, commits, pushes] = isDryRun
    ? ['Would record', 'Would commit', 'Would push']
    : ['Recorded', 'Committed', 'Pushed'];
  return [
    ...(recorded.length > 0 ? [`${records} ${count(recorded.length, 'new URL')}.`] : []),
    message
      ? `${commits} ${count(files.length, 'file')}: ${message.split('\n', 1)[0]}`
      : 'Nothing new to commit.',
    ...(isDryRun ? files.map((file) => `  ${file}`) : []),
    `${pushes} ${count(pushed.commits, 'commit')} to ${pushed.to}.`,
  ].join('\n');
}
