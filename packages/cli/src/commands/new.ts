import { join, relative } from 'node:path';
import { createDraft, type NewOptions, openSite } from '@stampwork/authoring';
import type { Command } from 'commander';
import { readInput } from '../input.js';
import {
  type CommonOptions,
  dateText,
  label,
  labels,
  terms,
  title,
  withRootOption,
} from '../options.js';
import { print } from '../terminal.js';

type Options = NewOptions & CommonOptions & { stdin?: boolean };

export function define(command: Command): void {
  withRootOption(command)
    .argument('<title>', 'the title, in quotes; "" for an untitled note', title)
    .option('--kind <name>', 'the archetype to start from')
    .option('--date <date>', "its date (default: today, in the site's timeZone)", dateText)
    .option('--tags <tags>', 'its tags, with commas between them', labels)
    .option('--series <name>', 'its series', label)
    .option('--terms <name=terms>', 'its terms of a taxonomy, as in categories=Travel,Food', terms)
    .option('--path <path>', 'a file or folder in content/, in place of a dated folder')
    .option('--stdin', 'wait for a body on standard input, however long it takes')
    .action(async (text: string, options: Options) => {
      // The input may take long, and the site must be read after it.
      const input = await readInput(options.stdin ?? false);
      const site = await openSite({ root: options.root });
      const file = await createDraft(text, input, options, site);
      // The path starts at the working directory, so that it can be handed to an editor.
      print(relative('.', join(site.root, file)));
    });
}
