import path from 'node:path';
import { discoverSite, indexSite, openFields, openSession, renderSite } from '@stampwork/core';
import { expect, test } from 'vitest';
import { createScheduler } from '../src/scheduler.js';
import { examples } from './examples.js';
import { createSite, markdown, writeFiles } from './site.js';

test("the manual's producer needs nothing else to be served and cached", async () => {
  const post = (text) => markdown({ date: '2026-01-01' }, text);
  const root = createSite({
    'count.ts': examples('architecture', 'ts')[0],
    'content/a.md': post('One two.'),
    'content/b.md': post('One.'),
  });
  const { createCountProducer } = await import(path.join(root, 'count.ts'));

  /** Gives the files whose producer ran. */
  async function build() {
    const session = openSession({ root });
    const index = await indexSite(discoverSite(session, []), session, []);
    const { site } = openFields(await renderSite(index, session, []));
    const scheduler = createScheduler(site, [createCountProducer(site)]);
    const written = {};
    const output = {
      keep: () => true,
      put: (file, { content }) => void Object.assign(written, { [file]: content }),
    };
    const routes = site.allRoutes([]).all.filter(({ type }) => type === 'count');
    await scheduler.update(routes, 'stamp', output, []);
    scheduler.save();
    session.cache.save({ prune: true });
    return written;
  }

  expect(await build()).toEqual({ 'a/words.txt': '2', 'b/words.txt': '1' });
  expect(await build()).toEqual({});
  writeFiles(root, { 'content/b.md': post('One two three.') });
  expect(await build()).toEqual({ 'b/words.txt': '3' });
});
