import { createRenderer, plainHtml } from '@stampwork/markdown';
import { tests as examples } from 'commonmark-spec';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { settings, source } from '../render.js';

const differences = {
  frontmatter: [96, 98],
  wikiLinks: [548, 590],
  figures: [572, 573, 576, 577, 584, 585, 586, 588, 589, 591],
  bareAddresses: [602, 606, 608, 611, 612],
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

/** The specification shows a tab as an arrow. */
const withTabs = (text) => text.replaceAll('→', '\t');

test.each(['auto', 'remark'])(
  'the CommonMark examples render as specified, with the parser %s',
  async (parser) => {
    const renderer = createRenderer({ ...settings, parser, highlight: false });
    const different = [];
    for (const example of examples) {
      const html = plainHtml(await renderer.render(source(withTabs(example.markdown))));
      if (normalize(html) !== normalize(withTabs(example.html))) different.push(example.number);
    }
    expect(different).toEqual(
      Object.values(differences)
        .flat()
        .sort((a, b) => a - b),
    );
  },
);
