import type { Element } from 'hast';
import { type Context, messageAt, named } from './context.js';
import { nothing, oncePerItem, type Step } from './step.js';
import type { Source } from './types.js';

const maxDepth = 200;

export function compileView<T>(
  node: Element,
  name: string,
  context: Context<T>,
): Step<T> | undefined {
  const { options, printer, space } = context;
  const source = named(context, node, 'view', name, options.views);
  if (source === undefined) return undefined;
  if (typeof source === 'function') {
    return (item, run) => {
      const tree = source(item, run.page());
      return tree && printer.nodes(tree.children, space);
    };
  }

  const view = compileOnce(name, source, context);
  return (item, run) => {
    run.views.push(name);
    if (run.views.length > maxDepth) {
      const chain = run.views.slice(run.views.lastIndexOf(name, -2)).slice(-10).join(' → ');
      const reason = `Views nest more than ${maxDepth} deep: ${chain}. Let a view name itself only for a field, such as \`children\`.`;
      throw messageAt(context.scope.path, node, { ruleId: 'cycle', reason });
    }
    const output = view(item, run);
    run.views.pop();
    return output;
  };
}

function compileOnce<T>(name: string, source: Source, context: Context<T>): Step<T> {
  const { space, inNav, inLink, inCurrentClass, views } = context;
  const key = JSON.stringify([name, space, inNav, inLink, inCurrentClass]);
  const known = views.get(key);
  if (known) return known;

  // Listed before it is compiled, since a view may name itself.
  let body: Step<T> = nothing;
  const view = oncePerItem(context.printer, (item, run) => body(item, run));
  views.set(key, view);

  const { nodes, path, defined } = context.library.load(source);
  const scope = { path, defined, chain: [], included: { count: 0 } };
  body = context.compile(nodes, { ...context, scope });
  return view;
}
