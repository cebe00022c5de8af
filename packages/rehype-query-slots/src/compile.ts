import type { Element, RootContent } from 'hast';
import type { Compiler, Context } from './context.js';
import { compileElement, hasFormat, isDynamic } from './element.js';
import { isBlank, type Sheet } from './library.js';
import { compileOutlet, compilePartial } from './partial.js';
import { compileFieldSlot, compileFormatSlot, compileQuerySlot } from './slot.js';
import { createRun, nothing, once, type Step, sequence } from './step.js';

type Directive = <T>(node: Element, name: string, context: Context<T>) => Step<T>;

/** What a `<template>` does, by attribute. One with none of these is left alone. */
const directives: Record<string, Directive> = {
  dataQuery: compileQuerySlot,
  dataField: compileFieldSlot,
  dataPartial: compilePartial,
  dataOutlet: compileOutlet,
  dataDefine: () => nothing,
  dataFormat: compileFormatSlot,
};

export function compileTemplate<T>(
  compiler: Compiler<T>,
  sheet: Sheet,
): (page: unknown, log?: unknown[]) => T {
  const step = compile(sheet.nodes, {
    ...compiler,
    compile,
    space: 'html',
    inNav: false,
    inLink: false,
    inCurrentClass: false,
    scope: { path: sheet.path, defined: sheet.defined, chain: [], included: { count: 0 } },
  });
  return (page, log) => step(page, createRun(page, log)) ?? compiler.printer.join([]);
}

function compile<T>(nodes: readonly RootContent[], context: Context<T>): Step<T> {
  const { printer, space } = context;
  const steps: Step<T>[] = [];
  let fixed: RootContent[] = [];

  function flush(): void {
    if (fixed.length === 0) return;
    const output = printer.nodes(fixed, space, context.scope.path);
    steps.push(() => output);
    fixed = [];
  }

  for (const [index, node] of nodes.entries()) {
    const step = node.type === 'element' && compileNode(node, context);
    if (!step) {
      fixed.push(node);
      continue;
    }
    // A node on a line of its own takes that line with it when it is dropped.
    const next = nodes[index + 1];
    const indent = isBlank(fixed.at(-1)) && (!next || isBlank(next)) ? fixed.splice(-1) : undefined;
    flush();
    steps.push(
      once(printer, indent ? indented(printer.nodes(indent, space), step, context) : step),
    );
  }
  flush();
  return sequence(printer, steps);
}

function indented<T>(indent: T, step: Step<T>, { printer }: Context<T>): Step<T> {
  return (item, run) => {
    const output = step(item, run);
    return output === undefined ? undefined : printer.join([indent, output]);
  };
}

/** Gives nothing for an element that is the same on every page. */
function compileNode<T>(node: Element, context: Context<T>): Step<T> | undefined {
  const key = directiveOf(node);
  if (key) return directives[key]?.(node, String(node.properties[key]), context);
  if (node.tagName === 'slot' && context.scope.given) {
    return compileOutlet(node, String(node.properties.name ?? ''), context);
  }
  return varies(node, context.inNav || context.inCurrentClass)
    ? compileElement(node, context)
    : undefined;
}

function directiveOf(node: Element): string | undefined {
  if (node.tagName !== 'template') return undefined;
  return Object.keys(directives).find((key) =>
    key === 'dataFormat' ? hasFormat(node) : node.properties[key] !== undefined,
  );
}

function varies(node: RootContent, watchesLinks: boolean): boolean {
  if (node.type !== 'element') return false;
  if (node.tagName === 'template') return directiveOf(node) !== undefined;
  return (
    node.tagName === 'slot' ||
    isDynamic(node, watchesLinks) ||
    node.children.some((child) => varies(child, watchesLinks || node.tagName === 'nav'))
  );
}
