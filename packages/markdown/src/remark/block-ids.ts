import type { Nodes, Paragraph, Root } from 'mdast';
import type { VFile } from 'vfile';
import { endOf, indexLines, sourceOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import { inform, quote } from '../report.js';

// Not `^C`, `x ^2` or `version ^18`. Obsidian's own ids have six characters, and may be all digits.
const blockId = /(?:^|\s)(\^(?:\d{6}|(?=[\d-]*[a-z])[a-z\d][a-z\d-]+))$/i;

/**
 * Turns Obsidian's `^id` at the end of a paragraph into that paragraph's id. Alone in a paragraph,
 * it names the block before.
 */
export function remarkBlockIds(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (!source.includes('^') || !/\s\^[a-z\d-]+[ \t]*$/im.test(source)) return;
    const emptied: (() => void)[] = [];

    eachNode(tree, (node, parent, index) => {
      if (node.type !== 'paragraph') return true;
      const previous = parent.children[index - 1];
      const id = takeId(node, source, canTakeId(previous));
      if (!id) return false;
      if (mayBeWord(id, node, source)) reportWord(id, node, source, file);
      if (node.children.length === 0 && previous) {
        setId(previous, id);
        emptied.push(() => parent.children.splice(index, 1));
      } else {
        // A tight list has no paragraphs in HTML.
        setId(parent.type === 'listItem' && canTakeId(parent) ? parent : node, id);
      }
      return false;
    });
    for (const remove of emptied.reverse()) remove();
  };
}

/** Removes the id that ends a paragraph, and gives it. */
function takeId(paragraph: Paragraph, source: string, mayBeAlone: boolean): string | undefined {
  const { children } = paragraph;
  const last = children.at(-1);
  if (last?.type !== 'text') return undefined;
  const [typed = '', id] = blockId.exec(last.value) ?? [];
  if (!id) return undefined;
  // Only the source tells an id from an escaped `\^`, or from an exponent such as `*x*^ab`.
  const end = source.slice(Math.max(0, endOf(paragraph) - id.length - 80), endOf(paragraph));
  if (blockId.exec(end.trimEnd())?.[1] !== id) return undefined;

  const value = last.value.slice(0, -typed.length).trimEnd();
  if (!value && children.length === 1 && !mayBeAlone) return undefined;
  if (value) last.value = value;
  else children.pop();
  return id;
}

/** As in `the pattern is ^start`: only letters, and within a sentence. */
function mayBeWord(id: string, paragraph: Paragraph, source: string): boolean {
  return /[\p{L}\p{N}] \^[a-z]+\s*$/iu.test(sourceOf(paragraph, source).slice(-id.length - 8));
}

function reportWord(id: string, paragraph: Paragraph, source: string, file: VFile): void {
  const start = source.lastIndexOf(id, endOf(paragraph));
  const reason = `${quote(id)} is taken for this paragraph's id, so no reader sees it. To show it, write \`\\^\`.`;
  inform(file, 'lost-text', reason, indexLines(source).positionOf(start, start + id.length));
}

function canTakeId(node: Nodes | undefined): boolean {
  if (!node || node.data?.hProperties?.id) return false;
  return ['blockquote', 'code', 'list', 'listItem', 'math', 'paragraph', 'table'].includes(
    node.type,
  );
}

function setId(node: Nodes, id: string): void {
  node.data = { ...node.data, hProperties: { ...node.data?.hProperties, id } };
}
