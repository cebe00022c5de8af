import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { printLedger, recordUrls } from '@stampwork/routes';
import { expect, test } from 'vitest';
import { buildSite, feedIds, indexSite, readFiles } from './site.js';

// A site as the first release had it, with the ledger which that release recorded, the files which
// it wrote (apart from the search index) and the ids in its feeds. Never change any of these.
const fixture = fileURLToPath(new URL('fixtures/first-release/', import.meta.url));
const linesOf = (name) =>
  fs
    .readFileSync(fixture + name, 'utf8')
    .trimEnd()
    .split('\n');
const sources = Object.keys(readFiles(fixture)).filter((name) => /^(content|site)\//.test(name));
const files = {
  ...Object.fromEntries(sources.map((name) => [name, fs.readFileSync(fixture + name)])),
  'site/urls.json': fs.readFileSync(`${fixture}urls.json.txt`),
};

function publishedBy(site) {
  const paths = Object.keys(site.files()).filter((name) => !/^(pagefind\/|\.)/.test(name));
  const urls = paths.map((name) => `/${name}`);
  const feeds = urls.filter((url) => /(feed|atom)\.(xml|json)$/.test(url));
  return { urls, ids: feeds.flatMap((url) => feedIds(site, url).map((id) => `${url} ${id}`)) };
}

test('a site of the first release keeps its URLs and feed ids, also once its ledger is upgraded', async () => {
  const expected = { urls: linesOf('files.txt'), ids: linesOf('feed-ids.txt') };
  const site = await buildSite(files, { strict: true });
  expect(site.messages).toEqual([]);
  expect(publishedBy(site)).toEqual(expected);

  const { routes, ledger, settings } = indexSite(files);
  const upgraded = printLedger(recordUrls(routes, ledger, settings));
  expect(publishedBy(await site.rebuild({ 'site/urls.json': upgraded }))).toEqual(expected);
});
