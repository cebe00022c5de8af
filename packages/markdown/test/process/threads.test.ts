import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { buildByCommand } from '../../../core/test/bundle.js';
import { createSite, markdown, writeFiles } from '../../../core/test/site.js';

const longPost = `${'word '.repeat(100)}\n\n`.repeat(200);

function posts(length, fields, body) {
  return Object.fromEntries(
    Array.from({ length }, (_, index) => [`content/p${index}.md`, markdown(fields, body)]),
  );
}

const profileOf = async (root) => (await buildByCommand(root, ['--profile'])).profile;

test('many short posts need no thread', async () => {
  const { workers, parsers } = await profileOf(createSite(posts(100, {}, 'Text.')));
  expect([workers, parsers]).toEqual([0, { satteri: 100 }]);
});

test('a few long posts get a thread, and one more post needs not even the native parser', async () => {
  const root = createSite(posts(8, {}, longPost));
  expect((await profileOf(root)).workers).toBe(Math.min(1, availableParallelism() - 1));
  writeFiles(root, { 'content/short.md': 'Text.' });
  const { workers, parsers } = await profileOf(root);
  expect([workers, parsers]).toEqual([0, { 'remark-parse (too little text to load satteri)': 1 }]);
});

test('a thread that was started for posts that turn out to be drafts lets the command end', async () => {
  const root = createSite(posts(8, { status: 'draft' }, longPost));
  expect((await profileOf(root)).workers).toBe(0);
});
