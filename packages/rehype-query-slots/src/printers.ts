import type { Element, ElementContent, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { find, html, svg } from 'property-information';

export type Space = 'html' | 'svg';

/** Attribute names and values, as they would stand in HTML. */
export type Attributes = (readonly [name: string, value: string])[];

/** Makes one kind of output, so that one compiler serves both trees and text. */
export interface Printer<T> {
  /** `path` is that of the file in which they are written, if they are not from a field. */
  nodes(nodes: readonly RootContent[], space: Space, path?: string): T;
  text(value: string): T;
  /** The text of a `<script>` or `<style>`, where HTML has no escapes. */
  code(value: string): T;
  /** `shell` has the fixed attributes and no children. */
  element(
    shell: Element,
    space: Space,
    path?: string,
  ): (attributes: Attributes, children: T | undefined) => T;
  join(parts: readonly T[]): T;
  /** The same output, in a form that is quicker to use many times. */
  compact?(output: T): T;
  filter?(slot: Element): ((output: T, page: () => unknown) => T) | undefined;
}

export const treePrinter: Printer<readonly RootContent[]> = {
  nodes: (nodes) => nodes,
  text: (value) => [{ type: 'text', value }],
  code: (value) => [{ type: 'text', value }],
  join: (parts) => parts.flat(),
  element: (shell, space) => (attributes, children) => {
    const properties = { ...shell.properties };
    for (const [name, value] of attributes) {
      const info = find(space === 'svg' ? svg : html, name);
      properties[info.property] = info.spaceSeparated ? value.split(' ') : value;
    }
    return [{ ...shell, properties, children: (children ?? []) as ElementContent[] }];
  },
};

/** Serializes what is fixed while compiling, which leaves only joining to do for each page. */
export function htmlPrinter(filter: Printer<string>['filter']): Printer<string> {
  const serialize = (nodes: readonly RootContent[], space: Space): string =>
    toHtml(nodes as RootContent[], { space, allowDangerousHtml: true });

  return {
    filter,
    nodes: serialize,
    text: (value) => value.replace(/[&<]/g, reference),
    code: (value) => value,
    // Unlike `Array#join`, adding copies nothing until the whole page is read.
    join: (parts) => parts.reduce((whole, part) => whole + part, ''),
    element(shell, space) {
      const empty = serialize([shell], space);
      const closing = empty.endsWith(`</${shell.tagName}>`) ? `</${shell.tagName}>` : '';
      const opening = empty.slice(0, -closing.length - 1);
      return (attributes, children) => {
        let tag = opening;
        for (const [name, value] of attributes) {
          tag += ` ${name}="${value.replace(/[&"]/g, reference)}"`;
        }
        return closing ? `${tag}>${children ?? ''}${closing}` : `${tag}>`;
      };
    },
  };
}

function reference(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}
