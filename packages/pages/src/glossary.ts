import type { StoredBody, Term } from '@stampwork/markdown';
import type { ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { element, raw, text } from './nodes.js';

export interface Definition extends Term {
  html: string;
}

/**
 * The terms that a body names, and those that their definitions name. Leaves out those in
 * `defined`, and adds the others to it.
 */
export function termsToDefine(
  body: StoredBody,
  glossary: ReadonlyMap<string, StoredBody>,
  defined: Set<string>,
): Term[] {
  const waiting = [...body.terms];
  const found: Term[] = [];
  for (const term of waiting) {
    if (defined.has(term.name)) continue;
    defined.add(term.name);
    waiting.push(...(glossary.get(term.name)?.terms ?? []));
    found.push(term);
  }
  return found;
}

/** Definitions as a page shows them: each in a popover that its term opens. */
export function printPopovers(definitions: readonly Definition[]): string {
  return print(
    definitions.map(({ name, id, html }) =>
      element(
        'div',
        { id, className: ['term-definition'], popover: 'auto', role: 'note' },
        element('dfn', {}, text(name)),
        raw(html),
      ),
    ),
  );
}

/** Definitions as a feed shows them: in a list after the body. */
export function printDefinitionList(definitions: readonly Definition[]): string {
  const items = definitions.flatMap(({ name, html }) => [
    element('dt', {}, text(name)),
    element('dd', {}, raw(html)),
  ]);
  return print(items.length > 0 ? [element('dl', {}, ...items)] : []);
}

function print(nodes: ElementContent[]): string {
  return nodes.length > 0 ? toHtml(nodes, { allowDangerousHtml: true }) : '';
}
