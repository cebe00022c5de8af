import { createStamper } from '@stampwork/rehype-query-slots';
import type { Element, ElementContent, Parents, Root } from 'hast';
import type { VFile } from 'vfile';
import { findCalls, plainText } from './call.js';
import type { Options } from './types.js';

/** Gives an argument as typed. */
export type ReadArgument = (key: string) => string | undefined;

/** What is left to do after stamping. */
export type Pending = { markdown: string } | { call: string };

export type Template = (read: ReadArgument) => {
  nodes: ElementContent[];
  faults: VFile['messages'];
};

const callField = '{{';
const holdsCode = new Set(['code', 'kbd', 'pre', 'samp', 'script', 'style', 'textarea']);

/** Compiles a snippet's HTML. Each stamping repeats its faults, as every caller needs to hear. */
export function compileTemplate(
  source: string | { value: string; path: string },
  { snippets, language }: Options,
): Template {
  const heard: VFile['messages'] = [];
  const partials = Object.entries(snippets ?? {}).flatMap(([name, snippet]) =>
    typeof snippet === 'function' ? [] : [[name, snippet] as const],
  );
  const stamp = createStamper<ReadArgument>({
    partials: Object.fromEntries(partials),
    language: language ?? undefined,
    field,
    prepare: markCalls,
    report: (message) => heard.push(message),
  }).toTree(source);
  const standing = heard.splice(0);

  return (read) => {
    const nodes = stamp(read).children as ElementContent[];
    return { nodes, faults: [...standing, ...heard.splice(0)] };
  };
}

export function pendingIn(node: ElementContent): Pending | undefined {
  return node.data && Reflect.get(node.data, 'pending');
}

function field(item: unknown, name: string, as: string | undefined): string | Root | undefined {
  if (name === callField && as) return placeholder({ call: as }, as);
  const typed = typeof item === 'function' ? (item as ReadArgument)(name) : undefined;
  if (!typed) return undefined;
  return as === 'markdown' ? placeholder({ markdown: typed }, plainText(typed)) : plainText(typed);
}

/** The text is for places that take no markup, such as an `<option>`. */
function placeholder(pending: Pending, value: string): Root {
  return { type: 'root', children: [{ type: 'text', value, data: { pending } as object }] };
}

/** Turns the calls in a snippet's own text into fields, before any argument is mixed with it. */
function markCalls(parent: Parents): void {
  parent.children = (parent.children as ElementContent[]).flatMap((node) => {
    if (node.type === 'text') return splitAtCalls(node.value);
    if (node.type === 'element' && !holdsCode.has(node.tagName)) markCalls(node.content ?? node);
    return [node];
  });
}

function splitAtCalls(text: string): ElementContent[] {
  const nodes: ElementContent[] = [];
  let kept = 0;
  for (const [start, end] of findCalls(text)) {
    if (end === undefined || start < kept) continue;
    nodes.push({ type: 'text', value: text.slice(kept, start) }, callSlot(text.slice(start, end)));
    kept = end;
  }
  nodes.push({ type: 'text', value: text.slice(kept) });
  return nodes.filter((node) => node.type !== 'text' || node.value !== '');
}

function callSlot(typed: string): Element {
  const properties = { dataField: callField, dataAs: typed.replace(/\s*\n\s*/g, ' ') };
  return { type: 'element', tagName: 'template', properties, children: [] };
}
