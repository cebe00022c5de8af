import { relative, resolve } from 'node:path';
import { initSite, type Started } from '@stampwork/authoring';
import { entryAt, nameFrom, version } from '@stampwork/files';
import { count } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, withRootOption } from '../options.js';
import { print, printProblems } from '../terminal.js';

export function define(command: Command): void {
  withRootOption(command)
    .argument('[dir]', 'the folder to start it in', '.')
    .option('--theme <name>', "a folder, an installed package, or one of Stampwork's themes")
    .action(async (dir: string, options: CommonOptions & { theme?: string }) => {
      const root = resolve(options.root, dir);
      const started = await initSite(root, options.theme && themeSetting(options.theme, root));
      printProblems(started.problems);
      print(`Started a site in ${root}, with ${count(started.written.length, 'file')}.`);
      print(nextSteps(relative('.', root), started));
    });
}

/** A path that was typed starts at the working directory, and the setting starts at the site. */
function themeSetting(typed: string, root: string): string {
  const path = resolve(typed);
  return /[\\/]/.test(typed) && entryAt(path) ? nameFrom(root, path) : typed;
}

function nextSteps(folder: string, { written, isInstalled, isInRepository }: Started): string {
  const hasCopies = written.some((file) => file.endsWith('.html'));
  const stampwork = isInstalled ? 'npx stampwork' : 'stampwork';
  const steps = (...lines: (string | false)[]): string =>
    lines.flatMap((line) => (line ? `  ${line}` : [])).join('\n');
  const install = `the site needs its own copy of Stampwork, which is not on the npm
registry. Run \`npm pack\` in Stampwork's checkout, move the file that it makes to the site, and`;
  return `
Set siteName and siteUrl in site/site.json.${hasCopies ? ' The templates beside it are yours to edit.' : ''} Then:

${steps(
  folder && `cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`,
  `${stampwork} new "My first post"`,
  isInstalled ? 'npm run dev' : 'stampwork dev',
)}

To publish on GitHub Pages${isInstalled ? '' : `, ${install}`}:

${steps(
  !isInstalled && `npm install --save-dev ./stampwork-${version()}.tgz`,
  !isInRepository && 'git init && git remote add origin URL',
  `${stampwork} publish`,
)}

In the repository's settings, under Pages, set the source to GitHub Actions.`;
}
