import fs from 'node:fs';
import { basename, join } from 'node:path';
import { markdownExtension } from '@stampwork/archive';
import { defaultTheme } from '@stampwork/core';
import { writeAtomic } from '@stampwork/output';
import { type Problem, ProblemError } from '@stampwork/problems';
import { ignored, starterFiles } from './starter.js';

export interface Started {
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
  // The settings go last: an `init` that fails half way can then be run again.
  for (const [file, content] of Object.entries({
    ...starterFiles(nameOf(root)),
    ...themeFiles(),
  }).reverse()) {
    // A site may keep these in `content/`, but not in both places.
    const twin = /^site\/(templates|queries\.json)/.exec(file)?.[1];
    if (file.startsWith('content/') ? hasArticles : twin && has(`content/${twin}`)) continue;
    if (has(file)) started.problems.push(keptNotice(root, file));
    else {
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
  const lines =
    file === '.gitignore' ? fs.readFileSync(join(root, file), 'utf8').split(/\s+/) : ignored;
  const bare = (line: string): string => line.replaceAll('/', '');
  const missing = ignored.filter((name) => !lines.map(bare).includes(bare(name)));
  const cure =
    missing.length > 0 ? ` Add ${missing.map((name) => `\`${name}\``).join(', ')} to it.` : '';
  return { severity: 'info', file, message: `This file exists, and was left as it is.${cure}` };
}
