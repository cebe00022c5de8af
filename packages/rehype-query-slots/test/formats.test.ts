import { runInNewContext } from 'node:vm';
import { createStamper } from '@stampwork/rehype-query-slots';
import { describe, expect, test } from 'vitest';
import { faults, stamp } from './stamp.js';

const text = (format, page, language?) =>
  stamp(`<template data-format="${format}"></template>`, { language }, page);

describe('content', () => {
  test('what a format inserts stays text', () => {
    const title = { type: 'root', children: [{ type: 'text', value: '<b>{x}' }] };
    expect(stamp('<p data-format="<i>{title} {n}">Sample</p>', {}, { title, n: 0 })).toBe(
      '<p>&#x3C;i>&#x3C;b>{x} 0</p>',
    );
  });

  test('an empty part drops the element, or shows what a `<template>` holds', () => {
    expect(
      stamp('<p data-format="by {a}"></p><template data-format="by {a}">Anon</template>'),
    ).toBe('Anon');
  });

  test.each([
    '<p data-format="MMM d">Own</p>',
    '<p data-format="{&#x22;digits&#x22;: 2}">Own</p>',
    '<template data-format="long"><p>Own</p></template>',
  ])('%s is left alone', (html) => expect(stamp(html)).toBe(html));

  test.each([
    ['{count posts', 'one pair of braces'],
    ['{{title}}', 'one pair of braces'],
    ['{:yyyy}', 'names no field'],
    ['{day:YYYY}', '`YYYY` is no part of a date'],
    ['{day:ddd}', '`ddd` is no part of a date'],
    ['{day:d de MMMM}', 'put other letters in quotes'],
    ["{day:MMM 'yy}", 'A quote is not closed'],
    ['{day:2006-01-02}', 'names no part of a date'],
    ['{n:none|one|many}', 'In `en`, give one for each of `one|other`'],
  ])('%s is an error', (format, reason) => {
    const html = `\n<p data-format="${format}"></p>`;
    expect(() => stamp(html)).toThrow(reason);
    expect(faults(html)).toEqual([expect.stringMatching(/^:2:1 /)]);
  });
});

describe('optional parts', () => {
  test('they keep their element, and leave off an attribute that is then empty', () => {
    const html =
      '<a data-format-class="card {kind?}" data-field-href="url?" data-format="{day?:yyyy}"></a>';
    expect(stamp(html)).toBe('<a class="card"></a>');
    expect(stamp(html, {}, { kind: 'note', url: '/a/', day: '2024-03-01' })).toBe(
      '<a class="card note" href="/a/">2024</a>',
    );
  });

  test('a key that ends in `?` is still read', () => {
    expect(text('{Vegan?}', { 'Vegan?': 'yes', Vegan: 'no' })).toBe('yes');
  });
});

describe('dates', () => {
  const day = '2024-03-01T15:05:09+09:00';

  test.each([
    ['en', 'EEEE EEE yyyy yy MMMM MMM MM M dd d', 'Friday Fri 2024 24 March Mar 03 3 01 1'],
    ['en', 'HH H hh h mm ss a ha', '15 15 03 3 05 09 PM 3PM'],
    ['en', "do 'of' MMM ''yy, h 'o''clock'", "1st of Mar '24, 3 o'clock"],
    ['en', 'yyyy-MM-ddTHH:mm', '2024-03-01T15:05'],
    ['de', 'EEEE, do MMMM', 'Freitag, 1. März'],
    ['fr', 'do MMMM', '1er mars'],
    ['es', "do 'de' MMMM", '1 de marzo'],
    ['ru', 'd MMMM', '1 марта'],
    ['ru', 'MMMM', 'март'],
    ['ja', 'yyyy年MMMMdo ah時', '2024年3月1日 午後3時'],
    ['th', 'yyyy', '2024'],
    ['qaa', 'MMMM do', 'March 1st'],
  ])('in %s, %s', (language, pattern, expected) => {
    expect(text(`{day:${pattern}}`, { day }, language)).toBe(expected);
  });

  test.each([
    ['2024-03-02', '2nd 12:00 AM'],
    ['2024-03-11 12:30', '11th 12:30 PM'],
    ['2024-03-23 3:05 pm', '23rd 3:05 PM'],
    [new Date('2024-03-31T23:59Z'), '31st 11:59 PM'],
  ])('%s', (value, expected) => expect(text('{d:do h:mm a}', { d: value })).toBe(expected));

  test.each([
    ['2024-03-01T15:05:09.5-06:30', '-06:30 -0630'],
    ['2024-03-01 15:05 +01', '+01:00 +0100'],
    ['2024-03-01T15:05Z', '+00:00 +0000'],
    ['2024-03-01', '+00:00 +0000'],
  ])('the offset of %s', (d, expected) => expect(text('{d:xxx xx}', { d })).toBe(expected));

  test.each([
    ['yyyy/archive', '2024/archive'],
    ["MMM 'yy", "Mar '24"],
    ['yyyy#MM|dd', '2024#03|01'],
  ])('in an attribute, the other text of %s stays', (pattern, expected) => {
    const html = createStamper().toHtml(`<b data-format-title="{day:${pattern}}"></b>`)({ day });
    expect(html).toBe(`<b title="${expected}"></b>`);
  });
});

describe('plurals', () => {
  test.each([
    ['en', '# post|# posts', [0, 1, 1200, '1.5'], '0 posts, 1 post, 1,200 posts, 1.5 posts'],
    ['fr', '# jour|# jours', [0, 2], '0 jour, 2 jours'],
    ['ru', 'one|few|many|other', [21, 3, 11, 1.5], 'one, few, many, other'],
    ['ru', 'one|few|many', [21, 3, 11], 'one, few, many'],
    [
      'ar',
      'zero|one|two|few|many|other',
      [0, 1, 2, 3, 11, 100],
      'zero, one, two, few, many, other',
    ],
    ['ru', '# post|# posts', [1, 21], '1 post, 21 posts'],
    ['ja', '# post|# posts', [1, 2], '1 post, 2 posts'],
    ['de', '#', [1200], '1.200'],
    ['en', 'Tag|Tags', [['a'], ['a', 'b']], 'Tag, Tags'],
  ])('in %s, %s', (language, forms, numbers, expected) => {
    expect(numbers.map((n) => text(`{n:${forms}}`, { n }, language)).join(', ')).toBe(expected);
  });

  test('a word is no number', () => {
    expect(() => text('{n:# post|# posts}', { n: 'many' })).toThrow('`many` is not a number');
  });
});

test('a separator stands only between the results that are shown', () => {
  const page = { tags: [{ title: 'a', url: '/a/' }, { title: 'b' }, { title: 'c', url: '/c/' }] };
  const slot = (view) => `<template data-field="tags" ${view} data-separator=" < "></template>`;
  expect(stamp(slot('data-view="link"'), {}, page)).toBe(
    '<a href="/a/">a</a> &#x3C; <a href="/c/">c</a>',
  );
  expect(stamp(slot(''), {}, page)).toBe('a &#x3C; b &#x3C; c');
});

describe('`data-current-class`', () => {
  test('it follows the page, through views', () => {
    const stampPage = createStamper({
      queries: { menu: [{ url: '/a/' }, { url: '/b/' }] },
      views: {
        item: '<li class="item" data-current-class="on"><template data-field="self" data-view="link"></template></li>',
        link: '<a data-field-href="url"></a>',
      },
      field: (item, name) => (name === 'self' ? item : item[name]),
    }).toHtml('<template data-query="menu" data-view="item" data-separator=""></template>');
    expect(['/a/', '/b/c/'].map((url) => stampPage({ url }))).toEqual([
      '<li class="item on"><a href="/a/"></a></li><li class="item"><a href="/b/"></a></li>',
      '<li class="item"><a href="/a/"></a></li><li class="item on"><a href="/b/"></a></li>',
    ]);
  });

  test('inside a link, it goes by that link', () => {
    const link = (href) => `<a href="${href}"><b data-current-class="on"></b></a>`;
    const stampPage = createStamper().toHtml(link('/a/') + link('/b/'));
    expect(['/a/', '/b/'].map((url) => stampPage({ url }))).toEqual([
      '<a href="/a/"><b class="on"></b></a><a href="/b/"><b></b></a>',
      '<a href="/a/"><b></b></a><a href="/b/"><b class="on"></b></a>',
    ]);
  });

  test('it joins a class from a field, and ignores a link that is dropped', () => {
    const html =
      '<a href="/a/" data-field-class="kind" data-current-class="on"></a><p data-current-class="on"><a href="/a/" data-field="none"></a></p>';
    expect(stamp(html, {}, { url: '/a/', kind: 'x' })).toBe(
      '<a href="/a/" class="x on"></a><p></p>',
    );
  });
});

describe('scripts', () => {
  const codeOf = (source, page) =>
    /^<script>(.*)<\/script>$/s.exec(
      stamp(`<script data-fill-strings>${source}</script>`, {}, page),
    )[1];

  test.each([
    'Tea & "cake", it\'s `hot`\\',
    'Ending a </script> or <!-- comment */\n\u2028$& $' + '{x}',
    '/script 😀 \ud800',
  ])('each kind of string gets exactly %j', (title) => {
    const code = codeOf('1 < 2 && ["{{title}}", \'{{title}}\', `{{title}}`, "<{{title}}"]', {
      title,
    });
    expect(code).not.toMatch(/<[/!]/);
    expect(runInNewContext(code)).toEqual([title, title, title, `<${title}`]);
    expect(JSON.parse(codeOf('{"a":{"b":"{{title}}"}}', { title }))).toEqual({ a: { b: title } });
  });

  test('patterns work, an empty field is no text, and the rest stays as written', () => {
    const rest = '// it\'s {{day}}\nx = /"/; y = "{0} \\{{day}}"; ';
    expect(codeOf(`${rest}z = "{{day:yyyy}}-{{none}}"`, { day: '2024-03-01' })).toBe(
      `${rest}z = "2024-"`,
    );
  });

  test('a field cannot be the code itself', () => {
    expect(
      faults(
        '<script data-fill-strings>f({{title}})</script><style data-format="{title}"></style>',
      ),
    ).toEqual([
      ':1:1 A field can fill only a string of a script. Put it in quotes: `"{{title}}"`.',
      ':1:48 A field cannot fill a `<style>`, which holds code. Set a `style` attribute instead.',
    ]);
  });

  test.each(['{{ title }}', '{{day:MMM d}}', '{{site.counts.all-tags}}'])('nor can %s', (field) => {
    expect(() => stamp(`<script data-fill-strings>x = ${field}</script>`)).toThrow('in quotes');
  });

  test('a script with an attribute from a field keeps its code', () => {
    expect(stamp('<script data-field-id="a">1 < 2 && "{{a}}"</script>', {}, { a: 'x' })).toBe(
      '<script id="x">1 < 2 && "{{a}}"</script>',
    );
  });
});

test('`data-view-even` is the view of every second result', () => {
  const views = { odd: '<b data-field="title"></b>', even: '<i data-field="title"></i>' };
  const slot = '<template data-field="tags" data-view="odd" data-view-even="even"></template>';
  expect(stamp(slot, { views }, { tags: [{ title: 'a' }, { title: 'b' }, { title: 'c' }] })).toBe(
    '<b>a</b>\n<i>b</i>\n<b>c</b>',
  );
});
