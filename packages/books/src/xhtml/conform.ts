/**
 * Makes any HTML valid XHTML with the same text. A browser shows whatever it is given, while a
 * shop or a reading system may refuse a book for one `<div>` within a `<span>`.
 */

import type { Element, ElementContent } from 'hast';
import { names, rename } from '../tree.js';
import { conformProperties } from './attributes.js';
import { arrangeChildren, isMisplaced } from './children.js';
import { conformMath } from './mathml.js';
import { declarationsIn, printStyle } from './styles.js';

/** Blocks that hold only text, and that stay what they are whatever is put into them. */
const textBlocks = names('h1 h2 h3 h4 h5 h6 pre');
const blocks = new Set([
  ...textBlocks,
  ...names(`aside blockquote caption dd div dl dt figcaption figure hr li ol p section table tbody
    td tfoot th thead tr ul`),
]);
const inlines = names(`abbr b bdi br cite code dfn em i img kbd mark q rp rt ruby s samp small span
  strong sub sup u var wbr`);
/** These are blocks if they hold one. */
const transparent = names('a del ins');
const neverNested = names('a dfn');

/** What stands in for obsolete elements and for those with rules of their own. Others are spans. */
const standIns = new Map(
  Object.entries({
    div: 'address article center details dialog fieldset footer form header hgroup legend main nav summary',
    abbr: 'acronym',
    bdi: 'bdo',
    code: 'tt',
    pre: 'listing plaintext textarea xmp',
    s: 'strike',
    ul: 'dir menu',
  }).flatMap(([standIn, list]) => [...names(list)].map((name) => [name, standIn])),
);

interface Surroundings {
  parent: string;
  /** Whether blocks are forbidden here. */
  isText: boolean;
  /** The ancestors that are among `neverNested`. */
  within: readonly string[];
  /** Whether this is a label in a drawing, which needs all its styles to stand in its place. */
  isLabel?: boolean;
}

const inFlow: Surroundings = { parent: 'div', isText: false, within: [] };

export function conform(nodes: readonly ElementContent[], around = inFlow): ElementContent[] {
  return nodes.flatMap((node): ElementContent | [] => {
    if (node.type === 'text') return { type: 'text', value: node.value };
    if (node.type !== 'element') return [];
    if (node.tagName !== 'math') return conformElement(node, around);
    return conformMath(node, (html) => conform(html, { ...around, parent: 'span', isText: true }));
  });
}

export function conformLabel(nodes: readonly ElementContent[]): ElementContent[] {
  return conform(nodes, { ...inFlow, isLabel: true });
}

function conformElement(original: Element, around: Surroundings): Element {
  const node = withAllowedName(original, around);
  const { tagName } = node;
  const children = conform(arrangeChildren(tagName, node.children), {
    ...around,
    parent: tagName,
    isText: around.isText || textBlocks.has(tagName) || tagName === 'ruby',
    within: neverNested.has(tagName) ? [...around.within, tagName] : around.within,
  });
  const holdsOnlyText = tagName === 'p' || inlines.has(tagName);
  const shown = holdsOnlyText && children.some(isBlock) ? rename(node, 'div', tagName) : node;
  const properties = conformProperties({ ...shown, tagName: original.tagName }, shown.tagName);
  if (around.isLabel) properties.style = printStyle(declarationsIn(node.properties.style));
  if (tagName === 'li' && around.parent !== 'ol') properties.value = undefined;
  return { type: 'element', tagName: shown.tagName, properties, children };
}

/** An element under a name that may stand here. One that is renamed keeps its own as a class. */
function withAllowedName(node: Element, { parent, isText, within }: Surroundings): Element {
  const { tagName } = node;
  const isKnown = blocks.has(tagName) || inlines.has(tagName) || transparent.has(tagName);
  const name = isKnown ? tagName : (standIns.get(tagName) ?? 'span');
  if (isText && blocks.has(name)) return rename(node, 'span', 'block', tagName);
  if (within.includes(name)) return rename(node, 'span');
  if (isMisplaced(name, parent)) return rename(node, blocks.has(name) ? 'div' : 'span', tagName);
  return isKnown ? node : rename(node, name, tagName);
}

function isBlock(node: ElementContent): boolean {
  if (node.type !== 'element') return false;
  return blocks.has(node.tagName) || (transparent.has(node.tagName) && node.children.some(isBlock));
}
