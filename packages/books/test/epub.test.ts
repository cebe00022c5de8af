import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { article, createSite, markdown, settings, writeFiles } from '../../core/test/site.js';
import { basics, makeEpub, picture } from './book.js';

const metadata = (book, name) =>
  [...book.text('package.opf').matchAll(new RegExp(`${name}"?[^>]*>([^<]+)<`, 'g'))].map(
    ([, value]) => value,
  );

test('a book has a title page, nested contents, and a chapter for each article', async () => {
  const book = await makeEpub({
    ...basics('## Water\n\n### Heat\n\n#### Too deep\n\n## Leaves', 'Text.'),
    'site/site.json': settings({ author: 'The Kitchen' }),
  });
  expect(book.out).toMatch(/^Wrote .*book\.epub: “Basics”, 2 chapters, \d+ kB\.\n$/);
  expect(book.page('title-page').texts('h1, p')).toEqual([
    'The Kitchen',
    'Basics',
    'Example',
    'https://example.org/',
    '2026',
  ]);
  const contents = book.page('contents');
  expect(contents.texts('#contents > ol > li > a')).toEqual(['Part 1', 'Part 2']);
  expect(contents.texts('#contents li li > a')).toEqual(['Water', 'Heat', 'Leaves']);
  expect(contents.values('#contents li li li a', 'href')).toEqual([
    'chapter-1.xhtml#chapter-1--heat',
  ]);
  expect(book.page('chapter-2').texts('h1, p')).toEqual(['Part 2', 'January 2, 2026', 'Text.']);
});

test('the archive starts with its media type, uncompressed', async () => {
  const { bytes } = await makeEpub(basics('Text.'));
  expect(bytes.toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip');
  expect(Buffer.from(unzipSync(bytes)['META-INF/container.xml']).toString()).toContain(
    '<rootfile full-path="EPUB/package.opf"',
  );
});

test('the same input gives the same bytes, in any folder, zone and year', async () => {
  const files = {
    ...basics('![A](a.webp) $x$'),
    'content/a.webp': await picture().webp().toBuffer(),
  };
  const first = await makeEpub(files);
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2040-01-01') });
  try {
    expect((await makeEpub(files)).bytes.equals(first.bytes)).toBe(true);
    expect((await makeEpub(first.root)).bytes.equals(first.bytes)).toBe(true);
  } finally {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  }
});

test('a book keeps its identifier as it grows, and is dated by its latest change', async () => {
  const short = await makeEpub(basics('One.'));
  const long = await makeEpub(basics('One.', 'Two.'), '--series', 'basics', '--title', 'More');
  const other = await makeEpub(short.root, 'all-published-posts');
  expect(metadata(long, '<dc:identifier')).toEqual(metadata(short, '<dc:identifier'));
  expect(metadata(other, '<dc:identifier')).not.toEqual(metadata(short, '<dc:identifier'));
  expect(metadata(long, '<dc:title')).toEqual(['More']);
  expect(metadata(long, 'dcterms:modified')).toEqual(['2026-01-02T00:00:00Z']);
});

test('each chapter has the language and the direction of its text', async () => {
  const book = await makeEpub({
    ...basics('مرحبا'),
    'content/b.md': article({ date: '2026-02-01', series: 'Basics', lang: 'de' }),
    'site/site.json': settings({ language: 'ar', words: { Contents: 'المحتويات' } }),
  });
  expect(book.text('package.opf')).toContain('page-progression-direction="rtl"');
  expect(metadata(book, '<dc:language')).toEqual(['ar', 'de']);
  expect(book.text('chapter-1.xhtml')).toContain('lang="ar" xml:lang="ar" dir="rtl"');
  expect(book.text('chapter-2.xhtml')).toContain('lang="de" xml:lang="de" dir="ltr"');
  expect(book.page('contents').texts('h1')).toEqual(['المحتويات']);
});

test('a book of several authors names each above their chapter', async () => {
  const part = (day, author) => article({ date: `2026-01-0${day}`, series: 'Basics', author });
  const book = await makeEpub({
    'content/a.md': part(1, 'Guest'),
    'content/b.md': part(2, 'Host'),
    'content/c.md': part(3, 'Host'),
  });
  expect(metadata(book, '<dc:creator')).toEqual(['Host', 'Guest']);
  expect(book.page('chapter-1').texts('.chapter-details span')).toEqual([
    'Guest',
    'January 1, 2026',
  ]);
});

test('it claims only the accessibility that it has', async () => {
  const image = { 'content/a.png': await picture().png().toBuffer() };
  const described = await makeEpub({ ...basics('![A teal field](a.png) $x$'), ...image });
  const bare = await makeEpub({ ...basics('![](a.png)'), ...image });
  const always = ['tableOfContents', 'structuralNavigation', 'readingOrder'];
  expect(metadata(described, 'accessibilityFeature')).toEqual([
    ...always,
    'alternativeText',
    'MathML',
  ]);
  expect(metadata(described, 'accessModeSufficient')).toEqual(['textual']);
  expect(metadata(bare, 'accessibilityFeature')).toEqual(always);
  expect(metadata(bare, 'accessModeSufficient')).toEqual(['textual,visual']);
});

test('a cover comes first', async () => {
  const root = createSite({ ...basics('Text.'), 'cover.webp': await picture().webp().toBuffer() });
  const book = await makeEpub(root, '--series', 'Basics', '--cover', path.join(root, 'cover.webp'));
  expect(book.text('package.opf')).toMatch(/<manifest><item id="file-1" href="cover\.xhtml"/);
  expect(book.text('package.opf')).toMatch(/media-type="image\/jpeg" properties="cover-image"/);
  expect(book.page('cover').values('img', 'alt')).toEqual(['Basics']);
});

test('a section is read from its own text on, with the sections in it as parts', async () => {
  const book = await makeEpub(
    {
      'content/guide/_index.md': markdown({ title: 'Guide' }, 'Welcome.'),
      'content/guide/start.md': markdown({ title: 'Start', weight: 1 }),
      'content/guide/tea/_index.md': markdown({ title: 'Tea', weight: 2 }, ''),
      'content/guide/tea/green.md': markdown({ title: 'Green' }),
      'content/guide/draft.md': markdown({ status: 'draft' }),
    },
    ...['--section', 'content/guide/'],
  );
  expect(book.page('contents').texts('#contents a')).toEqual(['Guide', 'Start', 'Tea', 'Green']);
  expect(book.page('contents').texts('#contents li li li a')).toEqual(['Green']);
});

test("a site's own files replace the theme's", async () => {
  const root = createSite(basics('Text.'));
  writeFiles(root, {
    'site/site.json': settings({ words: { Chapter: 'Lesson' } }),
    'site/book/chapter.html': `<p><span data-translate>Chapter</span> <span data-field="chapterNumber"></span>
      of <i data-field="book.title"></i></p><h1 data-field="title"></h1><p data-field="series"></p>
      <template data-field="body"></template>`,
    'site/book/custom.css': 'body { color: teal }',
    'site/book/fonts/a b.woff2': 'wOF2',
    'site/book/title-page.html': '<img src="logo.png" alt="Logo">',
    'site/book/logo.png': await picture().png().toBuffer(),
    'site/book/notes.txt': 'Private',
  });
  const book = await makeEpub(root);
  expect(book.page('chapter-1').texts('h1, p')).toEqual([
    'Lesson 1 of Basics',
    'Part 1',
    'Basics',
    'Text.',
  ]);
  expect(book.page('title-page').values('img', 'src')).toEqual(['theme/logo.png']);
  expect(book.text('theme/custom.css')).toBe('body { color: teal }');
  expect(book.text('package.opf')).toContain(
    'href="theme/fonts/a%20b.woff2" media-type="font/woff2"',
  );
  expect(book.allText()).not.toContain('Private');
});
