import Slugger, { slug } from 'github-slugger';
import type { Element, ElementContent, Root } from 'hast';
import type { VFile } from 'vfile';
import { eachElement, element } from '../tree.js';
import { fallbackOf, hasPlainForm, labelOf, slugTextOf } from './label.js';

export interface Heading {
  depth: number;
  id: string;
  text: string;
  /** Its content, if it holds a formula. Without links and ids, so it can stand in a link. */
  nodes?: ElementContent[];
}

declare module 'vfile' {
  interface DataMap {
    bodyOutline: { headings: Heading[]; ids: string[] };
  }
}

const depths = new Map([1, 2, 3, 4, 5, 6].map((depth) => [`h${depth}`, depth]));

/** Gives each heading an id and a link to itself, and lists the headings and all ids. */
export function rehypeHeadings(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const ids = new Set<string>();
    const found: Element[] = [];

    eachElement(tree, (node) => {
      const { id, name } = node.properties;
      if (id) ids.add(String(id));
      if (name && node.tagName === 'a') ids.add(String(name));
      if (depths.has(node.tagName) && id !== 'footnote-label') found.push(node);
    });

    const aliases = assignIds(found, ids, file);
    const headings = found.map((node) => {
      const heading = describe(node);
      const { depth, id, text } = heading;
      if (depth > 1 && text && !isInteractive(node)) linkToSelf(node, id);
      const alias = aliases.get(node);
      if (alias) node.children.unshift(element('span', { id: alias }, []));
      ids.add(id).add(alias ?? id);
      return heading;
    });

    file.data.bodyOutline = { headings, ids: [...ids] };
  };
}

/**
 * Gives an id to each heading that has none. One that ends in attributes also answers to the id
 * that GitHub would make of its whole text, braces and all: those aliases are returned.
 */
function assignIds(headings: Element[], taken: Set<string>, file: VFile): Map<Element, string> {
  const slugger = new Slugger();
  // The author's own ids come first, wherever they stand.
  for (const id of taken) slugger.occurrences[id] = 0;
  const idFor = (text: string): string =>
    slugger.slug(/[a-z]/.test(text) || slug(text) ? text : 'section');
  const aliases = new Map<Element, string>();

  for (const node of headings) {
    const typed = file.data.bodyTypedHeadings?.get(node.position?.start.offset ?? -1);
    if (typed?.hasAttributes) aliases.set(node, idFor(typed.text));
    else node.properties.id ||= idFor(typed?.text || slugTextOf(node.children) || altOf(node));
  }

  // These come last, so that they shift no other heading's number.
  const used = new Set<unknown>();
  for (const { properties, children } of aliases.keys()) {
    if (used.has(properties.id)) properties.id = idFor(String(properties.id));
    properties.id ||= idFor(slugTextOf(children));
    used.add(properties.id);
  }
  return aliases;
}

function describe(node: Element): Heading {
  const depth = depths.get(node.tagName) ?? 1;
  // A heading that is struck through as a whole still needs a name.
  const text = labelOf(node.children) || slugTextOf(node.children) || altOf(node);
  const heading = { depth, id: String(node.properties.id), text };
  return holdsMath(node) ? { ...heading, nodes: node.children.flatMap(forContents) } : heading;
}

function holdsMath(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'math' || node.children.some(holdsMath));
}

/** A copy of a heading's content with only its text and maths. */
function forContents(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [plain(node.value)] : [];
  if (node.tagName === 'math') return copyMath(node);
  if (node.tagName === 'br') return [plain(' ')];
  const fallback = fallbackOf(node);
  if (fallback) return [plain(fallback)];
  // Icons, footnote numbers and images.
  const label = labelOf([node]);
  if (!label) return [];
  return hasPlainForm(node) ? [plain(label)] : node.children.flatMap(forContents);
}

function copyMath(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return forContents(node);
  const children = node.children.flatMap(copyMath);
  const { id: _, ...properties } = node.properties;
  return node.tagName === 'a' ? children : [element(node.tagName, properties, children)];
}

function plain(value: string): ElementContent {
  return { type: 'text', value };
}

/** Wraps the heading's own words in the link: a symbol would be read aloud, and litter feeds. */
function linkToSelf(node: Element, id: string): void {
  const href = `#${encodeURIComponent(id)}`;
  node.children = [element('a', { className: ['heading-link'], href }, node.children)];
}

function altOf(heading: Element): string {
  let alt = '';
  eachElement(heading, ({ properties }) => {
    alt ||= String(properties.alt ?? '');
  });
  return alt;
}

function isInteractive({ tagName, children }: Element): boolean {
  if (tagName === 'a' || tagName === 'button') return true;
  return children.some((node) => node.type === 'element' && isInteractive(node));
}
