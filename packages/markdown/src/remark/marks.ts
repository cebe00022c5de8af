import type { Emphasis, Parents, PhrasingContent, Root, Text } from 'mdast';
import type { VFile } from 'vfile';
import { eachTypedText } from '../typed-text.js';

const marker = /(?<!=)==(?!=)/g;

/** Makes `<mark>` of `==text==`. Comparisons such as `a == b` and `a==b`, and arrows, stay. */
export function remarkMarks(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (!source.includes('==') || !/(?<![\w=])==[^\s=>]/.test(source)) return;
    const markers = new Set<unknown>();
    const parents = new Set<Parents>();

    // A pair may have other nodes between it, so each marker first becomes a node of its own.
    eachTypedText(tree, source, '==', ({ node, isEscaped, slice }, parent) => {
      const nodes: Text[] = [];
      let taken = 0;
      for (const { index } of node.value.matchAll(marker)) {
        if (isEscaped(index) || isEscaped(index + 1)) continue;
        nodes.push(...slice(taken, index), ...slice(index, index + 2));
        markers.add(nodes.at(-1));
        taken = index + 2;
      }
      parents.add(parent);
      return [...nodes, ...slice(taken)];
    });
    for (const parent of parents) {
      parent.children = pair(parent.children as PhrasingContent[], markers);
    }
  };
}

function pair(nodes: PhrasingContent[], markers: Set<unknown>): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  let opener: number | undefined;

  for (const [index, node] of nodes.entries()) {
    result.push(node);
    if (!markers.has(node)) continue;
    const before = edgeOf(nodes[index - 1], -1);
    const after = edgeOf(nodes[index + 1], 0);
    if (opener !== undefined && /[^\s<!]/.test(before) && !/[\w>]/.test(after)) {
      result.push(toMark(result.splice(opener)));
      opener = undefined;
    } else if (/[^\s>,.;:)]/.test(after) && !/[\w)\]<!]/.test(before)) {
      opener = result.length - 1;
    }
  }
  return joinTexts(result);
}

/** The character at one end of a node. Any other node than a text counts as punctuation. */
function edgeOf(node: PhrasingContent | undefined, index: 0 | -1): string {
  if (!node || node.type === 'break') return ' ';
  return node.type === 'text' ? (node.value.at(index) ?? ' ') : '*';
}

/** `nodes` start and end with a marker. */
function toMark(nodes: PhrasingContent[]): Emphasis {
  const start = nodes[0]?.position?.start;
  const end = nodes.at(-1)?.position?.end;
  const children = joinTexts(nodes.slice(1, -1));
  const position = start && end && { start, end };
  return { type: 'emphasis', data: { hName: 'mark' }, children, position };
}

function joinTexts(nodes: PhrasingContent[]): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === 'text' && last?.type === 'text' && last.position && node.position) {
      last.value += node.value;
      last.position = { start: last.position.start, end: node.position.end };
    } else {
      joined.push(node);
    }
  }
  return joined;
}
