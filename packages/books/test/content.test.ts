import sharp from 'sharp';
import { expect, test } from 'vitest';
import { markdown, settings } from '../../core/test/site.js';
import { basics, makeEpub, picture } from './book.js';

test('links between chapters stay in the book, and all others are full URLs', async () => {
  const book = await makeEpub({
    ...basics(
      `[a](part-2.md) [b](part-2.md#café) [[Part 2#Tea]] [d](https://example.org/blog/part-2/#tea)
[e](/old/) [f](part-2.md#nothing) [g](about.md#me) [h](notes.pdf) [i](https://other.example/a|b)`,
    ),
    'content/part-2.md': markdown(
      { title: 'Part 2', date: '2026-02-01', series: 'Basics', aliases: ['/old/'] },
      '## Tea\n\n## Café',
    ),
    'content/about.md': 'Text.',
    'content/notes.pdf': 'Notes',
    'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
  });
  const [tea, cafe] = book.page('chapter-2').values('h2', 'id');
  expect(book.page('chapter-1').values('a', 'href')).toEqual([
    ...['chapter-2', cafe, tea, tea, 'chapter-2', 'chapter-2'].map((id) => `chapter-2.xhtml#${id}`),
    'https://example.org/blog/about/#me',
    'https://example.org/blog/notes.pdf',
    'https://other.example/a%7Cb',
  ]);
});

test('a footnote is an aside that a reading system can pop up', async () => {
  const { page } = await makeEpub(basics('Tea[^a] and more tea[^a].\n\n[^a]: Green.'));
  const chapter = page('chapter-1');
  const [id] = chapter.values('aside[role=doc-footnote]', 'id');
  expect(chapter.values('aside, sup a', 'epub:type')).toEqual(['noteref', 'noteref', 'footnote']);
  expect(chapter.values('sup a', 'href')).toEqual(Array(2).fill(`chapter-1.xhtml#${id}`));
  expect(chapter.texts('aside')).toEqual(['1. Green.']);
  expect(chapter.texts('h2')).toEqual([]);
});

test('the terms that a book uses form its glossary', async () => {
  const { page } = await makeEpub({
    ...basics('{{Term|tea|Teas}}'),
    'site/glossary.yaml': 'tea: "Leaves in a {{Term|pot}}."\npot: A vessel.\nunused: Nothing.',
  });
  expect(page('glossary').texts('dt, dd')).toEqual(['pot', 'A vessel.', 'tea', 'Leaves in a pot.']);
  expect(page('chapter-1').values('a.term', 'href')).toEqual([
    `glossary.xhtml#${page('glossary').values('dt', 'id')[1]}`,
  ]);
  expect(page('contents').texts('#contents a')).toEqual(['Part 1', 'Glossary']);
});

test('folds are open', async () => {
  const { page } = await makeEpub(
    basics('> [!TIP]- Hint\n> Warm it.\n\n@@Fold: More\n\nThe rest.'),
  );
  expect(page('chapter-1').texts('details, summary')).toEqual([]);
  expect(page('chapter-1').texts('.fold > *')).toEqual(['Hint', 'Warm it.', 'More', 'The rest.']);
});

test('frames, players and remote images become links', async () => {
  const { page } = await makeEpub({
    ...basics(`<iframe src="https://www.youtube.com/embed/abcdefghijk?rel=0" title="Brewing"></iframe>

<video><source src="pour.mp4">Your browser is too old.</video>
<script src="https://gist.github.com/a/1.js"></script>

![A pot](https://other.example/pot.png)`),
    'content/pour.mp4': 'Film',
  });
  expect(page('chapter-1').texts('.chapter > :not(.chapter-header) a')).toEqual([
    'Embedded content: Brewing',
    'Video: pour.mp4',
    'Embedded content: gist.github.com',
    'Image: A pot',
  ]);
  expect(page('chapter-1').values('a', 'href')).toEqual([
    'https://www.youtube.com/watch?v=abcdefghijk',
    'https://example.org/pour.mp4',
    'https://gist.github.com/a/1',
    'https://other.example/pot.png',
  ]);
});

test('what is left out, and has no address to link to, is reported', async () => {
  const { err } = await makeEpub(
    basics(`<script>draw()</script>

<iframe srcdoc="Text"></iframe>

<svg><image href="https://other.example/a.png"/></svg>`),
  );
  expect(err.match(/part-1\.md:\d+:\d+: \w+/g)).toEqual([
    'part-1.md:7:1: info',
    'part-1.md:9:1: warning',
    'part-1.md:11:6: warning',
  ]);
});

test("the site's plugins have their turn", async () => {
  const { page } = await makeEpub({
    ...basics('Text.'),
    'site/plugins.mjs': `export default { rehypePlugins: [() => (tree) => {
      tree.children.push({ type: 'raw', value: '<p class=added>By a <b>plugin' });
    }] };`,
  });
  expect(page('chapter-1').texts('.added, .added b')).toEqual(['By a plugin', 'plugin']);
});

test('code is highlighted, and formulas are MathML', async () => {
  const book = await makeEpub(basics('```js\nlet a;\n```\n\n$x^2$'));
  expect(book.page('chapter-1').texts('.token.keyword')).toEqual(['let']);
  expect(book.text('chapter-1.xhtml')).toContain(
    '<math xmlns="http://www.w3.org/1998/Math/MathML" alttext="x^2"><msup><mi>x</mi>',
  );
  expect(book.text('package.opf')).toContain('properties="mathml"');
});

test("headings stand below the chapter's title, which is shown once", async () => {
  const { page } = await makeEpub(basics('# Part *1*\n\n### A', '# A\n\n### B\n\n# C'));
  expect(page('chapter-1').texts('h1')).toEqual(['Part 1']);
  expect(page('chapter-1').texts('h1 em, h2')).toEqual(['1', 'A']);
  expect(page('chapter-2').texts('h1')).toEqual(['Part 2']);
  expect(page('chapter-2').texts('h2')).toEqual(['A', 'C']);
  expect(page('chapter-2').texts('h3')).toEqual(['B']);
});

test('images are upright, of a fitting size and format, and there once', async () => {
  const small = await picture().png().toBuffer();
  const book = await makeEpub({
    ...basics('![](a.png) ![](wide.webp) ![](turned.jpg)', '![](https://example.org/assets/b.png)'),
    'content/a.png': small,
    'site/assets/b.png': small,
    'content/wide.webp': await picture(3200, 20).webp().toBuffer(),
    'content/turned.jpg': await picture().withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  });
  const found = await Promise.all(book.images.map((bytes) => sharp(bytes).metadata()));
  expect(found.map(({ format, width, height }) => `${format} ${width}×${height}`).sort()).toEqual([
    'jpeg 1600×10',
    'jpeg 20×40',
    'png 40×20',
  ]);
  expect(book.page('chapter-2').texts('img')).toHaveLength(1);
});

test('two images that have one URL from the page are each their own', async () => {
  const { page } = await makeEpub({
    'content/a/b/p.md': markdown(
      { url: '/page/', date: '2026-01-01', series: 'Basics' },
      '![](../x.png) ![](../../x.png)',
    ),
    'content/a/x.png': await picture(4).png().toBuffer(),
    'content/x.png': await picture(5).png().toBuffer(),
  });
  expect(new Set(page('chapter-1').values('img', 'src')).size).toBe(2);
});

test('an image that cannot be shown leaves its text, with a warning', async () => {
  const book = await makeEpub({
    ...basics('![A pot](a.png) ![A cup](/b.png)'),
    'content/a.png': 'No',
  });
  expect(book.page('chapter-1').texts('.chapter > p')).toEqual(['A pot A cup']);
  expect(book.err).toMatch(/part-1\.md:7:1: warning: The image `\/a\.png` is left out.*damaged/);
  expect(book.err).toMatch(
    /part-1\.md:7:17: warning: The image `\/b\.png` is left out.*no such file/,
  );
});

test('a book holds no position, no draft and no comment', async () => {
  const xmp = '<rdf:RDF><rdf:Description exif:GPSLatitude="secret"/></rdf:RDF>';
  const photo = (colour) => picture(40, 20, colour).withXmp(xmp).jpeg().toBuffer();
  const book = await makeEpub({
    ...basics(`Public %%secret%% <!-- secret --> <span hidden>secret</span> [soon](draft.md)

%% ![[private.png]] %%

![](photo.jpg) ![](drawing.svg) ![](data:image/jpeg;base64,${(await photo('red')).toString('base64')})`),
    'content/draft.md': markdown({ status: 'draft', series: 'Basics', slug: 'secret' }, 'secret'),
    'content/private.png': await picture().png().toBuffer(),
    'content/photo.jpg': await photo('teal'),
    'content/drawing.svg': `<svg><!-- secret --><metadata>secret</metadata>
      <image href="data:image/jpeg;base64,${(await photo('blue')).toString('base64')}"/></svg>`,
  });
  const inDrawing = Buffer.from(/base64,([^"]+)/.exec(book.allText())[1], 'base64');
  expect((await photo('teal')).includes('secret')).toBe(true);
  expect(book.images).toHaveLength(3);
  expect(book.allText() + inDrawing).not.toContain('secret');
  expect(book.page('chapter-1').values('a', 'href')).toEqual([undefined]);
});
