import rehypeAssetUrls, * as api from '@stampwork/rehype-asset-urls';
import fc from 'fast-check';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';

function run(value, base = '/post/', data = {}) {
  return unified()
    .use(rehypeParse, { fragment: true })
    .use(rehypeAssetUrls, { base })
    .use(rehypeStringify)
    .processSync({ value, data });
}

function resolve(src, base = '/post/') {
  const image = { type: 'element', tagName: 'img', properties: { src }, children: [] };
  const file = new VFile();
  rehypeAssetUrls({ base })({ type: 'root', children: [image] }, file);
  return { url: image.properties.src, path: file.data.assetUrls[0]?.path };
}

test('exports only its public API', () => {
  expect(Object.keys(api).sort()).toEqual(['default', 'rewriteUrls']);
});

test.each([
  ['a.png', '/post/a.png', '/post/a.png'],
  ['../../../a.png', '/a.png', '/a.png'],
  ['my cat.png', '/post/my%20cat.png', '/post/my cat.png'],
  ['my%20cat.png', '/post/my%20cat.png', '/post/my cat.png'],
  ['50%.png', '/post/50%25.png', '/post/50%.png'],
  ['50%25.png', '/post/50%25.png', '/post/50%.png'],
  ['100%face.png', '/post/100%25face.png', '/post/100%face.png'],
  ['é.png', '/post/%C3%A9.png', '/post/é.png'],
  ['a.svg#icon', '/post/a.svg#icon', '/post/a.svg'],
  ['a.png?v=2%#b%', '/post/a.png?v=2%#b%', '/post/a.png'],
  ['?v=2', '/post/?v=2', '/post/'],
  ['/about/', '/about/', '/about/'],
  ['..//host/a', '/.//host/a', '//host/a'],
])('`%s` becomes `%s`', (written, url, path) => {
  expect(resolve(written)).toEqual({ url, path });
});

test.each(['https://example.org/a b', '//example.org', '\\\\example.org', 'data:,a', '#part', ''])(
  '`%s` stays, and names no file',
  (url) => {
    expect(resolve(url)).toEqual({ url, path: undefined });
  },
);

test.each([
  '<a href="@" ping="@ @"></a>',
  '<img src="@" srcset="@ 1x, @ 2x">',
  '<video src="@" poster="@"><source src="@" srcset="@"><track src="@"></video>',
  '<object data="@"></object><embed src="@"><iframe src="@"></iframe>',
  '<blockquote cite="@"></blockquote>',
  '<form action="@"><button formaction="@"></button></form>',
  '<link href="@" imagesrcset="@ 2x"><script src="@"></script>',
  '<svg><use href="@"></use><image xlink:href="@"></image><feImage href="@"></feImage></svg>',
  '<template><template><img src="@"></template></template>',
])('rewrites every URL of %s', (html) => {
  expect(String(run(html.replaceAll('@', 'a.png')))).toBe(html.replaceAll('@', '/post/a.png'));
});

test('leaves attributes that hold no URL', () => {
  const html = '<div data="a" title="a.png"></div><img alt="a.png" data-src="a.png">';
  expect(String(run(html))).toBe(html);
});

test('a full base gives full URLs', () => {
  expect(resolve('a.png', 'https://example.org/blog/post/')).toEqual({
    url: 'https://example.org/blog/post/a.png',
    path: '/blog/post/a.png',
  });
  expect(resolve('/a.png', 'https://example.org/blog/').url).toBe('https://example.org/a.png');
});

test("a file's base wins over the option", () => {
  expect(String(run('<img src="a">', '/post/', { assetBase: '/b/' }))).toBe('<img src="/b/a">');
});

test('refuses a relative base', () => {
  expect(() => run('', 'post/')).toThrow('Cannot resolve against `post/`');
});

test('reports what it finds, with places', () => {
  const file = run('<a href="#top"></a><a href="https://example.org"></a>\n<img srcset="a b">');
  expect(file.data.assetUrls).toMatchObject([
    { original: '#top', url: '#top', path: undefined, tagName: 'a', attribute: 'href' },
    { original: 'a', url: '/post/a', attribute: 'srcset', place: { start: { line: 2 } } },
  ]);
});

describe('rewriteUrls', () => {
  test.each([
    ['a', 'href', ' a$&b ', ' <a$&b> '],
    ['IMG', 'SRCSET', 'a 1x,b,c 2x, d,', '<a> 1x,<b,c> 2x, <d>,'],
    ['img', 'srcset', 'data:image/png;base64,AA 1x', '<data:image/png;base64,AA> 1x'],
    ['feimage', 'xlink:href', 'a', '<a>'],
    ['img', 'alt', 'a', 'a'],
    ['div', 'data', 'a', 'a'],
    ['a', 'constructor', 'a', 'a'],
  ])('<%s %s="%s">', (tagName, attribute, value, expected) => {
    expect(api.rewriteUrls(tagName, attribute, value, (url) => `<${url}>`)).toBe(expected);
  });
});

describe('for any input', () => {
  const seeded = { seed: 7, numRuns: 1000 };
  const unit = fc.constantFrom(...'ab/.%?#:, \\\té日😀', '..', '%20', '%2e', '%C3', '%A9');
  const url = fc.string({ unit });

  test('resolving twice changes nothing', () => {
    fc.assert(
      fc.property(url, (written) => {
        const once = resolve(written);
        expect(resolve(once.url)).toEqual(once);
      }),
      seeded,
    );
  });

  test('a local URL stays on its host, and means the same on any page', () => {
    fc.assert(
      fc.property(url, (written) => {
        const { url, path } = resolve(written);
        fc.pre(path !== undefined);
        const seen = new URL(url, 'https://example.org/some/list/');
        expect([seen.host, decodeURIComponent(seen.pathname)]).toEqual(['example.org', path]);
      }),
      seeded,
    );
  });

  test('an encoded name leads back to its file', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (name) => {
        expect(resolve(`${encodeURIComponent(name)}.png`).path).toBe(`/post/${name}.png`);
      }),
      seeded,
    );
  });

  test('a rewrite that changes nothing keeps every byte of a srcset', () => {
    fc.assert(
      fc.property(url, (value) => {
        expect(api.rewriteUrls('img', 'srcset', value, (same) => same)).toBe(value);
      }),
      seeded,
    );
  });
});
