// Most of a post with a little raw HTML is blocks that an HTML parser would give back unchanged.
// Keeping those from it makes the parsing several times quicker on real blogs.
import type { Element, ElementContent, Parents, Root, RootContent } from 'hast';
import { element } from '../tree.js';

/** Elements that hold only text and inline elements, and those that may hold blocks. */
const textBlocks = new Set(['p', 'pre', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'hr']);
const containers = new Set(['blockquote', 'div', 'figcaption', 'figure', 'ol', 'ul']);
const inline = new Set(['a', 'br', 'code', 'del', 'em', 'img', 'span', 'strong']);

/** Raw elements that, while open, have no effect on how the blocks in them are parsed. */
const neutral = new Set([...containers, 'article', 'aside', 'center', 'details', 'section']);

/** The property that numbers a stand-in. */
const mark = 'dataStampworkStandIn';

interface SetAside {
  /** The tree with an empty paragraph standing in for each run of plain blocks. */
  rest: Root;
  /** Puts the runs back. Gives nothing if a stand-in shows that raw HTML would have changed one. */
  putBack(parsed: Root): Root | undefined;
}

export function setAsidePlainBlocks(tree: Root): SetAside {
  const runs: RootContent[][] = [];
  const children: RootContent[] = [];
  /** The last run, if only line ends have followed it. */
  let open: RootContent[] | undefined;
  for (const node of tree.children) {
    if (node.type !== 'element' || inline.has(node.tagName) || !isPlain(node, 'div', false)) {
      if (node.type !== 'text' || node.value !== '\n') open = undefined;
      children.push(node);
    } else if (open) {
      open.push(
        ...children.splice(children.findLastIndex(({ type }) => type === 'element') + 1),
        node,
      );
    } else {
      open = [node];
      const properties = { [mark]: String(runs.push(open) - 1) };
      // Text in it makes the parser open again any formatting element that was left unclosed.
      children.push(element('p', properties, [{ type: 'text', value: '.' }]));
    }
  }

  let found = 0;
  function replaceStandIns(parent: Parents): void {
    parent.children = parent.children.flatMap((node, index, siblings) => {
      if (node.type !== 'element') return node;
      if (neutral.has(node.tagName)) replaceStandIns(node);
      // An open table moves what follows it, but keeps the line ends.
      const next = siblings[index + 1];
      const isInPlace = !next || (next.type === 'text' && next.value.startsWith('\n'));
      const isIntact =
        isInPlace && node.properties[mark] === String(found) && node.children[0]?.type === 'text';
      return (isIntact && runs[found++]) || node;
    }) as ElementContent[];
  }

  return {
    rest: { ...tree, children },
    putBack(parsed) {
      replaceStandIns(parsed);
      return found === runs.length ? parsed : undefined;
    },
  };
}

/** Whether an element holds no raw HTML, and is nested as HTML allows. */
function isPlain(
  { tagName, properties, children }: Element,
  parent: string,
  inLink: boolean,
): boolean {
  if (inline.has(tagName)) {
    if (inLink && tagName === 'a') return false;
  } else if (tagName === 'li') {
    if (parent !== 'ul' && parent !== 'ol') return false;
  } else {
    const isBlock = textBlocks.has(tagName) || containers.has(tagName);
    if (!isBlock || !(containers.has(parent) || parent === 'li')) return false;
  }
  // The HTML parser would change such a value to `''`.
  for (const key in properties) if (properties[key] === true) return false;
  for (const node of children) {
    const isChildPlain =
      node.type === 'element'
        ? isPlain(node, tagName, inLink || tagName === 'a')
        : node.type === 'text' && tagName !== 'pre';
    if (!isChildPlain) return false;
  }
  return true;
}
