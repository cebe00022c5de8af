import fs from 'node:fs';
import { basename, join } from 'node:path';
import { markdownExtension } from '@stampwork/content';
import { defaultTheme, writeAtomic } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { ignored, starterFiles } from './starter.js';

interface Started {
  written: string[];
  problems: Problem[];
}

/** Starts a site in a folder, around whatever is there. */
export function initSite(root: string): Started {
  const has = (file: string): boolean =>
    fs.lstatSync(join(root, file), { throwIfNoEntry: false }) !== undefined;
  const settings = ['site/site.json', 'content/site.json'].find(has);
  if (settings) {
    throw new ProblemError(
      `\`${join(root, settings)}\` exists, so this is a site already. Name another folder.`,
    );
  }

  const hasArticles =
    has('content') &&
    fs
      .readdirSync(join(root, 'content'), { recursive: true })
      .some((name) => markdownExtension.test(String(name)));
  const started: Started = { written: [], problems: [] };
  const files = Object.entries({ ...starterFiles(nameOf(root)), ...themeFiles() });
  // The settings go last: an `init` that fails half way can then be run again.
  for (const [file, content] of files.reverse()) {
    // A site may keep these in `content/`, but not in both places.
    const twin = /^site\/(templates|queries\.json)/.exec(file)?.[1];
    if (twin && has(`content/${twin}`)) continue;
    if (hasArticles && file.startsWith('content/')) continue;
    if (has(file)) {
      started.problems.push(keptNotice(root, file));
    } else {
      writeAtomic(join(root, file), content);
      started.written.unshift(file);
    }
  }
  return started;
}

function nameOf(root: string): string {
  const words =
    basename(root)
      .replace(/[-_\s]+/g, ' ')
      .trim() || 'My site';
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function themeFiles(): Record<string, Buffer> {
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
  const message = 'This file exists, and was left as it is.';
  const missing = file === '.gitignore' ? notIgnored(join(root, file)) : [];
  if (missing.length === 0) return { severity: 'info', file, message };
  const names = missing.map((name) => `\`${name}\``).join(', ');
  return { severity: 'info', file, message: `${message} Add ${names} to it.` };
}

function notIgnored(path: string): string[] {
  const bare = (line: string): string => line.replaceAll('/', '');
  const lines = fs.readFileSync(path, 'utf8').split(/\s+/).map(bare);
  return ignored.filter((name) => !lines.includes(bare(name)));
}
