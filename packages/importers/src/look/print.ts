/** Writes templates and views as files that a person can read, with partials for what they share. */

import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { attribute } from '../html/tree.js';
import { nameFor } from './derivation.js';
import { classList, element, isSpace, labelOf, text } from './samples.js';

/** White space just inside these never shows. */
const container =
  /^(?:html|head|body|div|section|article|aside|header|footer|main|nav|[uod]l|form|table|tbody|thead|tr|hgroup|details)$/;
/** Nor does white space beside these, unless they stand in a row of their like. */
const block =
  /^(?:head|body|div|section|article|aside|header|footer|main|nav|[uod]l|form|table|p|h[1-6]|hr)$/;
const verbatim = /^(?:script|style|pre|textarea|svg|math|template)$/;
/** The partials of the default theme, whose templates still need them. */
const taken = /^(?:layout|pagination|contents|breadcrumbs|series|summary|narrower|see-also)$/;
/** A shared part with fewer characters is not worth a file. */
const shortest = 400;

export function printNodes(nodes: readonly ElementContent[]): string {
  const [first] = nodes;
  const doctype = first?.type === 'element' && first.tagName === 'html' ? '<!doctype html>\n' : '';
  const children = indent(nodes, 0, false);
  const options = {
    collapseEmptyAttributes: true,
    characterReferences: { useNamedReferences: true },
  };
  return `${doctype}${toHtml({ type: 'root', children }, options).trim()}\n`;
}

/** Breaks lines only where that cannot change how a page looks. */
function indent(
  nodes: readonly ElementContent[],
  depth: number,
  isHead: boolean,
): ElementContent[] {
  const isBlock = (node: ElementContent | undefined): boolean =>
    node?.type === 'element' && (block.test(node.tagName) || 'isBlock' in node);
  const result: ElementContent[] = [];
  const lineBreak = (level: number): ElementContent => text(`\n${'  '.repeat(level)}`);
  let last: ElementContent | undefined;
  let isSpaced = false;
  for (const node of nodes) {
    if (isSpace(node)) {
      isSpaced = true;
      continue;
    }
    const areElements = last?.type === 'element' && node.type === 'element';
    const areAlike =
      areElements && node.tagName !== 'template' && labelOf(last as Element) === labelOf(node);
    const areScripts =
      areElements && node.tagName === 'script' && (last as Element).tagName === 'script';
    const mayBreak =
      isHead ||
      areScripts ||
      (areElements && (isSpaced || (!areAlike && isBlock(last) && isBlock(node))));
    if (last && mayBreak) result.push(lineBreak(depth));
    else if (isSpaced) result.push(text(' '));
    [last, isSpaced] = [node, false];
    if (node.type !== 'element' || verbatim.test(node.tagName)) {
      result.push(node);
      continue;
    }
    const isOpen =
      container.test(node.tagName) && node.children.some((child) => child.type === 'element');
    const inner = node.tagName === 'html' ? depth : depth + 1;
    const children = indent(node.children, inner, node.tagName === 'head');
    if (isOpen && children[0] && isSpace(children[0])) children.shift();
    if (isOpen && isSpace(children.at(-1) as ElementContent)) children.pop();
    result.push({
      ...node,
      children: isOpen ? [lineBreak(inner), ...children, lineBreak(depth)] : children,
    });
  }
  return isSpaced ? [...result, text(' ')] : result;
}

/** Moves each run of nodes that several templates have into a partial. Gives the partials' texts by name. */
export function extractPartials(templates: readonly Element[]): Map<string, string> {
  const users = new Map<string, Set<number>>();
  const printed = new Map<ElementContent, string>();
  function count(parent: Element, user: number): void {
    for (const node of parent.children) {
      if (isSpace(node)) continue;
      const html = toHtml(node);
      printed.set(node, html);
      users.set(html, (users.get(html) ?? new Set()).add(user));
      if (node.type === 'element' && !verbatim.test(node.tagName)) count(node, user);
    }
  }
  for (const [user, template] of templates.entries()) count(template, user);
  const usersOf = (node: ElementContent): string => {
    const own = users.get(printed.get(node) ?? '') ?? new Set();
    const isFrame =
      node.type === 'element' &&
      (/^(?:head|body)$/.test(node.tagName) || /<slot|data-outlet/.test(printed.get(node) ?? ''));
    return own.size > 1 && !isFrame ? [...own].join() : '';
  };

  const partials = new Map<string, string>();
  function extract(parent: Element): void {
    const runs: ElementContent[][] = [];
    for (const node of parent.children) {
      const run = runs.at(-1);
      const first = run?.[0];
      const joins =
        first &&
        !isSpace(first) &&
        (isSpace(node) || (usersOf(node) !== '' && usersOf(node) === usersOf(first)));
      if (run && joins) run.push(node);
      else runs.push([node]);
    }
    parent.children = runs.flatMap((run) => {
      const [first] = run as [ElementContent];
      const size = run.reduce((sum, node) => sum + (printed.get(node)?.length ?? 0), 0);
      if (!usersOf(first) || size < shortest) {
        if (!usersOf(first) && first.type === 'element' && !verbatim.test(first.tagName))
          extract(first);
        return run;
      }
      const html = printNodes(parent.tagName === 'head' ? indent(run, 0, true) : run);
      const [same] = [...partials].find(([, one]) => one === html) ?? [];
      const name =
        same ?? nameFor(nameOf(run, parent), (one) => !partials.has(one) && !taken.test(one));
      partials.set(name, html);
      const edges = [first, run.findLast((node) => !isSpace(node))];
      const isBlock = edges.every(
        (node) =>
          node?.type === 'element' && (block.test(node.tagName) || node.tagName === 'script'),
      );
      return [
        { ...element('template', { dataPartial: name }), ...(isBlock && { isBlock }) },
        ...run.slice(-1).filter(isSpace),
      ];
    });
  }
  for (const template of templates) extract(template);
  return partials;
}

function nameOf(run: readonly ElementContent[], parent: Element): string {
  if (parent.tagName === 'head') return 'head';
  const elements = run.filter((node) => node.type === 'element');
  const main = elements.find(({ tagName }) => !/^(?:script|style|link|template)$/.test(tagName));
  if (!main) return 'scripts';
  const names = [
    /^(?:header|footer|nav|aside)$/.test(main.tagName) ? main.tagName : '',
    attribute(main, 'id'),
    ...classList(main),
  ];
  return names.find((name) => /^[a-z][a-z_-]{2,}$/i.test(name))?.toLowerCase() ?? 'part';
}
