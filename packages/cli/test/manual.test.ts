import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { expect, test } from 'vitest';
import { examples } from '../../core/test/examples.js';
import {
  buildSite,
  createSite,
  settings,
  temporaryFolder,
  writeFiles,
} from '../../core/test/site.js';
import { spawned } from './command.js';

const checkout = fileURLToPath(new URL('../../..', import.meta.url));
const read = (file) => fs.readFileSync(path.join(checkout, file), 'utf8');
const pages = fs.readdirSync(path.join(checkout, 'docs')).filter((name) => name.endsWith('.md'));

test("the README's article, query and template make the page beside them", async () => {
  const files = [...read('README.md').matchAll(/^`(\S+)`\n\n```\w+\n(.*?)^```/gms)];
  const site = await buildSite(Object.fromEntries(files.map(([, name, text]) => [name, text])));
  expect(site.messages).toEqual([]);
  expect(site.page('/').texts('main :is(h1, .summary-title, time, .summary-text)')).toEqual([
    'From the kitchen',
    'Tea, properly',
    'Warm the pot first.',
    'January 9, 2026',
  ]);
});

test('the steps of "Getting started" publish an article, and move it', () => {
  const [root, remote] = [temporaryFolder(), temporaryFolder()];
  const git = (cwd, ...args) => String(execFileSync('git', args, { cwd }));
  git(remote, 'init', '-q', '--bare');
  git(root, 'init', '-q');
  git(root, 'remote', 'add', 'origin', remote);
  git(root, 'config', 'user.name', 'Test');
  git(root, 'config', 'user.email', 'test@example.org');

  const lines = examples('start', 'sh').join('').split('\n');
  for (const line of lines.filter((one) => /^stampwork (?!dev)/.test(one))) {
    const [, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
    const { code, out, err } = spawned(root, args);
    expect(code, `${line}\n${err}`).toBe(0);
    if (args[0] !== 'new') continue;
    expect([out]).toEqual(examples('start', 'text'));
    writeFiles(root, {
      'site/queries.json': examples('start', 'json')[0],
      'site/pages/recipes/index.html': examples('start', 'html')[0],
    });
  }
  expect(fs.readFileSync(`${root}/build/recipes/index.html`, 'utf8')).toContain(
    '>Tea, properly</a>',
  );
  expect(git(remote, 'log', '--all', '--name-only')).toContain('site/urls.json');
  expect(fs.existsSync(`${root}/content/2026/01/09/01-tea/article.md`)).toBe(true);
});

const jsonExamples = [
  'articles',
  'deploying',
  'lint',
  'queries',
  'settings',
  'theme',
  'urls',
].flatMap((page) => examples(page, 'json').map((text, index) => [page, index + 1, text]));

test.each(jsonExamples)('%s.md: JSON example %i is accepted', async (page, _number, text) => {
  const value = JSON.parse(text);
  let files = { 'site/site.json': settings(value) };
  if (page === 'lint') files = { 'site/prose-lint.json': text };
  else if (value.version)
    files = { 'site/urls.json': text, 'content/post.md': '---\naliases: [/first/]\n---\n' };
  else if (value.featured || value.backlinks) files = { 'site/queries.json': text };
  const site = await buildSite({ 'content/ar/a.md': 'Text.', ...files });
  expect(site.messages).toEqual([]);
});

test('the example of a snapshot test passes', () => {
  const root = createSite({
    'site.test.js': examples('plugins', 'js').find((code) => code.includes('vitest')),
  });
  fs.mkdirSync(`${root}/node_modules`);
  fs.symlinkSync(checkout, `${root}/node_modules/stampwork`, 'junction');
  fs.symlinkSync(
    fs.realpathSync(`${checkout}/node_modules/vitest`),
    `${root}/node_modules/vitest`,
    'junction',
  );
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--update'], {
    cwd: root,
  });
  expect(fs.readFileSync(`${root}/snapshots/home.html`, 'utf8')).toContain(
    '<title>Example</title>',
  );
});

test.each(['README.md', ...pages.map((name) => `docs/${name}`)])(
  'the links in %s lead somewhere',
  (file) => {
    const prose = (name) => read(name).replace(/^(`{3,}).*?^\1$/gms, '');
    const links = prose(file)
      .replace(/(`+).*?\1/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
    const broken = [...links].filter(([, target, id]) => {
      const name = target ? path.join(path.dirname(file), target) : file;
      if (!fs.existsSync(path.join(checkout, name))) return true;
      return id && ![...prose(name).matchAll(/^#+ (.*)/gm)].some(([, title]) => slug(title) === id);
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);
