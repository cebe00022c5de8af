import {
  type Described,
  errorsIn,
  explain,
  openSite,
  type QueryOptions,
  runQuery,
} from '@stampwork/authoring';
import { count } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, withReportOptions } from '../options.js';
import { print, printJson, printProblems, printTable } from '../terminal.js';

type Options = QueryOptions & CommonOptions & { drafts?: boolean };

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<name>', 'a query, a taxonomy, data/NAME, or the URL of a list or feed')
    .option('--why <file|url>', 'say what left this article out')
    .option('--page <file|url>', 'the page that shows it, for a query such as `related`')
    .option('--language <code>', "the language (default: the site's own)")
    .option('--drafts', 'include drafts, as the preview does')
    .action(async (name: string, options: Options) => {
      const site = await openSite({ root: options.root, drafts: options.drafts });
      // They may be why an article, or the query itself, is missing.
      const errors = errorsIn(site.problems);
      printProblems(errors);
      if (errors.length > 0) process.exitCode = 1;

      if (options.why !== undefined) {
        const explained = await explain(name, options.why, options, site);
        if (options.json) return printJson(explained);
        const { file, position, reason } = explained;
        return print(
          position
            ? `${file} is result ${position} of \`${name}\`.`
            : `${file} is not in \`${name}\`: ${reason}.`,
        );
      }
      const results = await runQuery(name, options, site);
      if (options.json) return printJson(results);
      printTable(results.flatMap(toRows));
      print(`${count(results.length, results[0]?.items ? 'group' : 'result')}.`);
    });
}

/** A group's row is followed by those of its items, whose titles are indented. */
function toRows(result: Described): string[][] {
  const { title, items } = result;
  if (!items) return [toRow(result)];
  const heading = toRow({ ...result, title: `${title || '(the rest)'} (${items.length})` });
  return [
    heading,
    ...items.map(toRow).map((row) => row.map((cell, index) => (index === 2 ? `  ${cell}` : cell))),
  ];
}

function toRow({ date = '', url = '', title, value }: Described): string[] {
  const isTable = typeof value === 'object' && value !== null;
  const cells = isTable ? Object.values(value).map(toCell) : [title || '(untitled)'];
  return [date.slice(0, 10), url, ...cells];
}

/** A value of a row of data, on one short line. */
function toCell(value: unknown): string {
  const text = (typeof value === 'string' ? value : JSON.stringify(value)).replace(/\s+/g, ' ');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}
