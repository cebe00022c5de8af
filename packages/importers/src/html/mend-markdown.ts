import type { Nodes, Paragraph, PhrasingContent, Root } from 'mdast';
import { toString as toText } from 'mdast-util-to-string';
import { SKIP, visit } from 'unist-util-visit';
import { inlineFormula } from '../markdown/formulas.js';

const tags = { strong: 'strong', emphasis: 'em', delete: 'del' } as const;
const bareAddress = /\b(https?:\/\/[\w!#$%&*+,./:;=?@~-]*[\w/=])/;
const punctuation = /[\p{P}\p{S}]/u;

/** Makes a converted tree what an author would have written. */
export function mendMarkdown(tree: Root): void {
  visit(tree, (node) => {
    if (node.type === 'link') return SKIP;
    if ('children' in node) node.children = (node.children as Nodes[]).flatMap(withLinks) as never;
    return undefined;
  });
  visit(tree, (node) => {
    if (!('children' in node)) return;
    const children = node.children as Nodes[];
    node.children = children.flatMap((child, index): Nodes[] => {
      if (child.type === 'paragraph') return splitAtBlankLines(child);
      const next = children[index + 1];
      // A digit after the closing dollar would make prices of a formula.
      if (child.type === 'html' && /^\$[^$]/.test(child.value) && next?.type === 'text') {
        child.value = inlineFormula(child.value.slice(1, -1), next.value.charAt(0));
      }
      return withTags(child, children[index - 1], children[index + 1]);
    }) as typeof node.children;
  });
  visit(tree, 'listItem', (item) => {
    item.spread = item.children.filter(({ type }) => type !== 'list').length > 1;
  });
  visit(tree, 'list', (list) => {
    list.spread = list.children.some(({ spread, data }) => spread || data?.isLoose);
  });
}

/** A bare address is a link in Markdown, and an escape within it would become a part of it. */
function withLinks(node: Nodes): Nodes[] {
  if (node.type !== 'text') return [node];
  return node.value.split(bareAddress).flatMap((value, index): Nodes[] => {
    const text = { type: 'text', value } as const;
    if (index % 2 === 1) return [{ type: 'link', url: value, children: [text] }];
    return value ? [text] : [];
  });
}

/** Two line breaks in a row are the end of a paragraph. */
function splitAtBlankLines({ children }: Paragraph): Paragraph[] {
  const runs: PhrasingContent[][] = [[]];
  let gap: PhrasingContent[] = [];
  for (const child of children) {
    if (child.type === 'break' || (child.type === 'text' && child.value.trim() === '')) {
      gap.push(child);
      continue;
    }
    const breaks = gap.filter(({ type }) => type === 'break');
    if (breaks.length > 1) runs.push([]);
    const run = runs.at(-1) as PhrasingContent[];
    if (run.length > 0) run.push(...(breaks.length > 0 ? breaks : gap));
    run.push(child);
    gap = [];
  }
  return runs
    .filter((run) => run.length > 0)
    .map((run) => ({ type: 'paragraph', children: trim(run) }));
}

/** Drops the spaces at the start and end of each line, which would have to be escaped. */
function trim(run: readonly PhrasingContent[]): PhrasingContent[] {
  const isEdge = (node: PhrasingContent | undefined): boolean => !node || node.type === 'break';
  return run.map((node, index) => {
    if (node.type !== 'text') return node;
    const value = isEdge(run[index - 1]) ? node.value.replace(/^[ \t]+/, '') : node.value;
    return { ...node, value: isEdge(run[index + 1]) ? value.trimEnd() : value };
  });
}

/** Asterisks do not work between punctuation and a letter, as in `**Note:**this`. Tags do. */
function withTags(node: Nodes, before: Nodes | undefined, after: Nodes | undefined): Nodes[] {
  if (node.type !== 'strong' && node.type !== 'emphasis' && node.type !== 'delete') return [node];
  const edge = (one: Nodes | undefined, index: number): string =>
    one?.type === 'text' ? (toText(one).at(index) ?? ' ') : '.';
  const isStuck = (inside: string, outside: string): boolean =>
    punctuation.test(inside) && /[\p{L}\p{N}]/u.test(outside);
  const isSayable =
    !isStuck(edge(node.children[0], 0), edge(before, -1)) &&
    !isStuck(edge(node.children.at(-1), -1), edge(after, 0)) &&
    before?.type !== 'strong' &&
    before?.type !== 'emphasis';
  if (isSayable) return [node];
  const tag = tags[node.type];
  return [
    { type: 'html', value: `<${tag}>` },
    ...node.children,
    { type: 'html', value: `</${tag}>` },
  ];
}
