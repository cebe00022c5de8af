import { smartenPunctuation } from '@stampwork/content';
import type { Nodes, PhrasingContent, Root, RootContent } from 'mdast';
import type { PluggableList } from 'unified';
import type { MarkdownSettings } from '../markdown-settings.js';
import { eachNode, holdsPhrasing } from '../mdast.js';
import { remarkKeepHeadingText } from './heading-attributes.js';

type Transform = (tree: Root) => unknown;

/** The steps for the `emoji` and `smartQuotes` settings. */
export async function loadTypography(markdown: MarkdownSettings): Promise<PluggableList> {
  const transforms: Transform[] = [];
  if (markdown.emoji) {
    const addEmoji = (await import('remark-gemoji')).default();
    // Its search of the tree is slow, and few files have a name between colons.
    transforms.push((tree) => hasEmojiName(tree) && addEmoji(tree));
  }
  if (markdown.smartQuotes) transforms.push(smartenBlocks);
  return transforms.length > 0 ? [remarkKeepHeadingText, [remarkTypography, transforms]] : [];
}

function remarkTypography(transforms: Transform[]): (tree: Root) => undefined {
  return (tree) => {
    // Both transforms leave code alone, so other literal text poses as code while they run.
    const literal = findLiteralText(tree);
    for (const node of literal) node.type = 'inlineCode';
    for (const transform of transforms) transform(tree);
    for (const node of literal) node.type = 'text';
  };
}

function hasEmojiName(node: Nodes): boolean {
  if ('children' in node) return node.children.some(hasEmojiName);
  return node.type === 'text' && /:[-+\w]+:/.test(node.value);
}

/** Besides the usual blocks, a caption or a plugin's node may hold text. */
function smartenBlocks(tree: Root): void {
  eachNode(tree, (node) => {
    if (!('children' in node)) return false;
    if (!holdsPhrasing(node) && !node.children.some(({ type }) => type === 'text')) return true;
    smartenPunctuation(node.children as PhrasingContent[]);
    return false;
  });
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
