/** Old pages, and parts of them, as they are held against each other. */

import type { Element, ElementContent } from 'hast';
import { attribute } from '../html/tree.js';
import type { Scope } from './known.js';

/** An old page, or one item of a list on it, with what the new site knows of its subject. */
export interface Sample {
  root: Element;
  scope: Scope;
}

/** A `<template>` that stands in a sample where a list or a body stood. */
export interface Slot extends Element {
  /** What it showed. Its view is derived from these. */
  items: Sample[];
  /** A name for that view. */
  name: string;
  /** Whether it is what its page is for: the body of a post, or the items of a list. */
  isMain?: boolean;
  separator?: string;
}

export function element(
  tagName: string,
  properties: Element['properties'] = {},
  children: ElementContent[] = [],
): Element {
  if (tagName !== 'template') return { type: 'element', tagName, properties, children };
  return {
    type: 'element',
    tagName,
    properties,
    children: [],
    content: { type: 'root', children },
  };
}

export function text(value: string): ElementContent {
  return { type: 'text', value };
}

export function slot(properties: Element['properties'], rest: Partial<Slot> = {}): Slot {
  return { ...element('template', properties), items: [], name: '', ...rest };
}

export function isSlot(node: ElementContent | undefined): boolean {
  return node !== undefined && 'items' in node;
}

export function isSpace(node: ElementContent): boolean {
  return node.type === 'text' && !/[^ \t\r\n\f]/.test(node.value);
}

/** Calls `visit` for each element below `root`, with the path from `root` down to it. */
export function walk(root: Element, visit: (node: Element, path: Element[]) => unknown): void {
  (function descend(path: Element[]): void {
    for (const child of (path.at(-1) as Element).children) {
      if (child.type !== 'element') continue;
      const inner = [...path, child];
      if (visit(child, inner) !== false) descend(inner);
    }
  })([root]);
}

export function contains(node: ElementContent, test: (node: Element) => boolean): boolean {
  return (
    node.type === 'element' && (test(node) || node.children.some((one) => contains(one, test)))
  );
}

/** The text that a reader sees. */
export function shownText(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  return /^(?:script|style|svg|noscript|head)$/.test(node.tagName)
    ? ''
    : node.children.map(shownText).join('');
}

export function classList({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

/** An element's tag and first name. The names of the tags below often differ from item to item. */
export function labelOf(node: Element): string {
  if (/^(?:html|body|article|li|a|tr)$/.test(node.tagName)) return node.tagName;
  const id = attribute(node, 'id');
  const name =
    (/^(?:section|aside|nav|ul)$/.test(node.tagName) && id) || (classList(node)[0] ?? id);
  return `${node.tagName}.${name.replace(/\d+/g, '')}`;
}

/** Where an element stands. Pages of one template have the same places. */
export function placeOf(path: readonly Element[]): string {
  return path.map(labelOf).join('>');
}

/** The share of the values that pass. */
export function shareOf<T>(values: readonly T[], test: (value: T) => unknown): number {
  return values.filter(test).length / (values.length || 1);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** Puts `nodes` in the place of a parent's children from `first` to `last`. */
export function replaceRun(
  parent: Element,
  first: ElementContent,
  last: ElementContent,
  ...nodes: ElementContent[]
): ElementContent[] {
  const start = parent.children.indexOf(first);
  const end = parent.children.indexOf(last);
  return start === -1 || end < start
    ? []
    : parent.children.splice(start, end - start + 1, ...nodes);
}
