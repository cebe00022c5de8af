import { describe, expect, test } from 'vitest';
import { readFiles } from '../../core/test/site.js';
import { bodyOf, elements, importWordPress, item, wordpressExport } from './exports.js';
import { imported } from './imported.js';

const uploads = 'https://blog.example/wp-content/uploads';

function attachment(id, name, options = {}) {
  return item(name, '', {
    post_id: id,
    post_type: 'attachment',
    status: 'inherit',
    post_parent: 1,
    link: `https://blog.example/2020/03/tea/${name}/`,
    attachment_url: `${uploads}/${name}.jpg`,
    ...options,
  });
}

function term(domain, slug, name) {
  return `<category domain="${domain}" nicename="${slug}">${name}</category>`;
}

function comment(id, content, fields = {}) {
  return `<wp:comment>${elements({
    comment_id: id,
    comment_author: 'Reader',
    comment_author_email: 'reader@mail.example',
    comment_author_IP: '192.0.2.7',
    comment_author_url: 'https://reader.example/',
    comment_date: `2020-04-0${id} 10:00:00`,
    comment_content: content,
    comment_approved: 1,
    ...fields,
  })}</wp:comment>`;
}

const rulesOf = ({ problems }) => problems.map(({ rule }) => rule);
const everything = (folder) => Object.values(readFiles(folder)).join('\n');

test('a post becomes a plain file, whose URL follows from one pattern', async () => {
  const site = await importWordPress([
    item('tea', 'One\nline.\n\nTwo.', {
      title: 'Tea, <em>properly</em>',
      extra: `<guid>https://blog.example/?p=1</guid>${term('category', 'drinks', 'Drinks')}${term('post_tag', 'how-to', 'How To')}`,
    }),
    `<wp:author>${elements({ author_login: 'editor', author_display_name: 'The Editor' })}</wp:author>`,
  ]);
  expect(site.file('content/posts/tea/index.md')).toBe(`---
title: Tea, *properly*
date: 2020-03-04T10:00:00+01:00
categories:
  - Drinks
tags:
  - How To
authors:
  - The Editor
---

One\\
line.

Two.
`);
  expect(site.messages).toEqual([]);
  expect(site.report).toMatchObject({ from: 'wordpress', articles: 1, urls: { lost: [] } });
  for (const list of ['/category/drinks/', '/tag/how-to/', '/author/editor/', '/2020/03/', '/']) {
    expect(site.page(list).values('a', 'href')).toContain('/2020/03/tea/');
  }
  expect(site.text('/feed/index.xml')).toContain('>https://blog.example/?p=1</guid>');
});

describe('bodies', () => {
  test.each([
    [
      'a caption',
      '[caption id="a" width="300"]<img src="https://a.example/a.jpg" alt="A"> A cat[/caption]',
      '![A](https://a.example/a.jpg "A cat")',
    ],
    [
      'a gallery',
      '[gallery ids="3,2"]',
      `![](${uploads}/pot.jpg)\n\n![A cup](${uploads}/cup.jpg "Ours")`,
    ],
    ['the post’s gallery', '[gallery exclude="2"]', `![](${uploads}/pot.jpg)`],
    ['an address alone', 'See:\n\nhttps://youtu.be/abcdefghijk', 'See:\n\n{{YouTube|abcdefghijk}}'],
    ['an embed', '[embed]https://a.example/clip[/embed]', '<https://a.example/clip>'],
    [
      'a listing',
      '[code lang="js"]\nif (a < b) {\n\n  c[0]\n}[/code]',
      '```js\nif (a < b) {\n\n  c[0]\n}\n```',
    ],
    ['a formula', 'So $latex x^2&s=1$ it is', 'So $x^2$ it is'],
    ['the end of an excerpt', 'One\n\n<!--more-->\n\nTwo', 'One\n\n<!--more-->\n\nTwo'],
    ['a shortcode in code', '<code>[gallery]</code> or [[gallery]]', '`[gallery]` or [gallery]'],
    ['prose in brackets', 'Him [and <a href="/">her</a> too]', 'Him [and [her](/) too]'],
    [
      'a link to a post',
      '<a href="http://www.blog.example/?p=1#a">Tea</a>',
      '[Tea](/2020/03/tea/#a)',
    ],
    ['an upload', '<img src="/wp-content/uploads/a.jpg">', `![](${uploads}/a.jpg)`],
    [
      'an image that leads to its own page',
      `<a href="https://blog.example/2020/03/tea/cup/"><img src="${uploads}/cup-150x150.jpg"></a>`,
      `![](${uploads}/cup.jpg)`,
    ],
    [
      'blocks',
      '<!-- wp:heading -->\n<h2 class="wp-block-heading">A</h2>\n<!-- /wp:heading -->\n\n<!-- wp:paragraph -->\n<p>One\nline</p>\n<!-- /wp:paragraph -->',
      '## A\n\nOne line',
    ],
    [
      'a gallery block',
      '<!-- wp:gallery --><ul class="wp-block-gallery"><li class="blocks-gallery-item"><figure><img src="https://a.example/a.jpg"><figcaption>A</figcaption></figure></li></ul><!-- /wp:gallery -->',
      '![](https://a.example/a.jpg "A")',
    ],
    [
      'an embed block',
      '<!-- wp:embed --><figure><div class="wp-block-embed__wrapper">\nhttps://vimeo.com/123\n</div></figure><!-- /wp:embed -->',
      '{{Vimeo|123}}',
    ],
    [
      'text in a loop',
      '<!-- wp:query --><div><h2>Latest</h2><!-- wp:post-title /--></div><!-- /wp:query -->',
      '## Latest',
    ],
    ['a reusable block, even in itself', '<!-- wp:block {"ref":9} /-->', 'Again'],
  ])('%s', async (_, html, expected) => {
    const site = await importWordPress([
      item('tea', html, { post_id: 1 }),
      attachment(2, 'cup', {
        meta: [['_wp_attachment_image_alt', 'A cup']],
        extra: '<excerpt:encoded>Ours</excerpt:encoded>',
      }),
      attachment(3, 'pot'),
      item('r', '<p>Again</p><!-- wp:block {"ref":9} /-->', { post_id: 9, post_type: 'wp_block' }),
    ]);
    expect(bodyOf(site.file('content/posts/tea/index.md'))).toBe(expected);
    expect(site.ok).toBe(true);
  });

  test('a video is played by a snippet', async () => {
    const site = await importWordPress([item('tea', '[youtube https://youtu.be/abcdefghijk]')]);
    expect(site.page('/2020/03/tea/').values('iframe', 'src')).toEqual([
      'https://www.youtube-nocookie.com/embed/abcdefghijk',
    ]);
  });

  test('footnotes come from their field', async () => {
    const body = '<!-- wp:paragraph --><p>Tea<sup data-fn="x"><a href="#x">1</a></sup></p>';
    const meta = [['footnotes', JSON.stringify([{ id: 'x', content: 'Or <b>chai</b>' }])]];
    const site = await importWordPress([item('tea', body, { meta })]);
    expect(bodyOf(site.file('content/posts/tea/index.md'))).toBe('Tea[^1]\n\n[^1]: Or **chai**');
  });

  test('a plugin’s shortcode keeps its text, and is reported', async () => {
    const body = '[box color="red"]Hot[/box]\n\n[button url="https://a.example/" text="Buy"]';
    const site = await importWordPress([item('tea', body)]);
    expect(bodyOf(site.file('content/posts/tea/index.md'))).toBe(
      'Hot\n\n[Buy](https://a.example/)',
    );
    expect(site.report.problems).toContainEqual(
      expect.objectContaining({
        file: 'content/posts/tea/index.md',
        message: expect.stringContaining('`[box]`, `[button]`'),
      }),
    );
  });
});

describe('URLs', () => {
  test('old slugs, further pages and attachments lead to the post, and are on record', async () => {
    const site = await importWordPress([
      item('tea', 'One<!--nextpage-->Two', { post_id: 1, meta: [['_wp_old_slug', 'chai']] }),
      attachment(2, 'cup'),
    ]);
    for (const alias of ['/2020/03/chai/', '/2020/03/tea/2/', '/2020/03/tea/cup/']) {
      expect(site.text(alias)).toContain('/2020/03/tea/');
    }
    const after = await site.rebuild({ 'content/posts/tea': null });
    expect(after.ok).toBe(false);
    expect(after.messages.join()).toContain('/2020/03/tea/');
  });

  test('pages keep their places, and a menu its links', async () => {
    const page = (slug, path, id) =>
      item(slug, slug, { post_type: 'page', post_id: id, link: `https://blog.example${path}` });
    const site = await importWordPress([
      page('about', '/about/', 1),
      page('%c3%a9quipe', '//about/%c3%a9quipe/', 2),
      item('link', '', {
        title: '',
        post_type: 'nav_menu_item',
        meta: [
          ['_menu_item_type', 'post_type'],
          ['_menu_item_object_id', 1],
        ],
      }),
    ]);
    expect(site.report).toMatchObject({ pages: 2, articles: 0 });
    expect(site.page('/about/équipe/').texts('.prose p')).toEqual(['%c3%a9quipe']);
    expect(site.file('site/data/menu.yaml')).toBe('- title: about\n  url: /about/\n');
  });

  test.each(['', '/blog'])(
    'a page keeps a URL that a list would have, below `%s`',
    async (front) => {
      const names = ['author', 'category', 'tag', 'tags', 'series', 'search', 'archive', 'posts'];
      const urls = [`${front}/`, ...names.map((name) => `${front}/${name}/`)];
      const extra = term('category', 'a', 'A') + (front && term('post_tag', 'b', 'B'));
      const site = await importWordPress([
        item('tea', 'Text.', { link: `https://blog.example${front}/tea/`, extra }),
        ...urls.map((url) =>
          item('page', url, { post_type: 'page', link: `https://blog.example${url}` }),
        ),
      ]);
      expect(site.messages).toEqual([]);
      expect(site.report.urls.lost.map(({ url }) => url)).toEqual([]);
      expect(urls.map((url) => site.page(url).texts('.prose p')[0])).toEqual(urls);
    },
  );

  test('a path below a `.html` file is listed as lost, and the site builds', async () => {
    const site = await importWordPress([
      item('tea', 'Text.', { post_id: 1, link: 'https://blog.example/tea.html' }),
      attachment(2, 'cup', { link: 'https://blog.example/tea.html/cup' }),
    ]);
    expect(site.page('/tea.html').texts('.prose p')).toEqual(['Text.']);
    expect(site.report.urls.lost.map(({ url }) => url)).toEqual(['/tea.html/cup/']);
  });

  test('terms that differ only in spelling or in parent stay apart', async () => {
    const category = (slug, parent) =>
      `<wp:category>${elements({ category_nicename: slug, cat_name: slug === 'uk' ? 'UK' : 'News', category_parent: parent })}</wp:category>`;
    const site = await importWordPress([
      category('uk', ''),
      category('news', ''),
      category('uk-news', 'uk'),
      item('a', 'A', {
        extra: term('post_tag', 'teapot', 'teapot') + term('category', 'news', 'News'),
      }),
      item('b', 'B', {
        extra: term('post_tag', 'tea-pot', 'tea pot') + term('category', 'uk-news', 'News'),
      }),
    ]);
    expect(site.report.urls.lost).toEqual([]);
    const lists = [
      '/tag/teapot/',
      '/tag/tea-pot/',
      '/category/news/',
      '/category/uk/uk-news/',
      '/category/uk/',
    ];
    expect(lists.map((url) => site.page(url).texts('.summary-title').join())).toEqual([...'ababb']);
  });

  test('a post that only had a query is reported', async () => {
    const site = await importWordPress([
      item('tea', 'Text.', { link: 'https://blog.example/?p=1' }),
    ]);
    expect(site.page('/posts/tea/').texts('.prose p')).toEqual(['Text.']);
    expect(site.report.problems.map(({ message }) => message).join()).toContain('?p=1');
  });
});

describe('what was not public', () => {
  test.each([
    ['a draft', 'SECRET', { status: 'draft' }],
    ['a pending post', 'SECRET', { status: 'pending' }],
    ['a private post', 'SECRET', { status: 'private' }],
    ['a private page', 'SECRET', { status: 'private', post_type: 'page' }],
    ['a password', 'SECRET', { post_password: 'hunter2' }],
    [
      'a future post',
      'SECRET',
      { status: 'future', post_date: '2030-01-01 00:00:00', post_date_gmt: '2030-01-01 00:00:00' },
    ],
    ['a missed schedule', 'SECRET', { status: 'future' }],
    ['a paywall', 'Free <!-- wp:jetpack/paywall /--> SECRET', {}],
    ['a members’ part', 'Free [restrict]SECRET[/restrict]', {}],
    ['a paid newsletter', 'SECRET', { meta: [['_jetpack_newsletter_access', 'paid_subscribers']] }],
    ['a plugin’s type', 'SECRET', { post_type: 'recipe' }],
  ])('%s is kept, and not published', async (_, body, options) => {
    const site = await importWordPress([item('tea'), item('hidden', body, options)]);
    expect(site.ok).toBe(true);
    expect(site.report.withheld).toBe(1);
    expect(rulesOf(site.report)).toContain('import-withheld');
    expect(everything(`${site.root}/content`)).toContain('SECRET');
    expect(everything(`${site.root}/build`)).not.toMatch(/SECRET|\/hidden\//);
    expect(everything(site.root)).not.toContain('hunter2');
  });

  test('the trash, revisions and what forms received are left behind', async () => {
    const site = await importWordPress([
      item('a', 'SECRET', { status: 'trash' }),
      item('b', 'SECRET', { post_type: 'revision' }),
      item('c', 'SECRET', { post_type: 'feedback' }),
    ]);
    expect(everything(site.root)).not.toContain('SECRET');
  });

  test('approved comments are kept, without addresses or scripts', async () => {
    const extra = [
      comment(1, 'Nice<script>alert(1)</script> {{YouTube|x}}'),
      comment(2, 'Thanks', { comment_parent: 1, comment_author: 'other@mail.example' }),
      comment(3, 'SECRET', { comment_approved: 0 }),
      comment(4, 'SECRET', { comment_approved: 'spam' }),
    ].join('');
    const site = await importWordPress([item('tea', 'Text.', { extra })]);
    const page = site.page('/2020/03/tea/');
    expect(page.texts('details blockquote p')).toEqual([
      'Reader, 2020-04-01',
      'Nice {{YouTube|x}}',
      'other, 2020-04-02',
      'Thanks',
    ]);
    expect(everything(site.root)).not.toMatch(
      /SECRET|mail\.example|192\.0\.2|reader\.example|alert/,
    );
  });
});

describe('the file', () => {
  const whole = wordpressExport([item('tea', 'Thé')]);

  test.each([
    ['UTF-16', Buffer.from(`\uFEFF${whole}`, 'utf16le')],
    ['a declared code page', Buffer.from(whole.replace('UTF-8', 'windows-1252'), 'latin1')],
    ['a plugin’s noise', `Warning: slow\n${whole.replace('Thé', 'Th\u0008é')}<!-- cached -->`],
    ['a bare ampersand', whole.replace('&amp;', '&')],
  ])('may have %s', async (_, bytes) => {
    const site = await imported({ 'blog.xml': bytes }, { source: 'blog.xml' });
    expect(bodyOf(site.file('content/posts/tea/index.md'))).toBe('Thé');
  });

  test('may be several, which overlap', async () => {
    const [tea, cake] = [item('tea', 'A', { post_id: 1 }), item('cake', 'B', { post_id: 2 })];
    const site = await imported({
      '1.xml': wordpressExport([tea]),
      '2.xml': wordpressExport([tea, cake]),
    });
    expect(site.report.articles).toBe(2);
  });

  test.each([
    ['stops before its end', { 'a.xml': whole.slice(0, -30) }],
    ['not valid XML', { 'a.xml': whole.replace('</item>', '</itme>') }],
    ['two sites', { 'a.xml': whole, 'b.xml': wordpressExport([], 'https://other.example') }],
  ])('is refused: %s', async (message, files) => {
    await expect(imported(files)).rejects.toThrow(message);
  });
});

test.each(['', '/blog'])('`%s/%%category%%/%%postname%%/` moves no list', async (front) => {
  const post = (slug, meta = []) =>
    item(slug, 'Text.', {
      link: `https://blog.example${front}/news/${slug}/`,
      extra: '<category domain="category" nicename="news">News</category>',
      meta,
    });
  const site = await importWordPress([post('new', [['_wp_old_slug', 'old']]), post('other')]);
  expect(site.text(`${front}/category/news/`)).toContain(`${front}/news/new/`);
  expect(site.text(`${front}/2020/03/`)).toContain(`${front}/news/new/`);
  expect(site.text(`${front}/news/old/`)).toContain(`${front}/news/new/`);
});
