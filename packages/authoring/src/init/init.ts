import fs from 'node:fs';
import { basename, join } from 'node:path';
import { markdownExtension } from '@stampwork/content';
import { defaultTheme, entryAt, findPackage, nameFrom } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { findTheme } from '@stampwork/settings';
import { findRepository } from '../publish/repository.js';
import { transact, type Write } from '../transaction.js';
import { withScripts } from './manifest.js';
import { ignored, starterFiles } from './starter.js';
import { workflow, workflowFile } from './workflow.js';

export interface Started {
  written: string[];
  problems: Problem[];
  /** Whether the site has its own copy of Stampwork, and whether it is in a git repository. */
  isInstalled: boolean;
  isInRepository: boolean;
}

/**
 * Starts a site in a folder. Of the files that are there, it changes only `package.json`. `theme` is
 * the value of that setting.
 */
export async function initSite(root: string, theme?: string): Promise<Started> {
  const has = (file: string): boolean => entryAt(join(root, file)) !== undefined;
  const settings = ['site/site.json', 'content/site.json'].find(has);
  if (settings) {
    throw new ProblemError(
      `\`${join(root, settings)}\` exists, so this is a site already. Name another folder.`,
      { rule: 'path-taken' },
    );
  }

  if (theme) findTheme(theme, { root, defaultTheme: defaultTheme() });

  const hasArticles =
    has('content') &&
    fs
      .readdirSync(join(root, 'content'), { recursive: true })
      .some((name) => markdownExtension.test(String(name)));
  const repository = findRepository(root);
  const top = repository ?? root;
  const files = {
    ...starterFiles(siteNameOf(root), theme),
    ...(!theme && defaultCopies()),
    [nameFrom(root, join(top, workflowFile))]: workflow(nameFrom(top, root) || '.'),
  };

  const writes: Write[] = [];
  const problems: Problem[] = [];
  for (const [file, content] of Object.entries(files)) {
    // A site may keep these in `content/`, but not in both places.
    const movable = /^site\/(templates|queries\.json)/.exec(file)?.[1];
    if (movable && has(`content/${movable}`)) continue;
    if (hasArticles && file.startsWith('content/')) continue;
    if (!has(file)) writes.push({ file, bytes: Buffer.from(content), was: undefined });
    else if (file === 'package.json') writes.push(...withScripts(root, problems));
    else problems.push(keptNotice(root, file));
  }
  if (top !== root && writes.some(({ file }) => file.endsWith(workflowFile))) {
    const message = `The workflow is in ${join(top, workflowFile)}, since GitHub looks only at the top of a repository.`;
    problems.push({ severity: 'info', rule: 'misplaced-workflow', message });
  }
  // The settings go last, so that an `init` which is killed can be run again.
  await transact(root, { writes: writes.toReversed() });
  return {
    written: writes.map(({ file }) => file),
    problems,
    isInstalled: findPackage('stampwork', root) !== undefined,
    isInRepository: repository !== undefined,
  };
}

function siteNameOf(root: string): string {
  const words =
    basename(root)
      .replace(/[-_\s]+/g, ' ')
      .trim() || 'My site';
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The files of the default theme of which a new site gets its own copies, unless it has a theme. */
function defaultCopies(): Record<string, Buffer> {
  const theme = defaultTheme();
  const templates = fs
    .readdirSync(join(theme, 'templates'))
    .filter((name) => name.endsWith('.html'));
  const names = [...templates.sort().map((name) => `templates/${name}`), 'partials/layout.html'];
  return Object.fromEntries(
    names.map((name) => [`site/${name}`, fs.readFileSync(join(theme, name))]),
  );
}

function keptNotice(root: string, file: string): Problem {
  const missing = file === '.gitignore' ? notIgnored(join(root, file)) : [];
  const names = missing.map((name) => `\`${name}\``).join(', ');
  const message = `This file exists, and was left as it is.${names && ` Add ${names} to it.`}`;
  return { severity: 'info', rule: 'file-kept', file, message };
}

function notIgnored(path: string): string[] {
  const bare = (line: string): string => line.replaceAll('/', '');
  const lines = fs.readFileSync(path, 'utf8').split(/\s+/).map(bare);
  return ignored.filter((name) => !lines.includes(bare(name)));
}
