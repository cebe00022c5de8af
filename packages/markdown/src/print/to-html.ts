import type { Element, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { find, html } from 'property-information';

/** Elements with an end tag, whose content is printed in the ordinary way. */
const ordinary = new Set(
  'a blockquote code del div em h1 h2 h3 h4 h5 h6 li ol p pre span strong table tbody td th thead tr ul'.split(
    ' ',
  ),
);
const references: Record<string, string> = { '<': '&#x3C;', '&': '&#x26;' };
const unsafeInValue = /[\0"&'`]/;
const safeName = /^[a-z][a-z\d_-]*$/;

/**
 * What `hast-util-to-html` gives with `allowDangerousHtml`, which prints all but the commonest
 * nodes. Those are most of a body, above all with highlighted code, and print much quicker here.
 */
export function printHtml(nodes: readonly RootContent[]): string {
  let text = '';
  for (const node of nodes) {
    if (node.type === 'text') {
      text += escapeText(node.value);
      continue;
    }
    const start = node.type === 'element' && ordinary.has(node.tagName) && startTag(node);
    text += start
      ? `${start}${printHtml(node.children)}</${node.tagName}>`
      : toHtml(node, { allowDangerousHtml: true });
  }
  return text;
}

function escapeText(text: string): string {
  const isSafe = !text.includes('<') && !text.includes('&');
  return isSafe ? text : text.replace(/[<&]/g, (character) => references[character] as string);
}

/** Gives nothing if an attribute needs escaping or other care. */
function startTag({ tagName, properties }: Element): string | undefined {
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
