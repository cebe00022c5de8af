import { relative, resolve } from 'node:path';
import { initSite } from '@stampwork/authoring';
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
      const { written, problems } = initSite(root);
      printProblems(problems);
      print(`Started a site in ${root}, with ${count(written.length, 'file')}.`);
      print(nextSteps(relative('.', root)));
    });
}

function nextSteps(folder: string): string {
  const enter = folder && `  cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}\n`;
  return `
Set siteName and siteUrl in site/site.json. The templates beside it are yours to edit. Then:

${enter}  stampwork new "My first post"
  stampwork dev

To publish on GitHub Pages, the site needs its own copy of Stampwork, which is not on the npm
registry. Run \`npm pack\` in Stampwork's checkout, move the file that it makes to the site, and:

  npm install --save-dev ./stampwork-${version()}.tgz
  git init && git remote add origin URL
  stampwork publish

In the repository's settings, under Pages, set the source to GitHub Actions.`;
}
