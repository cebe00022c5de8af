import { type Found, findText, openSite } from '@stampwork/authoring';
import { count } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, oneLine, withReportOptions } from '../options.js';
import { print, printJson } from '../terminal.js';

const shown = 3;

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<text>', 'a word, or a phrase in quotes', oneLine)
    .action(async (text: string, { root, json }: CommonOptions) => {
      const found = findText(text, (await openSite({ root })).index);
      if (json) return printJson(found);
      for (const one of found) print(describe(one));
      print(
        found.length > 0
          ? `Found in ${count(new Set(found.map(({ file }) => file)).size, 'file')}.`
          : `No file holds \`${text}\`.`,
      );
    });
}

function describe({ title, url, status, file, matches }: Found): string {
  const lines = matches
    .slice(0, shown)
    .map(({ line, column, text }) => `${file}:${line}:${column}: ${text}`);
  const heading = status ? `${title || 'Untitled note'} (${status}) ${url}` : title;
  if (matches.length === 0) lines.push(`${file}`);
  if (matches.length > shown) lines.push(`and ${count(matches.length - shown, 'more line')}`);
  return `${[heading, ...lines].join('\n  ')}\n`;
}
