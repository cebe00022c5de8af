import type { Element, Properties, RootContent, Text } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { find, html } from 'property-information';

/** Common elements with an end tag, whose content is printed in the ordinary way. */
const ordinary = new Set(
  `a b blockquote code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 i li ol p pre
  section span strong sup table tbody td th thead tr ul`.split(/\s+/),
);
/** Common elements with no end tag. */
const voids = new Set(['br', 'hr', 'img']);
const references: Record<string, string> = { '<': '&#x3C;', '&': '&#x26;' };
const unsafeInValue = /[\0"&'`]/;
const safeName = /^[a-z][a-z\d_-]*$/;

/** What to print in the place of a part of the tree. Each part is asked for once, in order. */
export interface Substitutes {
  /** For an element that is printed here. */
  properties(node: Element): Properties;
  /** For a node that is left to `hast-util-to-html`, with all that it holds. */
  node(node: RootContent): RootContent;
}

const none: Substitutes = { properties: (node) => node.properties, node: (node) => node };

/**
 * What `hast-util-to-html` gives with `allowDangerousHtml`, which prints all but the commonest
 * nodes. Those are most of a body, above all with highlighted code, and print much quicker here.
 */
export function printHtml(nodes: readonly RootContent[], substitutes = none): string {
  let text = '';
  for (const node of nodes) {
    if (node.type === 'text') {
      text += escapeText(node.value);
    } else if (node.type === 'element' && isCommon(node)) {
      text += printElement(node, substitutes);
    } else {
      text += toHtml(substitutes.node(node), { allowDangerousHtml: true });
    }
  }
  return text;
}

function isCommon({ tagName, children }: Element): boolean {
  if (voids.has(tagName)) return children.length === 0;
  if (tagName === 'script') return children.every(({ type }) => type === 'text');
  return ordinary.has(tagName);
}

function printElement(node: Element, substitutes: Substitutes): string {
  const { tagName, children } = node;
  const end = voids.has(tagName) ? '' : `</${tagName}>`;
  const properties = substitutes.properties(node);
  const start =
    startTag(tagName, properties) ??
    toHtml({ ...node, properties, children: [] }).slice(0, -end.length || undefined);
  // Nothing is escaped in a script.
  const content =
    tagName === 'script'
      ? children.map((child) => (child as Text).value).join('')
      : printHtml(children, substitutes);
  return start + content + end;
}

function escapeText(text: string): string {
  const isSafe = !text.includes('<') && !text.includes('&');
  return isSafe ? text : text.replace(/[<&]/g, (character) => references[character] as string);
}

/** Gives nothing if an attribute needs escaping or other care. */
function startTag(tagName: string, properties: Properties): string | undefined {
  let tag = `<${tagName}`;
  for (const key in properties) {
    const value = properties[key];
    if (value === undefined || value === null) continue;
    const text = key === 'className' && Array.isArray(value) ? value.join(' ').trim() : value;
    const name = key === 'className' ? 'class' : plainName(key);
    if (!name || text === false || Array.isArray(text) || Number.isNaN(text)) return undefined;
    if (typeof text === 'string' && unsafeInValue.test(text)) return undefined;
    tag += text === true ? ` ${name}` : ` ${name}="${text}"`;
  }
  return `${tag}>`;
}

function plainName(property: string): string | undefined {
  const { attribute, boolean, overloadedBoolean } = find(html, property);
  return !boolean && !overloadedBoolean && safeName.test(attribute) ? attribute : undefined;
}
