import type { Element, Parent, Root, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { selectAll } from 'hast-util-select';
import type { Source, StamperOptions } from './types.js';

/** Nodes, and the file that they stand in. */
export interface Fragment {
  nodes: RootContent[];
  path: string | undefined;
}

/** A parsed source, with the partials that it defines inline. */
export interface Sheet extends Fragment {
  defined: ReadonlyMap<string, Fragment>;
}

export interface Library {
  load(source: Source | Root): Sheet;
}

const wholeDocument = /^\s*(?:<!--(?:(?!-->)[\s\S])*-->\s*)*<(?:!doctype|html)[\s>]/i;

/** Parses each source once. */
export function createLibrary({ prepare }: StamperOptions): Library {
  const sheets = new Map<Source | Root, Sheet>();

  function parse(source: Source | Root): Sheet {
    const input = typeof source === 'string' ? { value: source } : source;
    const path = 'type' in input ? undefined : input.path;
    const tree =
      'type' in input
        ? input
        : fromHtml(input.value, { fragment: !wholeDocument.test(input.value) });
    prepare?.(tree, path);
    const defined = templatesIn(tree)
      .filter(({ properties }) => properties.dataDefine !== undefined)
      .map(
        (node) => [String(node.properties.dataDefine), { nodes: contentOf(node), path }] as const,
      );
    return { nodes: trim(tree.children), path, defined: new Map(defined) };
  }

  return {
    load(source) {
      const sheet = sheets.get(source) ?? parse(source);
      sheets.set(source, sheet);
      return sheet;
    },
  };
}

/** Selectors stop at a `<template>`, whose children are in `content`. */
function templatesIn(tree: Root): Element[] {
  return selectAll(
    'template:is([data-define], [data-partial], [data-query], [slot])',
    tree,
  ).flatMap((node) => (node.content ? [node, ...templatesIn(node.content)] : [node]));
}

/** What stands between an element's tags, less the indentation at either end. */
export function contentOf(node: Element): RootContent[] {
  return trim(((node.content ?? node) as Parent).children);
}

export function isBlank(node: RootContent | undefined): boolean {
  return node?.type === 'text' && !/[^ \t\r\n]/.test(node.value);
}

export function trim(nodes: readonly RootContent[]): RootContent[] {
  const first = nodes.findIndex((node) => !isBlank(node));
  return nodes.slice(first, nodes.findLastIndex((node) => !isBlank(node)) + 1);
}
