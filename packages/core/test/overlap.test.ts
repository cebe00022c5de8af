import path from 'node:path';
import { openCache } from '@stampwork/cache';
import { openOutput } from '@stampwork/output';
import { expect, test, vi } from 'vitest';
import { article, buildAt, buildSite, createSite, writeFiles } from './site.js';

const post = 'content/2026/01/01/01-post/article.md';
const files = { [post]: article({}, 'Public words.') };
const withdrawn = { [post]: article({ status: 'draft' }, 'Secret words.') };
const allText = (site) => Object.values(site.files()).join();

/** Starts a build, and lets it go on only when it has had to wait for the output folder. */
async function startWaiting(root, options = {}) {
  const onProgress = vi.fn();
  const done = buildAt(root, { ...options, onProgress });
  await vi.waitFor(() =>
    expect(onProgress).toHaveBeenCalledWith({ stage: 'waiting for another build' }),
  );
  return { done };
}

const holdOutput = (root) =>
  openOutput({ root, out: path.join(root, 'build'), cache: openCache(undefined, '') });

test('two builds at once take turns, and do not mix', async () => {
  const root = createSite(files);
  const holder = await holdOutput(root);
  const urls = ['https://a.example/', 'https://b.example/'];
  const builds = await Promise.all(urls.map((baseUrl) => startWaiting(root, { baseUrl })));
  await holder.discard();
  const results = await Promise.all(builds.map(({ done }) => done));
  expect(results).toMatchObject([{ ok: true }, { ok: true }]);
  const baseUrl = urls.find((url) => results[0].text('/robots.txt').includes(url));
  expect(results[0].files()).toEqual((await buildSite(files, { baseUrl })).files());
});

test('a post that becomes a draft while a build waits is not published', async () => {
  const root = createSite(files);
  const holder = await holdOutput(root);
  const { done } = await startWaiting(root);
  writeFiles(root, withdrawn);
  await holder.discard();
  const site = await done;
  expect(site).toMatchObject({ ok: true, articles: 0 });
  expect(allText(site)).not.toContain('Secret');
});

test.for(['discover', 'index', 'render', 'compile', 'stamp', 'write'])(
  'a status and its body go together when the file is saved just before `%s`',
  async (moment) => {
    for (const isCached of [false, true]) {
      const root = createSite(files);
      // This leaves the frontmatter in the cache, and the body to be read again.
      if (isCached) await buildAt(root).then(() => writeFiles(root, { '.stampwork/bodies': null }));
      const save = vi.fn(() => writeFiles(root, withdrawn));
      const onProgress = ({ stage }) => stage === moment && !save.mock.calls.length && save();
      const site = await buildAt(root, { onProgress });
      expect(save).toHaveBeenCalledOnce();
      expect(site.ok).toBe(true);
      expect(allText(site)).not.toContain('Secret');
      expect(allText(site).includes('Public words')).toBe(site.articles === 1);
    }
  },
);
