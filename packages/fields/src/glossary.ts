/** The definitions that go with a body which names glossary terms. */

import type { FillableBody, Term } from '@stampwork/markdown';
import type { Site } from '@stampwork/site';
import type { ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';

interface Definition extends Term {
  html: string;
}

/**
 * The terms that a body names, and those that their definitions name. Leaves out those in
 * `defined`, and adds the others to it.
 */
export function termsToDefine(body: FillableBody, site: Site, defined: Set<string>): Term[] {
  const waiting = [...body.terms];
  const found: Term[] = [];
  for (const term of waiting) {
    if (defined.has(term.name)) continue;
    defined.add(term.name);
    waiting.push(...(site.definitionOf(term.name)?.body.terms ?? []));
    found.push(term);
  }
  return found;
}

/** Definitions as a page shows them: each in a popover that its term opens. */
export function printPopovers(definitions: readonly Definition[]): string {
  return print(
    definitions.map(({ name, id, html }) =>
      h(
        'div',
        { id, className: ['term-definition'], popover: 'auto', role: 'note' },
        h('dfn', name),
        { type: 'raw', value: html },
      ),
    ),
  );
}

/** Definitions as a feed shows them: in a list after the body. */
export function printDefinitionList(definitions: readonly Definition[]): string {
  const items = definitions.flatMap(({ name, html }) => [
    h('dt', name),
    h('dd', [{ type: 'raw', value: html }]),
  ]);
  return print(items.length > 0 ? [h('dl', ...items)] : []);
}

function print(nodes: ElementContent[]): string {
  return nodes.length > 0 ? toHtml(nodes, { allowDangerousHtml: true }) : '';
}
