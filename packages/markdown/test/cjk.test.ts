import { createRenderer } from '@stampwork/markdown';
import { expect, test } from 'vitest';
import { outline } from './both-parsers.js';
import { settings, source } from './render.js';

test.each([
  ['**注意：**水要先烧开。', '<strong>注意：</strong>水要先烧开。'],
  ['这是**“甲”**和**《乙》**的', '这是<strong>“甲”</strong>和<strong>《乙》</strong>的'],
  [
    '用**`ls`**或**[这](/a)**吧',
    '用<strong><code>ls</code></strong>或<strong><a href="/a">这</a></strong>吧',
  ],
  ['**太字（ふとじ）**です', '<strong>太字（ふとじ）</strong>です'],
  ['**스크립트(script)**는', '<strong>스크립트(script)</strong>는'],
  [
    '*好。*𠮷，**注：**Go，~~旧。~~新',
    '<em>好。</em>𠮷，<strong>注：</strong>Go，<del>旧。</del>新',
  ],
  ['**甲：**水，**乙**丙', '<strong>甲：</strong>水，<strong>乙</strong>丙'],
  ['算2*（3+4）*5', '算2*（3+4）*5'],
  ['名为***1、***2', '名为***1、***2'],
  ['张**，李**。', '张**，李**。'],
  ['中 **Note:**water', '中 **Note:**water'],
  ['\\*\\*注：\\*\\*水 `**注：**水`', '**注：**水 <code>**注：**水</code>'],
])('emphasis: %s', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});

test.each([
  ['水温80~90度，泡2~3分钟', '水温80~90度，泡2~3分钟'],
  ['H~2~O and CO~2~ gas', 'H~2~O and CO~2~ gas'],
  ['5%~10%，**2~3次**，好~谢谢~', '5%~10%，<strong>2~3次</strong>，好~谢谢~'],
  ['1~2 and 3~4 ~gone~', '1~2 and 3~4 <del>gone</del>'],
  ['a ~gone~, b~~gone~~c (~so~)', 'a <del>gone</del>, b<del>gone</del>c (<del>so</del>)'],
  ['~5 km, or 6~7', '~5 km, or 6~7'],
])('tildes: %s', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});

test.each([
  ['详见 @。然后倒水。', 'https://example.com/tea'],
  ['见@，*好*', 'https://example.com'],
  ['（@）', 'https://zh.wikipedia.org/wiki/tea_(drink)'],
  ['见(@)。', 'https://example.com/a'],
  ['见@然后', 'https://example.com'],
  ['网站：@、', 'www.example.com/a?b=1'],
])('an address ends in %s', async (sentence, typed) => {
  const link = `<a href="${typed.replace(/^www/, 'http://www')}">${typed}</a>`;
  const expected = sentence.replace('@', link).replace('*好*', '<em>好</em>');
  expect(await outline(sentence.replace('@', typed))).toBe(expected);
});

test.each([
  ['https://a.org/茶。', '<a href="https://a.org/%E8%8C%B6">https://a.org/茶</a>。'],
  ['见**https://a.org**。', '见<strong><a href="https://a.org">https://a.org</a></strong>。'],
  ['`见 https://a.org。`', '<code>见 https://a.org。</code>'],
  ['[见 https://a.org。](/b)', '<a href="/b">见 https://a.org。</a>'],
  ['<https://a.org/。>', '<a href="https://a.org/%E3%80%82">https://a.org/。</a>'],
])('address: %s', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});

test.each([
  ['先温壶，\n再放茶叶。', '先温壶，再放茶叶。'],
  ['**温壶**\n再\n[放](/a)', '<strong>温壶</strong>再<a href="/a">放</a>'],
  ['お茶を\n飲む。\nNode', 'お茶を飲む。Node'],
  ['他说\n“好”\n就走', '他说“好”就走'],
  ['차를\n마신다', '차를\n마신다'],
  ['使用\nNode\n和 “a”\n“b”', '使用\nNode\n和 “a”\n“b”'],
  ['一  \n二 `三\n四`', '一<br>\n二 <code>三 四</code>'],
])('line ends: %j', async (markdown, expected) => {
  expect(await outline(markdown)).toBe(expected);
});

test('an ordinary Chinese post stays on the native parser', async () => {
  const renderer = createRenderer(settings);
  await renderer.render(
    source(
      '# 泡茶\n\n**注意：**水温80~90度，泡2~3分钟，\n详见https://example.com。或 www.example.com/茶，' +
        '这是**“好茶”**的==标准==。\n\n- 价格$5，或$6。\n- [链接](https://example.com)。',
    ),
  );
  expect(renderer.parsers).toEqual({ satteri: 1 });
});
