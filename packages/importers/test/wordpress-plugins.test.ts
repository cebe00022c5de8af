import { describe, expect, test } from 'vitest';
import { readFiles } from '../../core/test/site.js';
import { bodyOf, importWordPress, item } from './exports.js';

const file = 'content/posts/tea/index.md';
const built = (site) => Object.values(readFiles(`${site.root}/build`)).join('\n');
const messagesOf = ({ report }) => report.problems.map(({ message }) => message).join('\n');
const block = (name, attributes, html) =>
  `<!-- wp:${name} ${JSON.stringify(attributes)} -->${html}<!-- /wp:${name} -->`;
const pattern = (html) => item('pattern', html, { post_id: 9, post_type: 'wp_block' });

describe('a post for members', () => {
  test.each([
    ['rcp_user_level', 'Subscriber'],
    ['rcp_subscription_level', 'any'],
    ['patreon-level', '5'],
    ['_wpmem_block', '1'],
    ['_is_paid', '1'],
    ['acme_members_only', 'yes'],
    ['um_content_restriction', 'a:1:{s:26:"_um_custom_access_settings";b:1;}'],
  ])('is known by the field `%s`', async (key, value) => {
    const site = await importWordPress([item('tea', 'SECRET', { meta: [[key, value]] })]);
    expect(built(site)).not.toContain('SECRET');
    expect(messagesOf(site)).toContain(`\`${key}\` seems to keep`);
  });

  test.each([
    '[members_logged_in]SECRET[/members_logged_in]',
    '[wcm_restrict plans="gold"]SECRET[/wcm_restrict]',
    '[s2If current_user_can(access_s2member_level1)]SECRET[/s2If]',
    '[sociallocker]SECRET[/sociallocker]',
    '[hide]SECRET[/hide]',
    'Free [acme_paywall] SECRET',
    block('pmpro/membership', {}, 'SECRET'),
    '<!-- wp:block {"ref":9} /-->',
  ])('is known by %s', async (body) => {
    const site = await importWordPress([item('tea', body), pattern('[restrict]SECRET[/restrict]')]);
    expect(site.report.withheld).toBe(1);
    expect(built(site)).not.toContain('SECRET');
  });

  test('takes its child pages with it', async () => {
    const site = await importWordPress([
      item('club', 'Text.', {
        post_id: 1,
        post_type: 'page',
        meta: [['_members_access_role', 'editor']],
      }),
      item('tea', 'SECRET', { post_id: 2, post_type: 'page', post_parent: 1 }),
    ]);
    expect(built(site)).not.toContain('SECRET');
  });

  test('is not known by a mark that opens it, or that only looks like one', async () => {
    const meta = [
      ['rcp_user_level', 'All'],
      ['rcp_user_level', 'a:1:{i:0;s:3:"all";}'],
      ['patreon-level', '0'],
      ['_wc_memberships_force_public', 'yes'],
      ['_members_access_error', 'Log in'],
      ['hide_page_title', '1'],
      ['um_content_restriction', 'a:1:{s:26:"_um_custom_access_settings";b:0;}'],
    ];
    const body = '[team_member]Cook[/team_member] is [private], and has [a paywall].';
    expect((await importWordPress([item('tea', body, { meta })])).report.articles).toBe(1);
  });

  test('may bear no mark, which the report says if a plugin keeps rules', async () => {
    const site = await importWordPress([
      item('tea'),
      item('rule', '', { post_type: 'memberpressrule' }),
    ]);
    expect(messagesOf(site)).toContain('may cover posts that bear no mark');
  });
});

describe('what a post hid', () => {
  const hide = { metadata: { blockVisibility: false } };
  test.each([
    block('paragraph', hide, '<p>SECRET</p>'),
    block('group', hide, `</div>${block('group', {}, 'In')}<p>SECRET</p>`),
    block('paragraph', { blockVisibility: { hideBlock: true } }, '<p>SECRET</p>'),
    block('paragraph', { um_is_restrict: true }, '<p>SECRET</p>'),
    `<!-- wp:block ${JSON.stringify({ ref: 9, ...hide })} /-->`,
    '<div style="display:none">SECRET</div>',
    '<p style="color: red; VISIBILITY: hidden">SECRET 5%</p>',
    '<table><tr><td colspan="2">A <span hidden>SECRET</span></td></tr></table>',
    '<pre>a <span class="hidden">SECRET</span></pre>',
    '[box]<i style="display: none !important">SECRET</i>[/box]',
    'Write to [form to="SECRET@mail.example"] us.',
  ])('stays in its file and out of the site: %s', async (html) => {
    const site = await importWordPress([item('tea', `Before\n${html}\nAfter`), pattern('SECRET')]);
    expect(site.file(file)).toContain('SECRET');
    expect(built(site)).not.toContain('SECRET');
    expect(site.page('/2020/03/tea/').texts('.prose').join()).toMatch(/Before\b.*After$/s);
    expect(messagesOf(site)).toContain('hid from its readers');
    expect(site.messages).toEqual([]);
  });

  test('is not what only some screens hid', async () => {
    const body = [
      block(
        'paragraph',
        { metadata: { blockVisibility: { viewport: { mobile: false } } } },
        '<p>A</p>',
      ),
      block('paragraph', { blockVisibility: { controlSets: [{ controls: {} }] } }, '<p>B</p>'),
      '<p class="hidden md:block" aria-hidden="true">C</p>',
    ];
    expect(bodyOf((await importWordPress([item('tea', body.join(''))])).file(file))).toBe(
      'A\n\nB\n\nC',
    );
  });

  test('may be within a plugin’s shortcode, whose text is listed', async () => {
    const site = await importWordPress([item('tea', '[gold]The <b>recipe</b>[/gold]')]);
    expect(messagesOf(site)).toContain('`[gold]` now shows to everyone: "The recipe"');
  });
});

test.each([
  ['<pre lang="c">#include <stdio.h></pre>', '```c\n#include <stdio.h>\n```'],
  ['<pre lang="html" escaped="true">&lt;b&gt; &amp;amp;</pre>', '```html\n<b> &amp;\n```'],
  ['<pre lang="html"><b>[gallery]</b> &amp;</pre>', '```html\n<b>[gallery]</b> &amp;\n```'],
  ['<pre>List<String> <b>a</b></pre>', '```\nList<String> a\n```'],
  ['[cc lang="c"]if (a<b && c>d)[/cc]', '```c\nif (a<b && c>d)\n```'],
  ['So [cci_php]<?php $a[/cci_php] runs', 'So `<?php $a` runs'],
  ['<pre>[sourcecode language="c"]a<b[/sourcecode]</pre>', '```c\na<b\n```'],
  ['[gist id="d4"]', '<https://gist.github.com/d4>'],
  ['[gist]tea/d4[/gist]', '<https://gist.github.com/tea/d4>'],
  ['[youtube id="abcdefghijk"]', '{{YouTube|abcdefghijk}}'],
  ['<a href="https://a.example/?a[b=1]">A</a>', '[A](https://a.example/?a\\[b=1])'],
  ['[b1 /] and [b1 url="https://a.example/"]Buy[/b1]', '\\[b1 /] and [Buy](https://a.example/)'],
])('%s', async (html, expected) => {
  const site = await importWordPress([item('tea', html)]);
  expect(bodyOf(site.file(file))).toBe(expected);
  expect(messagesOf(site)).not.toContain('lacks');
});

test.each([
  ['a[i=0] or see [ref id=3]'],
  ['a [video] or [code], and [[Page]]'],
  ['params[:id] and a[:]'],
  ['start with ^abc'],
  ['[[caption]x[/caption]]', '[caption]x[/caption]'],
  ['[[box]x[/box]] <code>[[gallery]]</code>', '[box]x[/box] [gallery]'],
  ['<table><tr><td colspan="2">%%unsubscribe%%</td></tr></table>', '%%unsubscribe%%'],
])('%s is text', async (html, expected = html) => {
  const site = await importWordPress([item('tea', html)]);
  expect(site.page('/2020/03/tea/').texts('.prose :is(p, td)')).toEqual([expected]);
  expect(site.messages).toEqual([]);
});

test('a pattern shows what the post put in it', async () => {
  const slot = (name) => ({
    metadata: { name, bindings: { __default: { source: 'core/pattern-overrides' } } },
  });
  const content = {
    Title: { content: 'Rye <em>bread</em>' },
    Photo: { url: 'https://a.example/rye.jpg', alt: 'Rye' },
  };
  const site = await importWordPress([
    item('tea', `<!-- wp:block ${JSON.stringify({ ref: 9, content })} /-->`),
    pattern(
      block('heading', slot('Title'), '<h2>Name</h2>') +
        block('image', slot('Photo'), '<figure><img src="https://a.example/x.jpg"></figure>') +
        block('paragraph', slot('Note'), '<p>Enjoy</p>'),
    ),
  ]);
  expect(bodyOf(site.file(file))).toBe(
    '## Rye *bread*\n\n![Rye](https://a.example/rye.jpg)\n\nEnjoy',
  );
});

test('a post in Markdown stays Markdown', async () => {
  const markdown = '## Rye\n\n*One* and `[gallery]`[^a]\n\n```c\na<b\n```\n\nEMBED\n\n[^a]: Note';
  const body = markdown.replace('EMBED', '[embed]https://a.example/b[/embed]');
  const site = await importWordPress([
    item('tea', body, { meta: [['_tc_post_format', 'markdown']] }),
  ]);
  expect(bodyOf(site.file(file))).toBe(markdown.replace('EMBED', '<https://a.example/b>'));
});

describe('translations', () => {
  const category = (slug) => `<category domain="category" nicename="${slug}">${slug}</category>`;

  test.each([
    (en, de) => `[:en]${en}[:de]${de}[:]`,
    (en, de) => `<!--:de-->${de}<!--:--><!--:en-->${en}<!--:-->`,
    (en, de) => `{:en}${en}{:}{:de}${de}{:}`,
  ])('of qTranslate become files, in form %#', async (both) => {
    const body = `${both('Add salt', 'Salzen')} <code>a[:id]</code>`;
    const site = await importWordPress([
      item('tea', body, { title: both('Salt', 'Salz'), extra: category('food') }),
      item('secret', both('SECRET', 'SECRET'), { status: 'draft' }),
    ]);
    expect(site.page('/2020/03/tea/').texts('h1, .prose p')).toEqual(['Salt', 'Add salt a[:id]']);
    expect(site.page('/de/2020/03/tea/').texts('h1, .prose p')).toEqual(['Salz', 'Salzen a[:id]']);
    expect(site.page('/2020/03/tea/').values('a[hreflang]', 'href')).toContain('/de/2020/03/tea/');
    expect(site.report.urls.lost).toEqual([]);
    expect(site.messages).toEqual([]);
    expect(built(site)).not.toContain('SECRET');
  });

  test('are not made of another taxonomy of that name', async () => {
    const extra = (slug) => `<category domain="language" nicename="${slug}">A</category>`;
    const site = await importWordPress(
      ['php', 'css'].map((slug) => item(`a-${slug}`, 'Text.', { extra: extra(slug) })),
    );
    expect(JSON.parse(site.file('site/site.json')).languages).toBeUndefined();
  });

  test.each(['', '/en'])('of Polylang keep their URLs, with English at `%s/`', async (prefix) => {
    const post = (slug, code, start, options = {}) =>
      item(slug, slug, {
        link: `https://blog.example${start}/${slug}/`,
        extra: `${category(`food-${code}`)}<category domain="language" nicename="${code}">A</category><category domain="post_translations" nicename="pll_${slug.length}">B</category>`,
        ...options,
      });
    const site = await importWordPress([
      post('salz', 'de', '/de'),
      post('salt', 'en', prefix),
      post('impressum', 'de', '/de', { post_type: 'page' }),
    ]);
    expect(site.page(`${prefix}/salt/`).values('a[hreflang]', 'href')).toContain('/de/salz/');
    expect(site.page('/de/impressum/').values('html', 'lang')).toEqual(['de']);
    expect(site.page('/de/category/food-de/').texts('.summary-title')).toEqual([
      'salz',
      'impressum',
    ]);
    expect(site.report.urls.lost).toEqual([]);
    expect(site.messages).toEqual([]);
  });
});
