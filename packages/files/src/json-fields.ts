import type { Node } from 'jsonc-parser';
import type { Field, Value } from './field.js';
import { parseJson } from './json.js';

export function readJsonFields(data: string, firstLine: number, file: string): Field[] {
  // Padding keeps the parser's lines those of the file.
  const text = '\n'.repeat(firstLine - 1) + data;
  const pairs = (node: Node): [Node, Node][] =>
    (node.children ?? []).map((property) => property.children as [Node, Node]);

  function toValue(node: Node): Value {
    if (node.type === 'number') return text.slice(node.offset, node.offset + node.length);
    if (node.type === 'array') return (node.children ?? []).map(toValue);
    if (node.type !== 'object') return node.value ?? '';
    return Object.fromEntries(pairs(node).map(([key, value]) => [key.value, toValue(value)]));
  }

  let line = 1;
  let offset = 0;
  return pairs(parseJson(text, file)).map(([key, value]) => {
    line += text.slice(offset, key.offset).split('\n').length - 1;
    offset = key.offset;
    return [String(key.value), toValue(value), line];
  });
}
