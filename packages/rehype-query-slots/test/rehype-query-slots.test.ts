import * as api from '@stampwork/rehype-query-slots';
import { describe, expect, test, vi } from 'vitest';
import { base, faults, link, stamp } from './stamp.js';

test('the exports', () => {
  expect(Object.keys(api).sort()).toEqual(['createStamper', 'default']);
});

describe('slots', () => {
  test('a view is stamped once for each result', () => {
    expect(stamp('<template data-query="posts" data-view="link">None</template>')).toBe(
      '<a href="/one/">One</a>\n<a href="/two/">Two</a>',
    );
  });

  test('a slot without results shows its own content', () => {
    expect(stamp('<template data-query="none" data-view="link"><p>None</p></template>')).toBe(
      '<p>None</p>',
    );
  });

  test('a plain template is left alone, with all that is in it', () => {
    const inert = '<template id="row"><template data-query="posts"></template></template>';
    expect(stamp(inert)).toBe(inert);
  });

  test('stamped content is not scanned for slots', () => {
    const inner = { type: 'element', tagName: 'b', properties: { dataField: 'x' }, children: [] };
    const views = { article: () => ({ type: 'root', children: [inner] }) };
    expect(
      stamp('<template data-query="one" data-wrap="article"></template>', {
        queries: { one: [{}] },
        views,
      }),
    ).toBe('<article class="article-entry"><b data-field="x"></b></article>');
  });

  test('`data-omit-empty` drops a wrapper with nothing stamped in it', () => {
    const section = (query) =>
      `<section data-omit-empty><h2>All</h2><template data-query="${query}" data-view="link"></template></section>`;
    expect(stamp(section('none'))).toBe('');
    expect(stamp(section('posts'))).toMatch(/^<section><h2>All<\/h2><a /);
  });

  test('a view may name itself', () => {
    const menu =
      '<li><b data-field="title"></b><ul data-omit-empty><template data-field="children" data-view="menu"></template></ul></li>';
    const queries = { top: [{ title: 'a', children: [{ title: 'b', children: [] }] }] };
    expect(
      stamp('<template data-query="top" data-view="menu"></template>', {
        queries,
        views: { menu },
      }),
    ).toBe('<li><b>a</b><ul><li><b>b</b></li></ul></li>');
  });

  test('a view that never stops naming itself is an error', () => {
    const loop = '<template data-query="posts" data-view="loop"></template>';
    expect(() => stamp(loop, { views: { loop } })).toThrow('200 deep: loop → loop');
  });
});

describe('fields', () => {
  test('values stay text', () => {
    const page = { title: '"</b><script>&' };
    expect(stamp('<b data-field-title="title" data-field="title"></b>', {}, page)).toBe(
      '<b title="&#x22;</b><script>&#x26;">"&#x3C;/b>&#x3C;script>&#x26;</b>',
    );
  });

  test('an element with an empty field goes, with its line; zero and `alt` are not empty', () => {
    const template =
      '<p>\n<b data-field="a"></b>\n<i data-field="n"></i>\n<img data-field-src="n" data-field-alt="a">\n</p>';
    expect(stamp(template, {}, { n: 0 })).toBe('<p>\n<i>0</i>\n<img src="0" alt="">\n</p>');
  });

  test('inherited properties are no fields', () => {
    expect(stamp('<b data-field="constructor"></b>')).toBe('');
  });

  test('a script URL is not made a link', () => {
    expect(stamp(link, {}, { title: 'x', url: ' java\tscript:alert(1)' })).toBe('<a>x</a>');
  });

  test('an attribute is built from parts', () => {
    const image = '<img data-format-src="/{day:yyyy/MMM/d}/{name}">';
    expect(stamp(image, {}, { day: '2024-11-04', name: 'a.png' })).toBe(
      '<img src="/2024/Nov/4/a.png">',
    );
    expect(() => stamp(image, {}, { day: '2024-02-30', name: 'a.png' })).toThrow('is not a date');
  });

  test('markup loses its links inside a link', () => {
    const children = [{ type: 'text', value: 'x' }];
    const inner = { type: 'element', tagName: 'a', properties: { href: '/in/' }, children };
    const page = { url: '/out/', title: { type: 'root', children: [inner] } };
    expect(stamp(link, {}, page)).toBe('<a href="/out/">x</a>');
  });

  test('a field cannot become code', () => {
    expect(faults('<b data-field-onclick="x"></b><script data-field="x"></script>')).toHaveLength(
      2,
    );
  });

  test('a link in a `<nav>` to the page or its section is current', () => {
    const nav = '<nav><a href="/">a</a><a href="/b/">b</a><a href="/b/c/">c</a></nav>';
    expect(stamp(nav, {}, { url: '/b/c/' })).toBe(
      '<nav><a href="/">a</a><a href="/b/" aria-current="true">b</a><a href="/b/c/" aria-current="page">c</a></nav>',
    );
  });
});

describe('partials', () => {
  test('a layout takes named and unnamed content', () => {
    const layout =
      '<!doctype html><html><head><template data-outlet="head"></template></head><body><slot></slot><slot name="end">End</slot></body></html>';
    const page =
      '<template data-partial="layout"><template slot="head"><title>T</title></template><p>Hi</p></template>';
    expect(stamp(page, { partials: { layout } })).toBe(
      '<!doctype html><html><head><title>T</title></head><body><p>Hi</p>End</body></html>',
    );
  });

  test('a partial inside its own content is no cycle', () => {
    const page =
      '<template data-define="box"><div><slot></slot></div></template><template data-partial="box"><template data-partial="box">x</template></template>';
    expect(stamp(page)).toBe('<div><div>x</div></div>');
  });

  test('a cycle prints its chain', () => {
    const partials = {
      a: '<template data-partial="b"></template>',
      b: { path: 'b.html', value: '\n<template data-partial="a"></template>' },
    };
    expect(faults('<template data-partial="a"></template>', { partials })).toEqual([
      'b.html:2:1 Partials include one another: a → b → a. Remove one of these `data-partial`s.',
    ]);
  });

  test('expansion is bounded', () => {
    const twice = (n) => `<template data-partial="p${n}"></template>`.repeat(2);
    const partials = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [`p${n}`, twice(n + 1)]),
    );
    expect(faults(twice(0), { partials: { ...partials, p40: 'x' } })).toEqual([
      expect.stringContaining('more than 10000 times'),
    ]);
  });

  test('one that does not depend on the page is stamped once', () => {
    const field = vi.fn((item, name) => item[name]);
    const partials = { recent: '<template data-query="posts" data-view="link"></template>' };
    const page = api
      .createStamper({ ...base, partials, field })
      .toHtml('<h1 data-field="title"></h1><template data-partial="recent"></template>');
    page({ title: 'A' });
    field.mockClear();
    expect(page({ title: 'B' })).toMatch(/^<h1>B<\/h1><a href="\/one\/">One/);
    expect(field).toHaveBeenCalledTimes(1);
  });
});

test('every unknown name is reported with its place', () => {
  expect(
    faults(
      '<template data-query="x" data-view="y"></template>\n<template data-partial="z"></template>',
    ),
  ).toEqual([':1:1 Unknown query `x`.', ':1:1 Unknown view `y`.', ':2:1 Unknown partial `z`.']);
});

test('a field that asks for the page is read again for each page', () => {
  const field = (item, name, _as, page) =>
    name === 'title' ? item.title + page().mark : item[name];
  const stamp = api
    .createStamper({ ...base, field })
    .toHtml('<template data-query="posts" data-view="link"></template>');
  expect([stamp({ mark: '!' }), stamp({ mark: '?' })]).toEqual([
    '<a href="/one/">One!</a>\n<a href="/two/">Two!</a>',
    '<a href="/one/">One?</a>\n<a href="/two/">Two?</a>',
  ]);
});
