import type { Element, Literal, Parents, Root } from 'hast';
import type { Options as RawOptions } from 'hast-util-raw';
import type { VFile } from 'vfile';
import { codeOf, eachElement, textOf } from '../tree.js';
import { setAsidePlainBlocks } from './plain-blocks.js';

interface Options extends Pick<RawOptions, 'passThrough'> {
  /** Whether to parse the blocks without raw HTML too. That changes the tree, but not the HTML. */
  whole: boolean;
}

/** `rehype-raw` for the bodies that need it: it takes longer than all the other steps together. */
export function rehypeRawHtml(
  options: Options,
): (tree: Root, file: VFile) => Promise<Root> | undefined {
  return (tree, file) => {
    const nodes = rawNodesIn(tree, []);
    if (nodes.length === 0) return undefined;
    // On real blogs, half of the posts with raw HTML have only comments, such as `<!--more-->`.
    if (options.whole || !nodes.every(isComment)) return parseRaw(tree, file, options);
    for (const node of nodes)
      Object.assign(node, { type: 'comment', value: node.value.slice(4, -3) });
    return undefined;
  };
}

function rawNodesIn(parent: Parents, found: Literal[]): Literal[] {
  for (const node of parent.children) {
    if (node.type === 'raw') found.push(node);
    else if (node.type === 'element') rawNodesIn(node, found);
  }
  return found;
}

/** Whether raw HTML is one comment, with nothing in it that could end it sooner. */
function isComment({ value }: Literal): boolean {
  return /^<!--[^>\r]*-->$/.test(value);
}

async function parseRaw(tree: Root, file: VFile, { passThrough, whole }: Options): Promise<Root> {
  const { raw } = await import('hast-util-raw');
  const parse = (root: Root): Root => repair(raw(root, { file, passThrough }) as Root, root);
  if (whole) return parse(tree);
  const { rest, putBack } = setAsidePlainBlocks(tree);
  return putBack(parse(rest)) ?? parse(tree);
}

/** Undoes what parsing changed that it should not have. */
function repair(parsed: Root, original: Root): Root {
  // It drops the first line of a code block if that is empty, and `data`, where highlighters look
  // for what followed a fence's language.
  const fences = new Map<number | undefined, Element>();
  eachElement(original, (node) => {
    const code = codeOf(node);
    if (code?.position) fences.set(code.position.start.offset, code);
  });
  eachElement(parsed, (node) => {
    const code = codeOf(node);
    const fence = code && fences.get(code.position?.start.offset);
    if (code && fence) {
      if (fence.data) code.data = fence.data;
      if (
        fence.children.length === 1 &&
        fence.children[0]?.type === 'text' &&
        textOf(fence) === `\n${textOf(code)}`
      ) {
        code.children = fence.children;
      }
    }
    keepFirstLine(node);
  });
  return parsed;
}

/** A browser drops the first line end in these elements. Parsing has dropped one already. */
function keepFirstLine({ tagName, children: [first] }: Element): void {
  if (tagName !== 'pre' && tagName !== 'textarea') return;
  if (first?.type === 'text' && first.value.startsWith('\n')) first.value = `\n${first.value}`;
}
