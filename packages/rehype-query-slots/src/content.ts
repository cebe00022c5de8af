/** What `data-field` and `data-format` put in an element. */

import type { Element, ElementContent, RootContent } from 'hast';
import type { Context } from './context.js';
import { bindField, isMarkup, textOf } from './field.js';
import { bindFormat } from './format.js';
import type { Run, Step } from './step.js';

export function compileField<T>(node: Element, name: string, context: Context<T>): Step<T> {
  const { printer, options, space, inLink } = context;
  const read = bindField(name, node.properties.dataAs?.toString(), context);
  const takesMarkup = !['title', 'textarea', 'option'].includes(node.tagName);
  const separator =
    node.tagName === 'template' ? node.properties.dataSeparator?.toString() : undefined;

  function print(value: unknown, run: Run): T | undefined {
    if (takesMarkup && isMarkup(value)) {
      const nodes = inLink ? withoutLinks(value.children) : value.children;
      return nodes.length > 0 ? printer.nodes(nodes, space) : undefined;
    }
    const text = textOf(value, options, run, separator);
    return text === '' ? undefined : printer.text(text);
  }

  return (item, run) => {
    const output = print(read(item, run), run);
    if (output !== undefined) run.filled++;
    return output;
  };
}

export function compileFormat<T>(node: Element, format: string, context: Context<T>): Step<T> {
  const read = bindFormat(node, format, context);
  return (item, run) => {
    const text = read(item, run);
    if (text) run.filled++;
    return text === undefined ? undefined : context.printer.text(text);
  };
}

/** HTML has no link within a link. */
function withoutLinks(nodes: readonly RootContent[]): RootContent[] {
  return nodes.flatMap((node): RootContent[] => {
    if (node.type !== 'element') return [node];
    const children = withoutLinks(node.children) as ElementContent[];
    return node.tagName === 'a' ? children : [{ ...node, children }];
  });
}
