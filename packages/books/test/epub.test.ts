import path from 'node:path';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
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

test.each(['IMG_0001.png', '-'])('the alt `%s` is no description', async (alt) => {
  const image = { 'content/a.png': await picture().png().toBuffer() };
  const book = await makeEpub({ ...basics(`![${alt}](a.png)`), ...image });
  expect(metadata(book, 'accessibilityFeature')).not.toContain('alternativeText');
});

const spin = '@keyframes spin { to { opacity: 0 } }';
test.each([
  ['still images', 'none', '![A](a.png) <svg><circle r="4"/></svg>', {}],
  ['a GIF', 'unknown', '![A](a.gif)', {}],
  ['an animated PNG', 'unknown', '![A](moving.png)', {}],
  ['a drawing with an animation', 'unknown', `<svg><style>${spin}</style></svg>`, {}],
  ['a drawing with a GIF', 'unknown', '<svg><image href="data:image/gif;base64,R0lG"/></svg>', {}],
  ['styles with an animation', 'unknown', 'Text.', { 'site/book/custom.css': spin }],
  ["a theme's animated drawing", 'unknown', 'Text.', { 'site/book/a.svg': '<svg><set/></svg>' }],
])('the hazard of %s is `%s`', async (_, hazard, body, files) => {
  const png = await picture().png().toBuffer();
  // Its length, its name, one frame that loops for ever, and its checksum.
  const chunk = Buffer.from('000000086163544c0000000100000000b42de9a0', 'hex');
  const book = await makeEpub({
    ...basics(body),
    ...files,
    'content/a.png': png,
    'content/moving.png': Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]),
    'content/a.gif': await picture().gif().toBuffer(),
  });
  expect(metadata(book, 'accessibilityHazard')).toEqual([hazard]);
});

test('no image has more pixels than Apple Books takes, and an animation keeps its frames', async () => {
  const frames = ['teal', 'red'].map((colour) => picture(2400, 2400, colour).png().toBuffer());
  const animation = sharp(await Promise.all(frames), { join: { animated: true } });
  const turned = picture(5000, 1500).withMetadata({ orientation: 6 });
  const book = await makeEpub({
    ...basics('![A](tall.png) ![B](turned.jpg) ![C](moving.gif)'),
    'content/tall.png': await picture(1600, 5000).png().toBuffer(),
    'content/turned.jpg': await turned.jpeg().toBuffer(),
    'content/moving.gif': await animation.gif({ effort: 1 }).toBuffer(),
    'site/book/paper.jpg': await picture(3000, 2000).jpeg().toBuffer(),
  });
  const images = [...book.images, book.files['EPUB/theme/paper.jpg']];
  const found = await Promise.all(images.map((bytes) => sharp(bytes).metadata()));
  expect(
    found
      .map(
        ({ format, width, height, pages = 1 }) =>
          `${format} ${pages} ${(width / height).toFixed(2)}`,
      )
      .sort(),
  ).toEqual(['gif 2 1.00', 'jpeg 1 0.30', 'jpeg 1 1.50', 'png 1 0.32']);
  for (const { width, height } of found) {
    expect(width * height).toBeLessThanOrEqual(5_600_000);
    expect(width * height).toBeGreaterThan(5_500_000);
  }
});

test.each([
  ['<div style="page-break-after: always"></div>', '<div style="page-break-after:always"></div>'],
  ['<p style="break-before: page; top: 0">A</p>', '<p style="break-before:page">A</p>'],
  ['<p style="break-inside: avoid">A</p>', '<p style="break-inside:avoid">A</p>'],
  [
    '<div>A<br style="page-break-before: always">B</div>',
    '<div>A<span class="block" style="page-break-before:always"></span>B</div>',
  ],
  [
    '<div style="page-break-after: always; visibility: hidden">Break here</div>',
    '<span class="block" style="page-break-after:always"></span>',
  ],
])('the page break of %s is kept', async (body, kept) => {
  expect((await makeEpub(basics(body))).page('chapter-1').body()).toBe(kept);
});

test('invisible text is left out, and its cell stays', async () => {
  const hidden = 'style="visibility: HIDDEN">SECRET';
  const book = await makeEpub(basics(`<table><tr><td ${hidden}<td>A <b ${hidden}</b></table>`));
  expect(book.page('chapter-1').texts('td')).toEqual(['', 'A']);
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

test.each([
  ['guide', 'Guide', ['Start', 'Green', 'Black', 'Assam']],
  ['guide/tea', 'Example', ['Green', 'Black', 'Assam']],
])(
  'the section `%s`, whose own text is a draft, gives its published pages',
  async (path, title, chapters) => {
    const draft = markdown({ title: 'SECRET', summary: 'SECRET', status: 'draft' }, 'SECRET');
    const book = await makeEpub(
      {
        'content/guide/_index.md': draft,
        'content/guide/start.md': markdown({ title: 'Start', weight: 1 }),
        'content/guide/tea/_index.md': draft,
        'content/guide/tea/next.md': draft,
        'content/guide/tea/green.md': markdown({ title: 'Green', weight: 2 }),
        'content/guide/tea/black/_index.md': markdown({ title: 'Black', weight: 3 }),
        'content/guide/tea/black/assam.md': markdown({ title: 'Assam' }),
      },
      ...['--section', path],
    );
    expect(book.page('contents').texts('#contents a')).toEqual(chapters);
    expect(metadata(book, '<dc:title')).toEqual([title]);
    expect(book.allText()).not.toContain('SECRET');
  },
);

test("a site's own files replace the theme's", async () => {
  const root = createSite(basics('Text.'));
  writeFiles(root, {
    'site/site.json': settings({ words: { Chapter: 'Lesson' } }),
    'site/book/chapter.html': `<p><span data-translate>Chapter</span> <span data-field="chapterNumber"></span>
      of <i data-field="book.title"></i></p><h1 data-field="title"></h1><p data-field="series"></p>
      <p data-translate data-format="Chapter {chapterNumber}: {wordCount:# word|# words}"></p>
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
    'Lesson 1: 1 word',
    'Text.',
  ]);
  expect(book.page('title-page').values('img', 'src')).toEqual(['theme/logo.png']);
  expect(book.text('theme/custom.css')).toBe('body { color: teal }');
  expect(book.text('package.opf')).toContain(
    'href="theme/fonts/a%20b.woff2" media-type="font/woff2"',
  );
  expect(book.allText()).not.toContain('Private');
});
