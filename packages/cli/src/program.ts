import { Command, CommanderError } from 'commander';

/** A file in `commands/`. It gives a command its arguments, options and action. */
interface Definition {
  define(command: Command): void;
}

/** The commands, in the order of the help. Only the one that is named is loaded. */
const commands: Record<string, [summary: string, load: () => Promise<Definition>]> = {
  init: ['start a site, and overwrite nothing', () => import('./commands/init.js')],
  new: ['start a draft, and print its path', () => import('./commands/new.js')],
  dev: ['preview the site with its drafts', () => import('./commands/dev.js')],
  build: ['build the site', () => import('./commands/build.js')],
  check: ['do all of a strict build, and write no output', () => import('./commands/check.js')],
  lint: ['point out formulaic writing', () => import('./commands/lint.js')],
  publish: ['check, record the URLs, commit and push', () => import('./commands/publish.js')],
  edit: ['change frontmatter, and keep comments and the body', () => import('./commands/edit.js')],
  mv: ['move a page, keep its old URL, and mend links to it', () => import('./commands/mv.js')],
  find: ['search all articles and pages, drafts too', () => import('./commands/find.js')],
  query: ["show a query's results", () => import('./commands/query.js')],
  urls: ['list, record or retire published URLs', () => import('./commands/urls.js')],
  book: ["make an EPUB or a PDF of a query's results", () => import('./commands/book.js')],
  import: ["make a new site from another tool's", () => import('./commands/import.js')],
  compare: [
    'show what the site lost against an earlier build',
    () => import('./commands/compare.js'),
  ],
};

/** Runs a command, and gives the exit code: 0 done, 1 the site has errors, 2 wrong usage. */
export async function run(args: readonly string[], version: string): Promise<number> {
  const program = new Command('stampwork')
    .description('Turns a folder of Markdown into a site whose URLs never break.')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  const named = args.find((arg) => arg !== 'help' && !arg.startsWith('-'));
  for (const [name, [summary, load]] of Object.entries(commands)) {
    const command = program.command(name).description(summary);
    if (name === named) (await load()).define(command);
  }
  let wantsJson = false;
  program.hook('preAction', (_, command) => {
    wantsJson = command.opts().json === true;
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    (await import('./terminal.js')).printFailure(error, wantsJson);
    return 1;
  }
}
