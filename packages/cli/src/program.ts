import { version } from '@stampwork/core';
import { toProblem } from '@stampwork/problems';
import { Command, CommanderError } from 'commander';
import { addBuild, addCheck } from './commands/build.js';
import { printProblems } from './terminal.js';

const commands = [addBuild, addCheck];

/** Runs a command, and gives the exit code: 0 done, 1 the site has errors, 2 wrong usage. */
export async function run(args: readonly string[]): Promise<number> {
  const program = new Command('stampwork')
    .description('Turns a folder of Markdown into a site whose URLs never break.')
    .version(version())
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  for (const add of commands) add(program);

  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printProblems([toProblem(error)]);
    return 1;
  }
}
