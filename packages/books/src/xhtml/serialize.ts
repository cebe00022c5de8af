import type { Element } from 'hast';
import { toXast } from 'hast-util-to-xast';
import type { RootContent, Element as XmlElement } from 'xast';
import { toXml } from 'xast-util-to-xml';

const declaration: RootContent = {
  type: 'instruction',
  name: 'xml',
  value: 'version="1.0" encoding="UTF-8"',
};

/** An XML document in UTF-8, from its root element in hast or in xast. */
export function serializeXml(root: Element | XmlElement): Buffer {
  const element = 'tagName' in root ? (toXast(root) as XmlElement) : root;
  const prolog: RootContent[] = element.name === 'html' ? [{ type: 'doctype', name: 'html' }] : [];
  const text = toXml([declaration, ...prolog, element], { closeEmptyElements: true });
  // XML forbids `]]>` in text, and `toXml` does not escape it.
  return Buffer.from(toXmlText(text).replaceAll(']]>', ']]&gt;'));
}

/** A text without the characters that XML forbids. */
export function toXmlText(text: string): string {
  return text.replace(/[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]/gu, '');
}
