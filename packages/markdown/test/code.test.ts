import { createRenderer } from '@stampwork/markdown';
import { expect, test } from 'vitest';
import { grammars } from '../src/grammars.js';
import { html, render, settings, source } from './render.js';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const block = (language, code) =>
  `<pre tabindex="0"><code class="language-${language}">${code}</code></pre>`;

test.each([
  ['js', 'const'],
  ['C#', 'class'],
  ['cil', 'public'],
])('highlights %s', async (language, word) => {
  expect(await html(fence(language, word))).toBe(
    block(language, `<span class="token keyword">${word}</span>\n`),
  );
});

test.each(['nonesuch', 'text', 'all', 'constructor', '../core'])('%s is plain', async (name) => {
  expect(await render(fence(name, 'if {{A}} [[b]] $c$'))).toMatchObject({
    html: block(name, 'if {{A}} [[b]] $c$\n'),
    problems: [],
  });
});

test.each(['js {1,3-4}', 'js{1, 3-99999999999}', 'js wrap=a {3-4,1}'])(
  '%s marks lines, even without colours',
  async (info) => {
    const [a, c, d] = ['a', '', 'd'].map((line) => `<mark class="marked-line">${line}\n</mark>`);
    expect(await html(fence(info, 'a\nb\n\nd'), { highlight: false })).toBe(
      block('js', `${a}b\n${c}${d}`),
    );
  },
);

test('a marked line cuts a token, also in a body with raw HTML', async () => {
  const comment = (text) => `<span class="token comment">${text}</span>`;
  expect(await html(`<hr>\n\n${fence('js {2}', '/* a\nb */')}`)).toBe(
    `<hr>\n${block('js', `${comment('/* a\n')}<mark class="marked-line">${comment('b */')}\n</mark>`)}`,
  );
});

test('every grammar loads, and none changes what another gives', async () => {
  const code = '<style>a { color: red }</style>\n```js\nconst a = /b+/; // {{ c }} <?php $d ?>';
  const probe = ['html', 'css', 'js', 'md', 'php'].map((name) => `~~~${name}\n${code}\n~~~`);
  const fresh = await Promise.all(probe.map((text) => html(text)));
  expect(fresh[0]).toContain('<span class="token property">color</span>');

  const renderer = createRenderer(settings);
  const all = [...grammars.keys()].map((name) => `~~~${name}\n${code}\n~~~`).join('\n');
  expect((await renderer.render(source(all))).problems).toEqual([]);
  // As a site's own plugin might.
  await import('refractor/all');
  for (const [index, text] of probe.entries()) {
    expect((await renderer.render(source(text))).html).toBe(fresh[index]);
    expect(await html(text)).toBe(fresh[index]);
  }
});

test("the list of grammars has all of refractor's names", async () => {
  const { refractor } = await import('refractor/all');
  const plain = ['plain', 'plaintext', 'text', 'txt'];
  expect(refractor.listLanguages().filter((name) => !grammars.has(name))).toEqual(plain);
});
