import type { Element } from 'hast';
import { compileField, compileFormat } from './content.js';
import { type Context, named } from './context.js';
import { bindField, isEmpty } from './field.js';
import { contentOf } from './library.js';
import { nothing, type Run, type Step } from './step.js';
import { compileView } from './view.js';

export function compileQuerySlot<T>(node: Element, name: string, context: Context<T>): Step<T> {
  const query = named(context, node, 'query', name, context.options.queries);
  const list = compileList(node, context, (_item, run) => {
    if (typeof query !== 'function') return query ?? [];
    // A function marked `isShared` gives the same on all pages, so its slot is stamped once.
    return query('isShared' in query ? undefined : run.page());
  });
  return withFallback(node, context, list);
}

export function compileFieldSlot<T>(node: Element, name: string, context: Context<T>): Step<T> {
  if (node.properties.dataView === undefined) {
    return withFallback(node, context, compileField(node, name, context));
  }
  const read = bindField(name, undefined, context);
  const list = compileList(node, context, (item, run) => {
    const value = read(item, run);
    if (Array.isArray(value)) return value;
    return isEmpty(value) ? [] : [value];
  });
  return withFallback(node, context, list);
}

export function compileFormatSlot<T>(node: Element, format: string, context: Context<T>): Step<T> {
  return withFallback(node, context, compileFormat(node, format, context));
}

/** Stamps the view that `node` names, once for each item. */
function compileList<T>(
  node: Element,
  context: Context<T>,
  select: (item: unknown, run: Run) => readonly unknown[],
): Step<T> {
  const { printer, space } = context;
  const { dataView = 'article', dataViewEven, dataWrap, dataSeparator = '\n' } = node.properties;
  const view = compileView(node, String(dataView), context) ?? nothing;
  const evenView = (dataViewEven && compileView(node, String(dataViewEven), context)) || view;
  const properties = { className: ['article-entry'] };
  const wrap = dataWrap
    ? printer.element(
        { type: 'element', tagName: String(dataWrap), properties, children: [] },
        space,
      )
    : undefined;
  const separator = printer.text(String(dataSeparator));

  return (item, run) => {
    const items = select(item, run);
    // What a view reads of its own item does not make the slot depend on the outer one.
    const { itemReads } = run;
    const parts: T[] = [];
    for (const [index, each] of items.entries()) {
      const output = (index % 2 === 0 ? view : evenView)(each, run);
      if (output === undefined) continue;
      if (parts.length > 0) parts.push(separator);
      parts.push(wrap ? wrap([], output) : output);
    }
    run.itemReads = itemReads;
    return parts.length > 1 ? printer.join(parts) : parts[0];
  };
}

function withFallback<T>(node: Element, context: Context<T>, step: Step<T>): Step<T> {
  const fallback = context.compile(contentOf(node), context);
  const filter = context.printer.filter?.(node);
  return (item, run) => {
    const output = step(item, run) ?? fallback(item, run);
    if (output === undefined) return undefined;
    run.filled++;
    return filter ? filter(output, run.page) : output;
  };
}
