import { join, relative } from 'node:path';
import { createDraft, type NewOptions, openSite } from '@stampwork/authoring';
import type { Command } from 'commander';
import { readInput } from '../input.js';
import {
  type CommonOptions,
  dateText,
  label,
  labels,
  oneLine,
  withRootOption,
} from '../options.js';
import { print } from '../terminal.js';

type Options = NewOptions & CommonOptions & { stdin?: boolean };

export function define(command: Command): void {
  withRootOption(command)
    .argument('<title>', 'the title, in quotes', oneLine)
    .option('--kind <name>', 'the archetype to start from')
    .option('--date <date>', "its date (default: today, in the site's timeZone)", dateText)
    .option('--tags <tags>', 'its tags, with commas between them', labels)
    .option('--series <name>', 'its series', label)
    .option('--path <path>', 'a file or folder in content/, in place of a dated folder')
    .option('--stdin', 'wait for a body on standard input, however long it takes')
    .action(async (title: string, options: Options) => {
      const { archive, root } = await openSite({ root: options.root });
      const file = createDraft(title, await readInput(options.stdin ?? false), options, archive);
      // From the working directory, so that it can be handed to an editor.
      print(relative('.', join(root, file)));
    });
}
