import type { Cdata, Element, ElementContent, Text } from 'xast';
import { toXml } from 'xast-util-to-xml';

type Attributes = Record<string, string>;

// XML cannot hold these, not even as references. With `u`, only a lone surrogate is in the range.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what must go.
const forbidden = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** An element of elements, one a line. */
export function branch(
  name: string,
  children: readonly (Element | undefined)[],
  attributes?: Attributes,
): Element {
  const lineEnd: Text = { type: 'text', value: '\n' };
  const lines: ElementContent[] = [lineEnd];
  for (const child of children) if (child) lines.push(child, lineEnd);
  return element(name, lines, attributes);
}

/** An element of text, or nothing where there is no value. */
export function leaf(
  name: string,
  value: string | undefined,
  attributes?: Attributes,
): Element | undefined {
  if (value === undefined) return undefined;
  const text = clean(value);
  // The serialiser leaves `]]>` in text as it is, which XML does not allow.
  const content = text.includes(']]>') ? sections(text) : [{ type: 'text' as const, value: text }];
  return element(name, content, attributes);
}

/** An element of HTML. As CDATA it is smaller, and quicker to write, than with each tag escaped. */
export function htmlLeaf(name: string, html: string, attributes?: Attributes): Element {
  return element(name, sections(clean(html)), attributes);
}

export function emptyElement(name: string, attributes: Attributes): Element {
  return element(name, [], attributes);
}

/** HTML that shows `value` as it is. */
export function textToHtml(value: string): string {
  return toXml({ type: 'text', value });
}

export function printDocument(root: Element): string {
  const declaration = toXml({
    type: 'instruction',
    name: 'xml',
    value: 'version="1.0" encoding="UTF-8"',
  });
  return `${declaration}\n${print(root)}\n`;
}

/** A document with printed `items` added at the end of its last element named `parent`. */
export function printWithItems(root: Element, parent: string, items: readonly string[]): string {
  const text = printDocument(root);
  const end = text.lastIndexOf(`</${parent}>`);
  // Unlike `Array#join`, adding copies nothing until the whole feed is read.
  return items.reduce((whole, item) => `${whole}${item}\n`, text.slice(0, end)) + text.slice(end);
}

/** Makes a function that prints each item once, however many feeds it is given for. */
export function itemPrinter<Item extends object>(
  toElement: (item: Item) => Element,
): (item: Item) => string {
  const printed = new WeakMap<Item, string>();
  return (item) => {
    const text = printed.get(item) ?? print(toElement(item));
    printed.set(item, text);
    return text;
  };
}

function print(node: Element): string {
  return toXml(node, { closeEmptyElements: true, tightClose: true });
}

function element(name: string, children: ElementContent[], given?: Attributes): Element {
  const attributes: Attributes = {};
  for (const key in given) attributes[key] = clean(given[key] ?? '');
  return { type: 'element', name, attributes, children };
}

/** `]]>` would end a section, so it is spread over two. */
function sections(value: string): Cdata[] {
  const parts = value.includes(']]>') ? value.split(/(?<=\]\])(?=>)/) : [value];
  return parts.map((part) => ({ type: 'cdata', value: part }));
}

/** Word processors break lines with U+000B and U+000C, so those still part the words. */
function clean(value: string): string {
  return value.replace(forbidden, (character) => (/\s/.test(character) ? ' ' : ''));
}
