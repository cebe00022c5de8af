import type { Element, ElementContent, Properties, Text } from 'hast';

export function element(
  tagName: string,
  properties: Properties,
  ...children: ElementContent[]
): Element {
  return { type: 'element', tagName, properties, children };
}

export function text(value: string): Text {
  return { type: 'text', value };
}

/** HTML that was serialized from a tree before. */
export function raw(value: string): ElementContent {
  return { type: 'raw', value };
}
