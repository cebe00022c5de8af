import type { Element, RootContent } from 'hast';
import { type Context, named, report } from './context.js';
import { contentOf, type Sheet, trim } from './library.js';
import { nothing, type Step } from './step.js';

const maxDepth = 200;
const maxIncluded = 10_000;

/** Partials are expanded while compiling, so including one costs a page nothing. */
export function compilePartial<T>(node: Element, name: string, context: Context<T>): Step<T> {
  const { scope } = context;
  const chain = [...scope.chain, name];
  if (scope.chain.includes(name)) {
    const reason = `Partials include one another: ${chain.join(' → ')}. Remove one of these \`data-partial\`s.`;
    report(context, node, { ruleId: 'cycle', reason });
    return nothing;
  }
  if (scope.included.count > maxIncluded) return nothing;
  scope.included.count++;
  if (scope.included.count > maxIncluded || chain.length > maxDepth) {
    const reason = `Partials expand more than ${maxIncluded} times, or ${maxDepth} deep, in one template. Include fewer.`;
    report(context, node, { ruleId: 'limit', reason });
    return nothing;
  }
  const partial = findPartial(node, name, context);
  if (!partial) return nothing;

  const given = { content: bySlot(node), used: new Set<string>(), scope };
  const defined = new Map([...partial.defined, ...scope.defined]);
  const inner = { path: partial.path, defined, chain, given, included: scope.included };
  const step = context.compile(partial.nodes, { ...context, scope: inner });

  for (const [slot, nodes] of given.content) {
    if (given.used.has(slot) || nodes.every((one) => one.type === 'comment')) continue;
    const tag = slot ? `<slot name="${slot}">` : '<slot>';
    const reason = `The partial \`${name}\` has no \`${tag}\` for this content. Add one, or remove the content.`;
    report(context, node, { ruleId: 'unused-content', reason, level: 'warning' });
  }
  return step;
}

/** `<slot name>`, or `<template data-outlet>` where HTML allows no `<slot>`. */
export function compileOutlet<T>(node: Element, name: string, context: Context<T>): Step<T> {
  const { given } = context.scope;
  const content = given?.content.get(name);
  if (!given || !content?.length) return context.compile(contentOf(node), context);
  given.used.add(name);
  return context.compile(content, { ...context, scope: given.scope });
}

function findPartial<T>(node: Element, name: string, context: Context<T>): Sheet | undefined {
  const inline = context.scope.defined.get(name);
  if (inline) return { ...inline, defined: new Map() };
  const source = named(context, node, 'partial', name, context.options.partials);
  return source === undefined ? undefined : context.library.load(source);
}

/** Sorts the content of a call by its `slot` attributes. The unnamed slot is `''`. */
function bySlot(call: Element): Map<string, RootContent[]> {
  const content = new Map<string, RootContent[]>();
  const add = (slot: unknown, nodes: RootContent[]): void => {
    const name = String(slot ?? '');
    content.set(name, [...(content.get(name) ?? []), ...nodes]);
  };
  for (const node of contentOf(call)) {
    if (node.type !== 'element') {
      add('', [node]);
      continue;
    }
    const { slot, ...properties } = node.properties;
    if (properties.dataDefine !== undefined) continue;
    const isWrapper = node.tagName === 'template' && slot && Object.keys(properties).length === 0;
    add(slot, isWrapper ? contentOf(node) : [{ ...node, properties }]);
  }
  return new Map([...content].map(([name, nodes]) => [name, trim(nodes)]));
}
