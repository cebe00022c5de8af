import { listUrls, openSite, record, retire, saveLedger } from '@stampwork/authoring';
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
    const site = await openSite({ root });
    const change = record(site);
    saveLedger(change, site);
    const vanished = listUrls(site).flatMap(({ state, url }) => (state === 'vanished' ? url : []));
    if (json) return printJson({ recorded: change.urls, vanished });
    print(`Recorded ${count(change.urls.length, 'new URL')} in ${ledgerFile}.`);
    for (const url of vanished) {
      print(`${url} no longer answers. Add it as an alias, or retire it.`);
    }
  });

  withReportOptions(command.command('retire').description('give up URLs that no longer answer'))
    .argument('<urls...>', 'URLs that are on record')
    .action(async (typed: string[], { root, json }: CommonOptions) => {
      const site = await openSite({ root });
      const change = retire(typed, site);
      saveLedger(change, site);
      if (json) return printJson({ retired: change.urls });
      for (const url of change.urls) print(`Retired ${url}`);
      if (change.urls.length === 0) print('Retired already.');
    });
}
