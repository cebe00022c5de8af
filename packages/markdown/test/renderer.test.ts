import { createRenderer, plainHtml } from '@stampwork/markdown';
import { expect, test } from 'vitest';
import { everyFeature, render, settings, source } from './render.js';

test('both parsers give the same body for every feature', async () => {
  const snippets = { Badge: { file: 'Badge.html', text: '<p class="badge" data-field="1"></p>' } };
  const [native, reference] = ['auto', 'remark'].map((parser) =>
    createRenderer({ ...settings, parser, snippets, terms: ['cache'] }),
  );
  const body = await native.render(source(everyFeature));

  expect(native.parsers).toEqual({ satteri: 1 });
  expect(await reference.render(source(everyFeature))).toEqual(body);
  expect(JSON.parse(JSON.stringify(body))).toStrictEqual(body);
  expect(body.problems).toEqual([]);
  await expect(plainHtml(body)).toMatchFileSnapshot('snapshots/every-feature.html');
});

test.each(['---\na: b\n---\nText', '+++\na = "b"\n+++\nText'])(
  '%j has no frontmatter',
  async (text) => {
    expect((await render(text)).html).toBe('<p>Text</p>');
  },
);

test('a refused source gives an empty body with an error', async () => {
  expect(await render(`${'>'.repeat(5000)} a`)).toMatchObject({
    html: '',
    problems: [{ severity: 'error', file: 'content/post.md', line: 1 }],
  });
});

test('folds count towards the limit on nesting', async () => {
  const { problems } = await render('@@Fold\n\n'.repeat(5000));
  expect(problems).toMatchObject([{ severity: 'error', message: expect.stringContaining('200') }]);
});
