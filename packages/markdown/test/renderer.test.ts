import { existsSync, readFileSync } from 'node:fs';
import { createRenderer } from '@stampwork/markdown';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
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
  await expect(body.html).toMatchFileSnapshot('snapshots/every-feature.html');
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

const examples = new URL('../../../../shared/real/commonmark-examples.json', import.meta.url);
if (!existsSync(examples))
  console.log('Skipped: the CommonMark examples are not in ../shared/real.');

const differences = {
  frontmatter: [96, 98],
  emphasisBesideAstralSymbol: [356],
  wikiLinks: [550, 592],
  figures: [574, 575, 578, 579, 586, 587, 588, 590, 591, 593],
  bareAddresses: [604, 608, 610, 613, 614],
};

const parser = unified().use(rehypeParse, { fragment: true }).use(rehypeStringify);

/** Takes out the markup that we add everywhere, and spells the rest in one way. */
function normalize(html) {
  const tree = parser.parse(html.trim());
  visit(tree, 'element', ({ tagName, properties, children }, index, parent) => {
    if (['heading-link', 'table-scroll'].includes(properties.className?.[0])) {
      parent.children.splice(index, 1, ...children);
      return index;
    }
    if (/^h\d$/.test(tagName)) properties.id = undefined;
    properties.tabIndex = undefined;
    for (const name of ['href', 'src']) {
      const url = properties[name];
      if (url && URL.canParse(url, 'https://site')) {
        properties[name] = new URL(url, 'https://site/post/').href;
      }
    }
  });
  return parser
    .stringify(tree)
    .trim()
    .replace(/\n<\/style>$/, '</style>');
}

test.skipIf(!existsSync(examples)).each(['auto', 'remark'])(
  'the CommonMark examples render as specified, with the parser %s',
  async (parser) => {
    const renderer = createRenderer({ ...settings, parser, highlight: false });
    const different = [];
    for (const [index, example] of JSON.parse(readFileSync(examples, 'utf8')).entries()) {
      const { html } = await renderer.render(source(example.markdown));
      if (normalize(html) !== normalize(example.html)) different.push(index + 1);
    }
    expect(different).toEqual(
      Object.values(differences)
        .flat()
        .sort((a, b) => a - b),
    );
  },
);
