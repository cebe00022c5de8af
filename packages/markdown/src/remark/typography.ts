import type { Root, RootContent } from 'mdast';
import type { PluggableList } from 'unified';
import type { MarkdownSettings } from '../markdown-settings.js';
import { eachNode } from '../mdast.js';
import { remarkKeepHeadingText } from './heading-attributes.js';

type Transform = (tree: Root) => unknown;

/** The steps for the `emoji` and `smartQuotes` settings. */
export async function loadTypography(markdown: MarkdownSettings): Promise<PluggableList> {
  const transforms: Transform[] = [];
  if (markdown.emoji) transforms.push((await import('remark-gemoji')).default());
  if (markdown.smartQuotes) {
    const { default: remarkSmartypants } = await import('remark-smartypants');
    const attach = remarkSmartypants as unknown as (options: object) => Transform;
    transforms.push(attach({ dashes: 'oldschool', backticks: false }));
  }
  return transforms.length > 0 ? [remarkKeepHeadingText, [remarkTypography, transforms]] : [];
}

function remarkTypography(transforms: Transform[]): (tree: Root) => undefined {
  return (tree) => {
    // Both plugins leave code alone, so other literal text poses as code while they run.
    const literal = findLiteralText(tree);
    for (const node of literal) node.type = 'inlineCode';
    for (const transform of transforms) transform(tree);
    for (const node of literal) node.type = 'text';
  };
}

const codeTag = /^<(\/?)(?:code|kbd|samp|script|style|tt)[\s>]/i;

/** The text of bare addresses, and text between HTML tags such as `<kbd>`. */
function findLiteralText(tree: Root): RootContent[] {
  const found: RootContent[] = [];
  let inCode = false;
  eachNode(tree, (node, parent) => {
    if (node.type === 'paragraph') inCode = false;
    const tag = node.type === 'html' && codeTag.exec(node.value);
    if (tag) inCode = !tag[1] && !node.value.includes('</');
    if (node.type !== 'text') return;
    if (inCode || (parent.type === 'link' && parent.url.endsWith(node.value))) found.push(node);
  });
  return found;
}
