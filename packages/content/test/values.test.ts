import { createDateReader } from '@stampwork/files';
import { expect, onTestFinished, test, vi } from 'vitest';
import { indexPost, indexSite, settings } from '../../routes/test/site.js';

test.each(['2024', '0x1F', '1.10', '1e3', 'no', 'true', 'null', '2024-03-01'])(
  '`title: %s` is the text as typed',
  (text) => {
    expect(indexPost(`title: ${text}`).title.text).toBe(text);
    expect(indexPost(`# The comment calls for the full parser.\ntitle: ${text}`).title.text).toBe(
      text,
    );
  },
);

test('keys and statuses may have capitals', () => {
  expect(indexPost('Title: A\nStatus: Published\nDescription: B')).toMatchObject({
    title: { text: 'A' },
    summary: { text: 'B' },
    status: 'published',
  });
});

test.each([
  ['draft: "false"', true],
  ['draft: no', true],
  ['draft: yes', false],
  ['draft: "True"', false],
  ['draft: true\nstatus: published', false],
])('`%s` is live: %s', (line, live) => {
  expect(indexPost(line)).toMatchObject({ live, messages: [] });
});

test.each([
  ['status: publshed', 'Unknown status `publshed`. Did you mean `published`?', false],
  ['draft: maybe', '`draft` cannot be `maybe`. Write `true` or `false`.', false],
  [
    'draft: {toString: a}',
    '`draft` must be text, not a list or a table. Put it in double quotes.',
    false,
  ],
  [
    'publishAt: soon',
    '`soon` is not a date. Write it as `2024-03-01` or `2024-03-01 14:30 +01:00`.',
    false,
  ],
  [
    'date: 03/04/2024',
    '`03/04/2024` is ambiguous: 3 April or 4 March. Write it as YYYY-MM-DD.',
    true,
  ],
  ['weight: heavy', '`weight` cannot be `heavy`. Write a number, such as `10`.', true],
  ['title: [a]', '`title` must be text, not a list or a table. Put it in double quotes.', true],
])('`%s` is an error', (line, message, live) => {
  expect(indexPost(`a: b\n${line}`)).toMatchObject({
    live,
    messages: [`content/a.md:3:1: error: ${message}`],
  });
});

test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])(
  'dates are as written on a machine in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => vi.unstubAllEnvs());
    const read = createDateReader('UTC');
    const first = { year: 2024, month: 3, day: 1 };
    for (const text of [
      '2024-03-01',
      '2024/03/01',
      '1 March 2024',
      'March 1, 2024',
      'Fri, 1st Mar 2024',
    ])
      expect(read(text)).toEqual({ ...first, iso: '2024-03-01', time: Date.UTC(2024, 2, 1) });
    expect(indexPost('date: 2024-03-01 23:30:00 -0800').date).toEqual({
      ...first,
      iso: '2024-03-01T23:30:00-08:00',
      time: Date.UTC(2024, 2, 2, 7, 30),
    });
  },
);

test.each([
  ['2024-01-01 12:00', '2024-01-01T12:00:00+01:00'],
  ['2024-03-31 03:30', '2024-03-31T03:30:00+02:00'],
  ['2024-03-31 01:30', '2024-03-31T01:30:00+01:00'],
  ['2024-03-01T10:00:00.123Z', '2024-03-01T10:00:00Z'],
  ['March 1, 2024 at 12:05 am', '2024-03-01T00:05:00+01:00'],
  ['2024-03-01 10:00:00 -0500 EST', '2024-03-01T10:00:00-05:00'],
  ['25/12/2024', '2024-12-25'],
  ['12/25/2024', '2024-12-25'],
])('in Berlin, `%s` is %s', (text, iso) => {
  expect(createDateReader('Europe/Berlin')(text).iso).toBe(iso);
});

test.each([
  '2023-02-29',
  '2024-13-01',
  '2024-03-01 24:30',
  '2024-03-01 10:00 CST',
  '2024-03-01 10:00 +99',
  '2024',
  '1 Smarch 2024',
])('`%s` is not a date', (text) =>
  expect(() => createDateReader('UTC')(text)).toThrow(`\`${text}\` is not a date.`),
);

test('TOML dates keep their day, and take the zone of the site', () => {
  const site = indexSite({
    'site/site.json': settings({ timeZone: 'Asia/Tokyo' }),
    'content/a.md': '+++\ndate = 2024-03-01T23:30:00-08:00\nupdated = 2024-03-02T10:00:00\n+++\n',
    'content/b.md': '+++\ndate = 2024-03-01\n+++\n',
  });
  expect(site.entries.map(({ date, updated }) => [date.iso, updated?.iso])).toEqual([
    ['2024-03-01T23:30:00-08:00', '2024-03-02T10:00:00+09:00'],
    ['2024-03-01', undefined],
  ]);
});

test.each([
  ['```\n# Code\n```\n<!--\n# Hidden\n-->\n## The *real* one ##', 'The real one'],
  ['Underlined\n===', 'Underlined'],
  ['No heading.', 'My first post'],
])('a missing title in %j is %s', (body, title) => {
  expect(indexSite({ 'content/my-first_post.md': body }).entries[0].title.text).toBe(title);
});

test('a title holds inline Markdown, but no HTML and no script link', () => {
  const { title } = indexPost('title: "1. **a** <b> [c](javascript:x) [d](/e)"');
  expect(title.text).toBe('1. a <b> c d');
  expect(title.nodes.filter(({ type }) => type !== 'text')).toMatchObject([
    { type: 'strong' },
    { type: 'link', url: '/e' },
  ]);
});

test('a summary is one line, and keeps typographic spaces', () => {
  expect(indexPost('summary: "a \\n b\\u00a0c"').summary.text).toBe('a b\u00a0c');
});
