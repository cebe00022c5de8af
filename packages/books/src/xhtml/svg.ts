/**
 * Makes an `svg` element into a file that runs no script, loads nothing, and holds no editor's
 * notes.
 */

import { hash } from '@stampwork/files';
import { withoutLocation } from '@stampwork/images';
import type { Element, ElementContent, Properties } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { find, svg } from 'property-information';
import { readDataUrl } from '../files.js';
import { elementsIn, names, rewrite } from '../tree.js';
import { conformForeignObject } from './conform.js';

const elements = names(`circle clipPath defs desc ellipse filter foreignObject g image line
  linearGradient marker mask path pattern polygon polyline radialGradient rect stop style svg switch
  symbol text textPath title tspan use`);
const filterPrimitive = /^fe[A-Z]/;
const unusableInForeignObject = names('img script style');

/** Attributes that are new in SVG 2, and that SVG 1.1 takes only as styles. */
const svg2Attributes = names('paint-order vector-effect transform-origin');
const dropped = /^(?:on|data-|aria-|xmlns|role$|focusable$|tabindex$|version$|baseProfile$|lang$)/;
/** An `@import`, or a `url()` that leads out of the file. */
const externalCss =
  /@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;?|url\((?!\s*["']?(?:#|data:))[^)]*\)/gi;

export function conformSvg(drawing: Element): Element {
  const [root] = conformNode(drawing) as [Element];
  const ids = new Set(elementsIn(root).map(({ properties }) => `#${properties.id}`));
  const whole = rewrite(root, ({ properties: { xLinkHref } }) =>
    String(xLinkHref).startsWith('#') && !ids.has(String(xLinkHref)) ? [] : undefined,
  );
  const properties = { xmlnsXLink: 'http://www.w3.org/1999/xlink', ...whole.properties };
  return { ...whole, properties };
}

function conformNode(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [node] : [];
  const { tagName } = node;
  // A link in an image cannot be followed.
  if (tagName === 'a') return node.children.flatMap(conformNode);
  if (!elements.has(tagName) && !filterPrimitive.test(tagName)) return [];
  const properties = conformProperties(node);
  if ((tagName === 'image' || tagName === 'use') && !properties.xLinkHref) return [];
  if (tagName === 'style') properties.type = 'text/css';
  return [{ type: 'element', tagName, properties, children: childrenOf(node) }];
}

function childrenOf(node: Element): ElementContent[] {
  if (node.tagName === 'style') return [{ type: 'text', value: conformCss(toText(node)) }];
  if (node.tagName !== 'foreignObject') return node.children.flatMap(conformNode);
  const html = rewrite(node, ({ tagName, children }) => {
    if (unusableInForeignObject.has(tagName)) return [];
    return tagName === 'a' ? children : undefined;
  });
  return [h('div', { xmlns: 'http://www.w3.org/1999/xhtml' }, conformForeignObject(html.children))];
}

function conformProperties({ properties: given }: Element): Properties {
  const properties: Properties = {};
  const styles = given.style ? [String(given.style)] : [];
  for (const [key, value] of Object.entries(given)) {
    const { attribute, defined } = find(svg, key);
    if (svg2Attributes.has(attribute)) styles.unshift(`${attribute}:${value}`);
    else if (/^(?:xlink:)?href$/.test(attribute)) properties.xLinkHref = ownUrl(String(value));
    else if (attribute === 'id') properties.id = toXmlName(String(value));
    else if (defined && !dropped.test(attribute)) {
      properties[key] = typeof value === 'string' ? conformCss(value) : value;
    }
  }
  return { ...properties, style: conformCss(styles.join(';')) || undefined };
}

/** A URL, if it stays within the file. A photo in it loses its position. */
function ownUrl(url: string): string | undefined {
  const data = readDataUrl(url);
  if (!data) return url.startsWith('#') ? `#${toXmlName(url.slice(1))}` : undefined;
  const bytes = withoutLocation(data.bytes) ?? data.bytes;
  return `data:${data.type};base64,${bytes.toString('base64')}`;
}

/** Styles, or the value of an attribute such as `fill`, with only the URLs that stay in the file. */
function conformCss(css: string): string {
  return css
    .replace(externalCss, (found) => (found.startsWith('@') ? '' : 'none'))
    .replace(/(?<=url\(["']?#)[^"')]+/g, toXmlName);
}

/** An id as XML allows it, which for one cannot start with a digit. */
function toXmlName(id: string): string {
  return /^[a-z_][\w.-]*$/i.test(id) ? id : `id-${hash(id)}`;
}
