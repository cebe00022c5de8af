import type { Element } from 'hast';
import { find, html } from 'property-information';

/** Applies `data-translate`: to an element's own text or, with a value, to the attributes named. */
export function translateElement(node: Element, translate: (phrase: string) => string): void {
  const { dataTranslate, ...properties } = node.properties;
  if (dataTranslate === undefined) return;
  node.properties = properties;

  const names = String(dataTranslate).match(/\S+/g);
  for (const name of names ?? []) {
    const { property } = find(html, name);
    const value = properties[property];
    if (typeof value === 'string') properties[property] = translate(value);
  }
  if (names) return;

  for (const child of node.children) {
    if (child.type !== 'text') continue;
    child.value = child.value.replace(/\S(?:.*\S)?/s, (text) =>
      translate(text.replace(/\s+/g, ' ')),
    );
  }
}
