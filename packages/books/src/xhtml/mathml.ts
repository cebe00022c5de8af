/** Makes MathML Core, which browsers read, valid as the MathML 3 that EPUB asks for. */

import type { Element, ElementContent, Properties } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { classesOf, names } from '../tree.js';
import { declarationsIn, serializeStyle } from './attributes.js';

const token = 'mathvariant mathsize';
const attributesByElement = new Map(
  Object.entries({
    math: 'display alttext',
    menclose: 'notation',
    merror: '',
    mfrac: 'linethickness',
    mi: token,
    mmultiscripts: '',
    mn: token,
    mo: `${token} form fence separator lspace rspace stretchy symmetric maxsize minsize largeop movablelimits accent`,
    mover: 'accent',
    mpadded: 'width height depth lspace voffset',
    mphantom: '',
    mprescripts: '',
    mroot: '',
    mrow: '',
    ms: token,
    mspace: 'width height depth linebreak mathbackground',
    msqrt: '',
    mstyle: `${token} displaystyle scriptlevel mathcolor`,
    msub: '',
    msubsup: '',
    msup: '',
    mtable: 'displaystyle columnalign columnlines columnspacing rowlines rowspacing width',
    mtd: 'columnalign columnspan rowspan',
    mtext: token,
    mtr: '',
    munder: 'accentunder',
    munderover: 'accent accentunder',
    none: '',
  }).map(([name, list]) => [name, names(list)]),
);

const tokens = names('mi mn mo ms mtext');
const annotations = ['annotation', 'annotation-xml'];

type ConformHtml = (nodes: ElementContent[]) => ElementContent[];

export function conformMath(math: Element, conformHtml: ConformHtml): Element {
  const node = conformNode(math, conformHtml);
  const alttext = node.properties.alttext ?? math.data?.tex;
  const xmlns = 'http://www.w3.org/1998/Math/MathML';
  return { ...node, tagName: 'math', properties: { xmlns, ...node.properties, alttext } };
}

function conformNode(node: Element, conformHtml: ConformHtml): Element {
  const tagName = nameFor(node);
  const allowed = attributesByElement.get(tagName);
  const classes = classesOf(node);
  const properties: Properties = {
    id: node.properties.id,
    className: classes.length > 0 ? classes : undefined,
    style: serializeStyle(declarationsIn(node.properties.style)),
  };
  for (const [key, value] of Object.entries(node.properties)) {
    if (allowed?.has(key.toLowerCase())) properties[key.toLowerCase()] = value;
  }
  return { type: 'element', tagName, properties, children: childrenOf(node, tagName, conformHtml) };
}

function nameFor({ tagName, properties, children }: Element): string {
  // Only Core lets a token hold a formula, and a row set the size of its scripts.
  if (tokens.has(tagName) && children.some(isMath)) return 'mrow';
  if (tagName === 'mrow' && (properties.displaystyle ?? properties.scriptlevel)) return 'mstyle';
  return attributesByElement.has(tagName) ? tagName : 'mrow';
}

function isMath(node: ElementContent): boolean {
  return node.type === 'element' && attributesByElement.has(node.tagName);
}

function childrenOf(node: Element, tagName: string, conformHtml: ConformHtml): ElementContent[] {
  if (tagName === 'mtext') return conformHtml(node.children).map(inHtmlNamespace);
  if (tokens.has(tagName)) return [{ type: 'text', value: toText(node) }];
  return node.children.flatMap((child) => {
    if (child.type === 'text' && child.value.trim()) {
      return { type: 'element', tagName: 'mtext', properties: {}, children: [child] } as const;
    }
    const isShown = child.type === 'element' && !annotations.includes(child.tagName);
    return isShown ? conformNode(child, conformHtml) : [];
  }) as ElementContent[];
}

function inHtmlNamespace(node: ElementContent): ElementContent {
  if (node.type !== 'element') return node;
  return { ...node, properties: { ...node.properties, xmlns: 'http://www.w3.org/1999/xhtml' } };
}
