import { type EditOptions, editEntry, openSite } from '@stampwork/authoring';
import { statuses } from '@stampwork/settings';
import { type Command, Option } from 'commander';
import { type CommonOptions, label, labels, terms, title, withReportOptions } from '../options.js';
import { print, printJson, printProblems } from '../terminal.js';

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<file|url>', 'the article or page')
    .addOption(new Option('--status <status>', 'its status').choices(statuses))
    .option('--title <title>', 'its title; "" for an untitled note', title)
    .option('--tags <tags>', 'all its tags, with commas between them; "" for none', labels)
    .option('--series <name>', 'its series; "" for none', label)
    .option(
      '--terms <name=terms>',
      'all its terms of a taxonomy, as in categories=Travel,Food',
      terms,
    )
    .action(async (typed: string, options: EditOptions & CommonOptions) => {
      const { root, json, ...changes } = options;
      if (Object.keys(changes).length === 0) {
        command.error(
          'error: nothing to change. Give --status, --title, --tags, --series or --terms.',
        );
      }
      const edited = await editEntry(typed, changes, await openSite({ root }));
      if (json) return printJson(edited);
      printProblems(edited.problems);
      print(edited.changed ? `Changed ${edited.file}.` : `${edited.file} is like that already.`);
    });
}
