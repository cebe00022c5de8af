import { relative, resolve } from 'node:path';
import { initSite, type Started } from '@stampwork/authoring';
import { version } from '@stampwork/files';
import { count } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, withRootOption } from '../options.js';
import { print, printProblems } from '../terminal.js';

export function define(command: Command): void {
  withRootOption(command)
    .argument('[dir]', 'the folder to start it in', '.')
    .action(async (dir: string, options: CommonOptions) => {
      const root = resolve(options.root, dir);
      const started = await initSite(root);
      printProblems(started.problems);
      print(`Started a site in ${root}, with ${count(started.written.length, 'file')}.`);
      print(nextSteps(relative('.', root), started));
    });
}

function nextSteps(folder: string, { isInstalled, isInRepository }: Started): string {
  const stampwork = isInstalled ? 'npx stampwork' : 'stampwork';
  const steps = (...lines: (string | false)[]): string =>
    lines.flatMap((line) => (line ? `  ${line}` : [])).join('\n');
  const install = `the site needs its own copy of Stampwork, which is not on the npm
registry. Run \`npm pack\` in Stampwork's checkout, move the file that it makes to the site, and`;
  return `
Set siteName and siteUrl in site/site.json. The templates beside it are yours to edit. Then:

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
