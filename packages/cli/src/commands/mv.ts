import { move, openSite } from '@stampwork/authoring';
import { count } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, withReportOptions } from '../options.js';
import { print, printJson, printProblems } from '../terminal.js';

type Options = CommonOptions & { dryRun?: boolean };

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<from>', 'its file, folder or URL')
    .argument('<to>', 'its new file, folder or URL')
    .option('--dry-run', 'say what would change, and change nothing')
    .action(async (from: string, to: string, { root, json, dryRun = false }: Options) => {
      const moved = await move(from, to, dryRun, await openSite({ root }));
      if (json) return printJson(moved);
      printProblems(moved.problems);
      const [moves, redirects, mends] = dryRun
        ? ['Would move', 'Would redirect', 'Would mend']
        : ['Moved', 'Redirected', 'Mended'];
      for (const file of moved.files) print(`${moves} ${file.from} to ${file.to}`);
      for (const url of moved.urls) print(`${redirects} ${url.from} to ${url.to}`);
      for (const { file, links } of moved.mended) {
        print(`${mends} ${count(links, 'link')} in ${file}`);
      }
    });
}
