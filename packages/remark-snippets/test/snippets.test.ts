import { selectAll } from 'hast-util-select';
import { describe, expect, test } from 'vitest';
import { Echo, pipeline } from './render.js';

const snippets = {
  Echo,
  Image: '<img data-field-src="1" data-field-alt="alt">\n',
  'Image.Blog': {
    path: 'snippets/Image.Blog.html',
    value:
      '<figure><img data-format-src="/img/{1:yyyy/MM}/{2}"><figcaption data-field="3" data-as="markdown"></figcaption></figure>\n',
  },
  Key: '<kbd data-field="1"></kbd>',
  Say: '<q data-field="1" data-as="markdown"></q>',
  Link: '<a data-field-href="1" data-field="2" data-as="markdown"></a>',
  Rule: '<hr>',
};

const run = (markdown, more) => pipeline({ ...snippets, ...more }).process(markdown);
const html = async (markdown, more) => String(await run(markdown, more));
const messages = async (markdown, more) => (await run(markdown, more)).messages.map(String);

test('the exports are pinned', async () => {
  expect(Object.keys(await import('@stampwork/remark-snippets'))).toEqual(['default']);
});

test('a file without calls is processed synchronously', () => {
  expect(String(pipeline(snippets).processSync('*a*'))).toBe('<p><em>a</em></p>');
});

describe('arguments', () => {
  test('a variant takes a date and Markdown', async () => {
    expect(await html('{{Image:Blog|2024-11-04|a.png|A *caption*}}')).toBe(
      '<figure><img src="/img/2024/11/a.png"><figcaption>A <em>caption</em></figcaption></figure>',
    );
  });

  test('a missing variant falls back, and attributes hold text', async () => {
    expect(await html('{{Image:Wide|a.png|alt=" onerror="*x*}}')).toBe(
      '<p><img src="a.png" alt="&#x22; onerror=&#x22;*x*"></p>',
    );
  });

  test.each([
    ['{{Key|<b>*a* {{Rule}}}}', '<kbd>&#x3C;b>*a* {{Rule}}</kbd>'],
    ['{{Say|1. <b onclick="x">}}', '<q>1. &#x3C;b onclick="x"></q>'],
    ['{{Say|~~a~~ `b|c`}}', '<q><del>a</del> <code>b|c</code></q>'],
    ['{{Say|[a](javascript:x) <JavaScript:y> ![b](javascript:z)}}', '<q>a JavaScript:y b</q>'],
    ['{{Say|[a](java&#9;script:x)}}', '<q>a</q>'],
    ['{{Link|javascript:x|a}}', '<a>a</a>'],
    ['{{Link|/a|see www.b.test}}', '<a href="/a">see www.b.test</a>'],
    ['{{Say|{{Say|*{{Key|a}}*}}}}', '<q><q><em><kbd>a</kbd></em></q></q>'],
  ])('%s', async (markdown, expected) => {
    expect(await html(markdown)).toBe(`<p>${expected}</p>`);
  });

  test('later remark plugins see Markdown arguments, and no others', async () => {
    const shout = (node) => {
      if (node.type === 'text') node.value = node.value.toUpperCase();
      node.children?.forEach(shout);
    };
    const file = await pipeline(snippets, () => shout).process('{{Say|a}} {{Key|b}}');
    expect(String(file)).toBe('<p><q>A</q> <kbd>b</kbd></p>');
  });

  test('every URL stands at its call', async () => {
    const markdown = 'One\n\n> two\n> and {{Image:Blog|2024-11-04|a.png|[b](c)}}';
    const processor = pipeline(snippets);
    const tree = await processor.run(processor.parse(markdown), markdown);
    const start = { line: 4, column: 7, offset: markdown.indexOf('{{') };
    expect(selectAll('img, a', tree).map((node) => node.position.start)).toEqual([start, start]);
  });
});

describe('blocks', () => {
  test.each([
    ['a {{Rule}} b', '<p>a</p>\n<hr>\n<p>b</p>'],
    ['{{Rule}}\n{{Rule}}', '<hr>\n<hr>'],
    ['a [{{Rule}}](/)', '<p>a</p>\n<a href="/"><hr></a>'],
    ['- {{Rule}}', '<ul>\n<li>\n<hr>\n</li>\n</ul>'],
    ['{{Pair}}', '<img>\n<hr>'],
    ['{{Note|a {{Rule}} b}}', '<aside><p>a</p><hr><p>b</p></aside>'],
    ['{{Mixed}}', '<p><b>a</b>, b</p>\n<hr>'],
    ['{{Key}}', ''],
    ['{{Late}}', '<p><span><template><b>a</b></template></span></p>'],
  ])('%j', async (markdown, expected) => {
    const more = {
      Mixed: '<b>a</b>, b<hr>',
      Pair: '<img>\n<hr>',
      Note: '<aside><p data-field="1" data-as="markdown"></p></aside>',
      Late: '<template><b>a</b></template>',
    };
    expect(await html(markdown, more)).toBe(expected);
  });
});

describe('snippets in snippets', () => {
  test('a call hands on arguments whole', async () => {
    const Outer = '<b>{{Echo|{1}|x{key}{none}}} <code>{{Echo}}</code></b>';
    expect(await html('{{Outer|a\\|b|key=c=d}}', { Outer })).toBe(
      '<p><b>«a|b¦xc=d» <code>{{Echo}}</code></b></p>',
    );
  });

  test('a partial shares the arguments', async () => {
    const Outer = '<b><template data-partial="Key"></template></b>';
    expect(await html('{{Outer|a}}', { Outer })).toBe('<p><b><kbd>a</kbd></b></p>');
  });

  test('a cycle prints its chain', async () => {
    await expect(run('\n{{A}}', { A: '{{B}}', B: '<i>{{A:Any}}</i>' })).rejects.toMatchObject({
      reason: 'Snippets call one another: A → B → A. Remove one of these calls.',
      fatal: true,
      line: 2,
      ruleId: 'cycle',
    });
  });

  const ladder = (body) =>
    Object.fromEntries(Array.from({ length: 15 }, (_, n) => [`S${n}`, body(`S${n + 1}`)]));

  test.each([
    ['20 deep', `${'{{Say|'.repeat(500)}a${'}}'.repeat(500)}`, {}],
    ['10000 times', '{{S0}}', { ...ladder((next) => `{{${next}}}`.repeat(9)), S15: '' }],
    ['5000000 characters', '{{S0|a}}', ladder((next) => `{{${next}|${'{1}'.repeat(9)}}}`)],
  ])('expansion stops at %s', async (limit, markdown, more) => {
    await expect(run(markdown, more)).rejects.toThrow(limit);
  });
});

describe('messages', () => {
  test('an unknown name stays as typed', async () => {
    const file = await run('a {{Imgae|*b*}} {{constructor}}');
    expect(String(file)).toBe('<p>a {{Imgae|*b*}} {{constructor}}</p>');
    expect(file.messages.map(String)).toEqual([
      '1:3-1:16: Unknown snippet `Imgae`. Did you mean `Image`?',
      '1:17-1:32: Unknown snippet `constructor`. Define it, or write `\\{{` to show the braces.',
    ]);
  });

  test('a function may decline a call', async () => {
    const Term = (args, { file, place }) => void file.message(`No ${args[1]}`, { place });
    const file = await run('{{Term|*a*}}', { Term });
    expect(String(file)).toBe('<p>{{Term|*a*}}</p>');
    expect(file.messages.map(String)).toEqual(['1:1-1:13: No *a*']);
  });

  test('an unclosed call and an unused name are warnings', async () => {
    expect(await messages('{{Key|a\n\n{{Key|E=mc}}')).toEqual([
      expect.stringContaining('1:1-1:3: The call to `Key` is not closed.'),
      expect.stringContaining('3:1-3:13: The snippet `Key` did not use the argument `E`.'),
    ]);
  });

  test('a bad date names the call and the snippet', async () => {
    await expect(run('\n{{Image:Blog|2024-02-30|a.png}}')).rejects.toMatchObject({
      line: 2,
      reason: expect.stringContaining('In `snippets/Image.Blog.html:1:9`: `2024-02-30` is not a'),
    });
  });

  test('every file that calls a faulty snippet hears of it', async () => {
    const processor = pipeline({ Bad: '<b data-field-onclick="1"></b>' });
    await expect(processor.process('{{Bad}}')).rejects.toThrow('`onclick`');
    await expect(processor.process('{{Bad}}')).rejects.toThrow('`onclick`');
  });
});
