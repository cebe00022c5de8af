/**
 * Makes any HTML valid XHTML with the same text. A browser shows whatever it is given, while a
 * shop or a reading system may refuse a book for one `<div>` within a `<span>`.
 */

import type { Element, ElementContent } from 'hast';
import { names, rename } from '../tree.js';
import { conformProperties, declarationsIn, serializeStyle } from './attributes.js';
import { arrangeChildren, isMisplaced } from './children.js';
import { conformMath } from './mathml.js';

/** Blocks that may hold only inline content. A block within one of them becomes a `span`. */
const textBlocks = names('h1 h2 h3 h4 h5 h6 pre');
const blocks = new Set([
  ...textBlocks,
  ...names(`aside blockquote caption dd div dl dt figcaption figure hr li ol p section table tbody
    td tfoot th thead tr ul`),
]);
const inlines = names(`abbr b bdi br cite code dfn em i img kbd mark q rp rt ruby s samp small span
  strong sub sup u var wbr`);
/** Elements that count as blocks if they hold a block. */
const transparent = names('a del ins');
const neverNested = names('a dfn');

/** The replacements for elements that are obsolete or have strict rules. Others become spans. */
const substitutes = new Map(
  Object.entries({
    div: 'address article center details dialog fieldset footer form header hgroup legend main nav summary',
    abbr: 'acronym',
    bdi: 'bdo',
    code: 'tt',
    pre: 'listing plaintext textarea xmp',
    s: 'strike',
    ul: 'dir menu',
  }).flatMap(([substitute, list]) => [...names(list)].map((name) => [name, substitute])),
);

interface Ancestry {
  parent: string;
  /** Whether blocks are forbidden here. */
  isText: boolean;
  /** The ancestors that are among `neverNested`. */
  within: readonly string[];
  /** Whether this is HTML within an SVG, which keeps all its styles since they position it. */
  isInSvg?: boolean;
}

const atTop: Ancestry = { parent: 'div', isText: false, within: [] };

export function conform(nodes: readonly ElementContent[], ancestry = atTop): ElementContent[] {
  return nodes.flatMap((node): ElementContent | [] => {
    if (node.type === 'text') return { type: 'text', value: node.value };
    if (node.type !== 'element') return [];
    if (node.tagName !== 'math') return conformElement(node, ancestry);
    return conformMath(node, (html) =>
      conform(html, { ...ancestry, parent: 'span', isText: true }),
    );
  });
}

export function conformForeignObject(nodes: readonly ElementContent[]): ElementContent[] {
  return conform(nodes, { ...atTop, isInSvg: true });
}

function conformElement(original: Element, ancestry: Ancestry): Element {
  const node = withAllowedName(original, ancestry);
  const { tagName } = node;
  const children = conform(arrangeChildren(tagName, node.children), {
    ...ancestry,
    parent: tagName,
    isText: ancestry.isText || textBlocks.has(tagName) || tagName === 'ruby',
    within: neverNested.has(tagName) ? [...ancestry.within, tagName] : ancestry.within,
  });
  const holdsOnlyText = tagName === 'p' || inlines.has(tagName);
  const shown = holdsOnlyText && children.some(isBlock) ? rename(node, 'div', tagName) : node;
  const properties = conformProperties({ ...shown, tagName: original.tagName }, shown.tagName);
  if (ancestry.isInSvg) properties.style = serializeStyle(declarationsIn(node.properties.style));
  if (tagName === 'li' && ancestry.parent !== 'ol') properties.value = undefined;
  return { type: 'element', tagName: shown.tagName, properties, children };
}

/** An element under a name that may stand here. One that is renamed keeps its own as a class. */
function withAllowedName(node: Element, { parent, isText, within }: Ancestry): Element {
  const { tagName } = node;
  const isKnown = blocks.has(tagName) || inlines.has(tagName) || transparent.has(tagName);
  const name = isKnown ? tagName : (substitutes.get(tagName) ?? 'span');
  if (isText && blocks.has(name)) return rename(node, 'span', 'block', tagName);
  if (within.includes(name)) return rename(node, 'span');
  if (isMisplaced(name, parent)) return rename(node, blocks.has(name) ? 'div' : 'span', tagName);
  return isKnown ? node : rename(node, name, tagName);
}

function isBlock(node: ElementContent): boolean {
  if (node.type !== 'element') return false;
  return blocks.has(node.tagName) || (transparent.has(node.tagName) && node.children.some(isBlock));
}
