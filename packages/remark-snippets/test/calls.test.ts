import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Echo, pipeline } from './render.js';

const processor = pipeline({ Echo });
const html = async (markdown) => String(await processor.process(markdown));

async function argumentsOf(markdown) {
  const calls = [];
  const Echo = (args) => calls.push(args) && [];
  await pipeline({ Echo }).process(markdown);
  return calls;
}

test.each([
  ['{{Echo}}', {}],
  ['{{Echo | a | | b }}', { 1: 'a', 2: '', 3: 'b' }],
  ['{{Echo|a|size=2 = 2|b|4=x=y}}', { 1: 'a', size: '2 = 2', 2: 'b', 4: 'x=y' }],
  ['{{Echo|*a* __b__ &amp; <i> $x$ [c](d)}}', { 1: '*a* __b__ &amp; <i> $x$ [c](d)' }],
  ['{{Echo|https://a.test/_x_?q=1|www.b.test}}', { 1: 'https://a.test/_x_?q=1', 2: 'www.b.test' }],
  [String.raw`{{Echo|a\|b|E\=mc|\{|C:\dir}}`, { 1: 'a|b', 2: 'E=mc', 3: '{', 4: 'C:\\dir' }],
  ['{{Echo|`a|}}`|b}}', { 1: '`a|}}`', 2: 'b' }],
  ['{{Echo|$x^{a^{|b|}}$|} }}', { 1: '$x^{a^{|b|}}$', 2: '}' }],
  ['{{Echo|[[a|b]]|c}}', { 1: '[[a|b]]', 2: 'c' }],
  ['{{Echo|{{Echo|a|b}}|c}}', { 1: '{{Echo|a|b}}', 2: 'c' }],
  ['> - {{Echo|a\n>   b\n>   |c}}', { 1: 'a\nb', 2: 'c' }],
  ['\ufeff{{Echo|a\r\nb}}', { 1: 'a\nb' }],
  ['| h |\n| - |\n| {{Echo\\|a\\|*b*}} |', { 1: 'a', 2: '*b*' }],
])('%j has the arguments %j', async (markdown, args) => {
  expect(await argumentsOf(markdown)).toEqual([args]);
});

test.each([
  ['a &amp; \\* {b} &#123; {{Echo|c}} d', 'a &#x26; * {b} { «c» d'],
  ['**a {{Echo|b}}** [{{Echo|c}}](/)', '<strong>a «b»</strong> <a href="/">«c»</a>'],
  ['{{Echo|https://a.test/b}}, *c*', '«https://a.test/b», <em>c</em>'],
  ['{{Echo|https://a.test/b}}{{Echo|c}}', '«https://a.test/b»«c»'],
  ['{{Echo|www.a.test}} and {{Echo|b@c.test}}.', '«www.a.test» and «b@c.test».'],
  ['{{Echo|$3}} or {{Echo|$5}}', '«$3» or «$5»'],
  ['{{Echo|a*b}} c {{Echo|d*e}}', '«a*b» c «d*e»'],
  ['a*b {{Echo|c*d}} e', 'a*b «c*d» e'],
  ['{{Echo|a*b}} c*d', '«a*b» c*d'],
  ['{{Echo|[a](b}}) c', '«[a](b») c'],
  ['{{Echo|\\&#125;}} a', '«\\&#x26;#125;» a'],
  ['{{{Echo|a}}}', '{«a»}'],
])('%j leaves what is around its calls', async (markdown, expected) => {
  expect(await html(markdown)).toBe(`<p>${expected}</p>`);
});

test.each([
  '`{{Echo}}`',
  '```\n{{Echo}}\n```',
  '    {{Echo}}',
  'a <code>{{Echo}}</code>',
  '$a{{Echo}}$',
  '\\{{Echo}}',
  '&#123;{Echo}}',
  '{{ Echo }}',
  '{{post.url}}',
])('%j is no call', async (markdown) => {
  const file = await processor.process(markdown);
  expect(String(file)).toMatch(/\{\{.+\}\}/);
  expect(file.messages).toEqual([]);
});

const pieces = [...'*_~$[]()<>&!#:"=|{}a é😀', '**', 'www.a.test', 'https://a.test/', '&amp;'];
const argument = fc
  .string({ unit: fc.constantFrom(...pieces), maxLength: 8 })
  // A wiki link may hold a pipe, so one that opens here could close in the next argument.
  .filter((text) => !text.includes('[['));

test('any arguments arrive as typed, in any container', async () => {
  const container = fc.constantFrom('', '> ', '- ', '# ', '1. > ');
  const calls = fc.array(fc.array(argument, { maxLength: 3 }), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(container, calls, async (prefix, lists) => {
      const typed = lists.map(
        (list) => `{{Echo${list.map((text) => `|${text.replace(/[{}|=]/g, '\\$&')}`).join('')}}}`,
      );
      const found = await argumentsOf(prefix + typed.join(' and '));
      expect(found.map(Object.values)).toEqual(lists.map((list) => list.map((one) => one.trim())));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('no jumble of marks loses the words around it', async () => {
  const unit = fc.constantFrom(...'*_$[]`\\|{} \n', '{{Echo|', '{{Nope', '}}', '&#125;', 'word');
  const count = (text) => text.split('word').length;
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 20, size: 'max' }), async (text) => {
      const markdown = `a ${text} z`.replaceAll('\n', '\na ');
      const output = await html(markdown);
      expect(count(output)).toBe(count(markdown));
      expect(output).toMatch(/^<p>a.*z<\/p>$/s);
    }),
    { seed: 1, numRuns: 500 },
  );
});
