import { listUrls, openSite, recordLiveUrls, retireUrls } from '@stampwork/authoring';
import { count } from '@stampwork/problems';
import { ledgerFile } from '@stampwork/routes';
import type { Command } from 'commander';
import { type CommonOptions, withReportOptions } from '../options.js';
import { print, printJson, printTable } from '../terminal.js';

export function define(command: Command): void {
  withReportOptions(
    command.command('list').description('show each URL that is live or on record'),
  ).action(async ({ root, json }: CommonOptions) => {
    const list = listUrls(await openSite({ root }));
    if (json) return printJson(list);
    printTable(list.map(({ state, kind, url }) => [state, kind, url]));
  });

  withReportOptions(
    command.command('record').description(`add the live URLs to ${ledgerFile}`),
  ).action(async ({ root, json }: CommonOptions) => {
    const { recorded, vanished } = await recordLiveUrls(await openSite({ root }));
    if (json) return printJson({ recorded, vanished });
    print(`Recorded ${count(recorded.length, 'new URL')} in ${ledgerFile}.`);
    for (const url of vanished) {
      print(`${url} no longer answers. Add it as an alias, or retire it.`);
    }
  });

  withReportOptions(command.command('retire').description('give up URLs that no longer answer'))
    .argument('<urls...>', 'URLs that are on record')
    .action(async (typed: string[], { root, json }: CommonOptions) => {
      const retired = await retireUrls(typed, await openSite({ root }));
      if (json) return printJson({ retired });
      for (const url of retired) print(`Retired ${url}`);
      if (retired.length === 0) print('Retired already.');
    });
}
