import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { compareLook, describeLook } from '@stampwork/importers';
import { expect, onTestFinished, test } from 'vitest';
import { createSite, markdown } from '../../../core/test/site.js';
import { folderWith } from '../folder.js';

const text = 'Warm the pot first, and do not let the water boil for long.';
const page = (body, head = '') =>
  `<!doctype html><html lang="en"><head><meta name="viewport" content="width=device-width"><title>T</title><link rel="stylesheet" href="/old.css">${head}</head><body>${body}</body></html>`;
const css = 'p { color: maroon; font: 20px serif; text-align: center }';

/** Compares old files with a site whose posts are their text, in the old style. */
function compare(old, names, options = {}) {
  const root = createSite({
    'site/templates/article.html': page('<template data-query="article-page"></template>'),
    'site/static/old.css': css,
    ...Object.fromEntries(
      names.map((name) => [
        `content/${name}.md`,
        markdown({ title: name, date: '2020-03-03', url: `/${name}/` }, text),
      ]),
    ),
  });
  return compareLook({ root, old: folderWith({ 'old.css': css, ...old }), pages: 20, ...options });
}

test('scores what a reader would see, at both widths, and shows the worst pairs', async () => {
  const styled = (rules) => page(`<p>${text}</p>`, `<style>${rules}</style>`);
  const posts = {
    same: page(`<p>${text}</p><p hidden>No one sees this.</p>`),
    coloured: styled('p { color: navy }'),
    narrow: styled('@media (max-width: 500px) { p { font-size: 12px } }'),
    lower: styled('p { margin-top: 1000px }'),
    longer: page(`<p>${text}</p><p>${text}</p>`),
    blank: page(`<p style="opacity: 0">${text}</p>`),
    moved: '<!doctype html><meta http-equiv="refresh" content="0; url=/same/">',
  };
  const look = await compare(
    {
      ...Object.fromEntries(
        Object.entries(posts).map(([name, html]) => [`${name}/index.html`, html]),
      ),
      'index.html': page('<p>All the old posts</p>'),
    },
    Object.keys(posts),
  );

  const scores = look.pages.map(({ url, desktop, phone }) => [
    url,
    [desktop, phone].map(Math.round),
  ]);
  expect(Object.fromEntries(scores)).toEqual({
    '/': [0, 0],
    '/same/': [100, 100],
    '/coloured/': [0, 0],
    '/narrow/': [100, 0],
    // Of 15 words and signs, only the first has another distance from what is above it.
    '/lower/': [93, 93],
    '/longer/': [67, 67],
  });
  expect(describeLook(look)).toMatch(
    /Not scored: 1 old page .*`\/blank\/`.*posts +5 of 6 +72 +52\nhome +1 of 1 +0 +0\n/s,
  );

  const html = readFileSync(look.file, 'utf8');
  expect(html.match(/(?<=<h2>)\S+/g).slice(-3)).toEqual(['/longer/', '/lower/', '/same/']);
  expect(html.match(/<img src="data:image\/jpeg;base64,[^"]{500}/g)).toHaveLength(24);
});

test('runs no script and asks no host, but serves what names the site in full', async () => {
  const asked = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const host = `http://127.0.0.1:${server.address().port}`;
  const old = page(
    `<p>${text}</p><script>document.body.append('Added by a script')</script>`,
    `<link rel="stylesheet" href="${host}/fonts.css">`,
  ).replace('"/old.css"', '"http://example.org/old.css?v=2"');

  const look = await compare({ 'a/index.html': old, 'b/index.html': old }, ['a', 'b'], {
    pages: 1,
  });
  expect(look.kinds).toEqual([{ kind: 'posts', pages: 1, total: 2, desktop: 100, phone: 100 }]);
  expect(look.problems).toMatchObject([{ message: expect.stringContaining(`${host}/fonts.css`) }]);
  expect(asked).toEqual([]);
});

test('says what is wrong if no page is shared, or there is no browser', async () => {
  const old = { 'other/index.html': page(text), 'more/index.html': page(text) };
  await expect(compare(old, ['a'])).rejects.toThrow('has a page at its URL');
  await expect(compare(old, ['a'], { browser: 'no-such-browser' })).rejects.toThrow(
    'is not a program',
  );
});
