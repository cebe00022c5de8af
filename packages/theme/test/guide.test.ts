import fs from 'node:fs';
import { expect, test } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import { buildAt, markdown, settings, temporaryFolder, writeFiles } from '../../core/test/site.js';
import { repository } from './sites.js';

const guide = fs.readFileSync(`${repository}/docs/writing-a-theme.md`, 'utf8');

/** The files of each step of the guide, by path. */
const steps = guide.split(/^## /m).map((step) => {
  const files = step.matchAll(/^`(plain\/\S+)`\n\n```\w+\n(.*?)^```/gms);
  return Object.fromEntries([...files].map(([, name, text]) => [name, text]));
});

const content = {
  'content/a.md': markdown({ title: 'A', date: '2024-03-01', tags: ['tea', 'pots'] }, 'Warm it.'),
  'content/b.md': markdown({ title: 'B', date: '2024-01-09' }),
  'content/c.md': markdown({ title: 'C', date: '2023-12-31' }),
  'content/notes/about.md': '# About',
};

async function follow() {
  const root = temporaryFolder();
  writeFiles(root, content);
  fs.mkdirSync(`${root}/plain`);
  expect((await stampwork(root, 'init', '--theme', 'plain')).code).toBe(0);
  let site = await buildAt(root, { strict: true });
  for (const files of steps) {
    site = await site.rebuild(files);
    expect(site.messages, Object.keys(files).join()).toEqual([]);
  }
  return site;
}

test('the site builds after each step, and ends as the guide says', async () => {
  const site = await follow();
  expect(steps.flatMap(Object.keys)).toHaveLength(guide.match(/^```(?!sh)\w/gm).length);
  expect(site.page('/').texts('main :is(h2, a, time)').join()).toBe(
    '2024 (2 posts),A,Mar 1,B,Jan 9,2023 (1 post),C,Dec 31',
  );
  expect(site.page('/a/').texts('main :is(h1, p)')).toEqual([
    'Mar 1, 2024 · 2 words',
    'A',
    'Warm it.',
    'Tags: tea, pots',
    'Thanks for reading.',
  ]);
  expect(site.page('/notes/about/').texts('article > *')).toEqual(['About']);
  expect(site.page('/notes/').texts('main :is(h2, a)')).toEqual(['About']);
  expect(site.page('/tags/').texts('.here, main li')).toEqual(['Tags', 'pots 1', 'tea 1']);
  expect(site.page('/404.html').texts('.top')).toHaveLength(1);
});

test('the theme works as a package, with options and words of the site', async () => {
  const { root, rebuild } = await follow();
  fs.mkdirSync(`${root}/node_modules`);
  fs.renameSync(`${root}/plain`, `${root}/node_modules/stampwork-theme-plain`);
  const site = await rebuild({
    'site/data/plain.yaml': 'farewell: Tschüss.',
    'site/site.json': settings({
      theme: 'stampwork-theme-plain',
      language: 'de',
      words: { 'MMM d, yyyy': 'do MMMM yyyy', '# word|# words': '# Wort|# Wörter' },
    }),
  });
  expect(site.messages).toEqual([]);
  expect(site.page('/a/').texts('.byline, .farewell')).toEqual([
    '1. März 2024 · 2 Wörter',
    'Tschüss.',
  ]);
});
