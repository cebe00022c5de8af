import type { Element, ElementContent, Properties, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { select, selectAll } from 'hast-util-select';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { find, html as schema } from 'property-information';
import { placeholders } from './placeholders.js';

/** The elements that a pair of shortcodes may open and close between them. */
const containers = ['div', 'section', 'aside', 'details', 'blockquote', 'table', 'span', 'center'];

/**
 * Turns HTML with placeholders into a snippet. There is none if a placeholder stands where no field
 * can, as in a script, or if the HTML leaves an element open. `classes` go on its first element.
 */
export function toSnippetHtml(html: string, classes: string[]): string | undefined {
  if (!isBalanced(html)) return undefined;
  const tree = fromHtml(html.trim(), { fragment: true });
  const first = tree.children.find((node) => node.type === 'element' && node.tagName !== 'style');
  if (first?.type === 'element' && classes.length > 0) {
    first.properties.className = [
      ...new Set([...classes, first.properties.className ?? []].flat()),
    ];
  }
  // A first-level heading would take the place of the page's title.
  for (const heading of select('h1', tree) ? selectAll('h1, h2, h3, h4, h5', tree) : []) {
    heading.tagName = `h${Number(heading.tagName[1]) + 1}`;
  }
  addFields(tree);
  const snippet = toHtml(tree, { characterReferences: { useNamedReferences: true } })
    .replaceAll(' data-omit-empty=""', ' data-omit-empty')
    .replace(/\s*\n(?=[ \t]*\S)/g, '\n');
  return /[\uE000-\uE003]/.test(snippet) ? undefined : snippet;
}

function isBalanced(html: string): boolean {
  const countOf = (tag: string): number => html.split(new RegExp(`<${tag}[\\s>]`, 'i')).length;
  return containers.every((name) => countOf(name) === countOf(`/${name}`));
}

function addFields(parent: Root | Element): void {
  const children = parent.children as ElementContent[];
  parent.children = children.flatMap((node): ElementContent[] => {
    if (node.type === 'text') return splitText(node.value);
    if (node.type !== 'element' || /^(?:script|style)$/.test(node.tagName)) return [node];
    node.properties = withAttributeFields(node.properties);
    addFields(node);

    const shown = node.children.filter((child) => child.type !== 'text' || child.value.trim());
    const [only] = shown;
    if (shown.length === 1 && only?.type === 'element' && only.tagName === 'template') {
      return [{ ...node, properties: { ...node.properties, ...only.properties }, children: [] }];
    }
    if (shown.length > 0 && shown.every(isOptionalText)) node.properties.dataOmitEmpty = '';
    return [node];
  });
}

function isOptionalText(node: ElementContent): boolean {
  return (
    node.type === 'element' &&
    ('dataField' in node.properties || 'dataOmitEmpty' in node.properties)
  );
}

function splitText(text: string): ElementContent[] {
  const parts = text.split(placeholders);
  return parts.flatMap((part, index): ElementContent[] => {
    if (index % 3 === 0) return part ? [{ type: 'text', value: part }] : [];
    if (index % 3 === 1) return [];
    return [h('template', { dataField: part, dataAs: parts[index - 1] ? 'markdown' : undefined })];
  });
}

function withAttributeFields(properties: Properties): Properties {
  const entries = Object.entries(properties).map(([key, value]) => {
    const { attribute, commaSeparated } = find(schema, key);
    const text = [value].flat().join(commaSeparated ? ', ' : ' ');
    const pattern = text.replace(placeholders, '{$2}');
    if (pattern === text || /[{}]/.test(text) || attribute.startsWith('on')) return [key, value];
    const [, field] = /^\{([^{}]+)\}$/.exec(pattern) ?? [];
    return field ? [`data-field-${attribute}`, field] : [`data-format-${attribute}`, pattern];
  });
  return Object.fromEntries(entries);
}
