import { findFrontmatter } from '@stampwork/content';
import { type Node as JsonNode, parseTree } from 'jsonc-parser';
import { isCollection, isMap, isScalar, type ParsedNode, parseDocument } from 'yaml';
import { outlineToml } from './outline-toml.js';
import type { Format, Part } from './source.js';

export interface Outline {
  format: Format;
  root: Part;
}

const readers = { yaml: outlineYaml, toml: outlineToml, json: outlineJson };

/** Where the values of a file's frontmatter stand, if it has any. */
export function outline(text: string): Outline | undefined {
  const fenced = findFrontmatter(text);
  if (!fenced) return undefined;
  const { format, start, end } = fenced;
  // Blank lines keep the parser's offsets those of the file.
  const root = readers[format]('\n'.repeat(start) + text.slice(start, end));
  return { format, root: root ?? { kind: 'table', start, end, children: [] } };
}

function outlineYaml(data: string): Part | undefined {
  function toPart(node: ParsedNode): Part {
    const [start, rangeEnd] = node.range;
    if (!isCollection(node)) {
      const end = start + data.slice(start, rangeEnd).trimEnd().length;
      const value = isScalar(node) ? String(node.value ?? '') : undefined;
      return { kind: 'text', start, end, value, children: [] };
    }
    const children = isMap(node)
      ? node.items.flatMap(({ key, value }) =>
          value ? { ...toPart(value), key: String(key).toLowerCase(), keyStart: key.range[0] } : [],
        )
      : node.items.map((item) => toPart(item as ParsedNode));
    const end = node.flow ? rangeEnd : (children.at(-1)?.end ?? rangeEnd);
    return { kind: isMap(node) ? 'table' : 'list', start, end, children, isFlow: node.flow };
  }

  const { contents } = parseDocument(data, { schema: 'failsafe', logLevel: 'silent' });
  return isMap(contents) ? toPart(contents) : undefined;
}

function outlineJson(data: string): Part | undefined {
  function toPart({ type, offset, length, value, children = [] }: JsonNode): Part {
    const [key, member] = children;
    if (type === 'property' && member) {
      return { ...toPart(member), key: key?.value.toLowerCase(), keyStart: offset };
    }
    const span = { start: offset, end: offset + length, children: children.map(toPart) };
    if (type !== 'object' && type !== 'array') return { ...span, kind: 'text', value: `${value}` };
    return { ...span, kind: type === 'array' ? 'list' : 'table', isFlow: true };
  }

  const tree = parseTree(data, [], { allowTrailingComma: true });
  return tree && toPart(tree);
}
