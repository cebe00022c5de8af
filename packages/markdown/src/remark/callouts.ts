import type { Blockquote, Nodes, Paragraph, PhrasingContent, Root } from 'mdast';
import type { VFile } from 'vfile';
import { text } from '../mdast.js';

const marker = /^\[!([\p{L}\d_-]+)\]([+-]?)(?:[ \t]+|(?=\n|$))/u;

// Obsidian's many types, by which of GitHub's five they resemble. A theme then styles only those.
const families = {
  tip: ['tip', 'hint', 'success', 'check', 'done'],
  important: ['important', 'example'],
  warning: ['warning', 'attention', 'question', 'help', 'faq'],
  caution: ['caution', 'danger', 'error', 'failure', 'fail', 'missing', 'bug'],
};

type Translate = (phrase: string) => string;

/** Makes callouts of quotations that start with `[!TYPE]`. */
export function remarkCallouts(translate: Translate): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (source.includes('[!')) walk(tree, source, translate);
  };
}

function walk(node: Nodes, source: string, translate: Translate): void {
  if (!('children' in node) || node.type === 'paragraph') return;
  for (const child of node.children) walk(child, source, translate);
  if (node.type === 'blockquote') convert(node, source, translate);
}

function convert(quote: Blockquote, source: string, translate: Translate): void {
  const [first, ...blocks] = quote.children;
  if (first?.type !== 'paragraph' || source[first.position?.start.offset ?? -1] === '\\') return;
  const [head, ...tail] = first.children;
  const match = head?.type === 'text' && marker.exec(head.value);
  if (!match) return;

  const [whole, typed = '', fold] = match;
  const type = typed.toLowerCase();
  const family = Object.entries(families).find(([, types]) => types.includes(type))?.[0] ?? 'note';
  const [title, rest] = splitFirstLine([...text(head.value.slice(whole.length)), ...tail]);

  const heading: Paragraph = {
    type: 'paragraph',
    data: { hName: fold ? 'summary' : 'div', hProperties: { className: ['callout-title'] } },
    children:
      title.length > 0
        ? title
        : text(translate(type.replace(/^./u, (first) => first.toUpperCase()))),
  };
  quote.children = [heading, ...(rest.length > 0 ? [{ ...first, children: rest }] : []), ...blocks];
  quote.data = {
    hName: fold ? 'details' : 'div',
    hProperties: {
      className: ['callout', `callout-${family}`],
      dataCallout: type,
      ...(fold ? { open: fold === '+' } : { role: 'note' }),
    },
  };
}

function splitFirstLine(nodes: PhrasingContent[]): [PhrasingContent[], PhrasingContent[]] {
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'text' && node.type !== 'break') continue;
    const value = node.type === 'text' ? node.value : '\n';
    const end = value.indexOf('\n');
    if (end === -1) continue;
    return [
      [...nodes.slice(0, index), ...text(value.slice(0, end))],
      [...text(value.slice(end + 1)), ...nodes.slice(index + 1)],
    ];
  }
  return [nodes, []];
}
