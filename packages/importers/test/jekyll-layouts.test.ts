import { expect, test } from 'vitest';
import { jekyllSite, page } from './jekyll-site.js';

test('a title that the layout showed stays above the headings of the body', async () => {
  const site = await jekyllSite('', {
    '_layouts/titled.html': '<h1>{{ page.title }}</h1>{{ content }}',
    '_layouts/bare.html': '<title>{{ page.title }}</title>{{ content }}',
    'a.md': page('title: Tea\nlayout: titled', '# Leaves\n\nWater\n-----\n\n<h1>Cups</h1>'),
    'b.md': page('title: Tea\nlayout: titled', '# Tea!\n\n## Leaves'),
    'c.md': page('title: Home\nlayout: bare', '# Welcome'),
  });
  expect(site.body('a.md')).toBe('## Leaves\n\n### Water\n\n<h2>Cups</h2>\n');
  expect(site.page('/a.html').texts('h1')).toEqual(['Tea']);
  expect(site.body('b.md')).toBe('# Tea!\n\n## Leaves\n');
  expect(site.body('c.md')).toBe('# Welcome\n');
});

test('a description, picture and player that the layout showed are still shown', async () => {
  const talk = (id) =>
    page(`layout: talk\ndescription: On tea\nvideo: {id: ${id}}\ncover: /cup.png`);
  const site = await jekyllSite('', {
    '_layouts/talk.html': `<img src="/logo.png"><p>{{ page.description }}</p>
      <img src="{{ page.cover }}" alt="Cover">
      <iframe src="https://example.com/embed/{{ page.video.id }}"></iframe>{{ content }}`,
    'a.md': talk('First1'),
    'b.md': talk('Second2'),
  });
  const second = site.page('/b.html');
  expect(second.texts('.subtitle')).toEqual(['On tea']);
  expect(second.values('.prose [src]', 'src')).toEqual([
    '/cup.png',
    'https://example.com/embed/Second2',
  ]);
});

test('a layout that redirects gives an alias', async () => {
  const site = await jekyllSite('', {
    '_layouts/moved.html': '<meta http-equiv="refresh" content="0; url={{ page.to }}">',
    'old.md': page('layout: moved\nto: /new.html', ''),
    'new.md': page('title: New'),
  });
  expect(site.file('content/new.md')).toBe(page('title: New\naliases:\n  - /old.html'));
});

test('a page that is all in its layout keeps that text, and an empty page stays empty', async () => {
  const site = await jekyllSite('', {
    '_data/team.yml': '[Ada, Grace]',
    '_layouts/team.html': '<nav>Menu</nav><p>{{ site.data.team | join: " and " }}</p>',
    '_layouts/plain.html': '<p>Share this</p>{{ content }}',
    'team.md': page('layout: team', ''),
    'empty.md': page('layout: plain', ''),
    'full.md': page('layout: plain'),
  });
  expect(site.body('team.md').trim()).toBe('Ada and Grace');
  expect(site.body('empty.md').trim()).toBe('');
});
