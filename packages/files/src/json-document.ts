import { ProblemError } from '@stampwork/problems';
import { getNodeValue, type Node } from 'jsonc-parser';
import { createField, type DataDocument, type Value } from './field.js';
import { parseJson } from './json.js';

/** Reads a JSON object or array whose first line is `firstLine` of its file. */
export function readJsonDocument(data: string, firstLine: number, file: string): DataDocument {
  // Padding keeps the parser's lines those of the file.
  const text = '\n'.repeat(firstLine - 1) + data;
  const tree = parseJson(text, file);
  if (tree.type !== 'object' && tree.type !== 'array') {
    const message = 'This is a single value. Write a list in `[ ]` or an object in `{ }`.';
    throw new ProblemError(message, { rule: 'invalid-json', file });
  }

  function toValue(node: Node): Value {
    if (node.type === 'number') return text.slice(node.offset, node.offset + node.length);
    if (node.type === 'array') return (node.children ?? []).map(toValue);
    if (node.type !== 'object') return node.value ?? '';
    return Object.fromEntries(membersOf(node).map(([key, value]) => [key, toValue(value)]));
  }

  let line = 1;
  let offset = 0;
  const fields = membersOf(tree).map(([key, node, start]) => {
    line += text.slice(offset, start).split('\n').length - 1;
    offset = start;
    return createField(key, toValue(node), line, getNodeValue(node));
  });
  return { shape: tree.type === 'array' ? 'list' : 'mapping', fields };
}

/** The properties of an object, or the items of an array. */
function membersOf({ type, children = [] }: Node): [key: string, value: Node, start: number][] {
  return children.map((child, index) => {
    if (type === 'array') return [String(index), child, child.offset];
    const [key, value] = child.children as [Node, Node];
    return [key.value, value, child.offset];
  });
}
