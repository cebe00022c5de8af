import { Refusal } from '@stampwork/authoring';
import { version } from '@stampwork/files';
import { toProblem } from '@stampwork/problems';
import { Command, CommanderError } from 'commander';
import { addBuild, addCheck } from './commands/build.js';
import { addDev } from './commands/dev.js';
import { addEdit } from './commands/edit.js';
import { addFind } from './commands/find.js';
import { addInit } from './commands/init.js';
import { addLint } from './commands/lint.js';
import { addMove } from './commands/mv.js';
import { addNew } from './commands/new.js';
import { addPublish } from './commands/publish.js';
import { addQuery } from './commands/query.js';
import { addUrls } from './commands/urls.js';
import { printJson, printProblems } from './terminal.js';

const commands = [
  addInit,
  addNew,
  addDev,
  addBuild,
  addCheck,
  addLint,
  addPublish,
  addEdit,
  addMove,
  addFind,
  addQuery,
  addUrls,
];

/** Runs a command, and gives the exit code: 0 done, 1 the site has errors, 2 wrong usage. */
export async function run(args: readonly string[]): Promise<number> {
  const program = new Command('stampwork')
    .description('Turns a folder of Markdown into a site whose URLs never break.')
    .version(version())
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  for (const add of commands) add(program);
  let wantsJson = false;
  program.hook('preAction', (_, command) => {
    wantsJson = command.opts().json === true;
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const problems = error instanceof Refusal ? error.problems : [toProblem(error)];
    if (wantsJson) printJson({ ok: false, problems });
    else printProblems(problems);
    return 1;
  }
}
