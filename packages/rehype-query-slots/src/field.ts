import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { type Context, report } from './context.js';
import { nothing, type Run, type Step } from './step.js';
import type { Options } from './types.js';

export function readField(
  options: Options,
  item: unknown,
  name: string,
  run: Run,
  as?: string,
): unknown {
  if (options.field) return options.field(item, name, as, run.page);
  // A list of plain values, such as keywords, can be stamped with the views made for records.
  if (typeof item !== 'object') return name === 'title' ? item : undefined;
  return item !== null && Object.hasOwn(item, name) ? Reflect.get(item, name) : undefined;
}

/** Reads a name such as `title` or `site.siteName`, and notes when that depends on the item. */
export function bindField<T>(
  name: string,
  as: string | undefined,
  { options }: Context<T>,
): (item: unknown, run: Run) => unknown {
  const parts = name.trim().split('.');
  const [first = ''] = parts;
  const { globals = {}, dottedKeys = !options.field } = options;
  const isGlobal = Object.hasOwn(globals, first);

  /** Reads the parts from `start` on. A key with dots, such as `Avg. price`, wins over a path. */
  function readFrom(start: number, item: unknown, run: Run): unknown {
    if (start === parts.length) return item;
    if (start > 0 && isEmpty(item)) return undefined;
    for (let end = dottedKeys ? parts.length : 0; end > start + 1; end--) {
      const value = readField(options, item, parts.slice(start, end).join('.'), run, as);
      if (value !== undefined) return readFrom(end, value, run);
    }
    return readFrom(start + 1, readField(options, item, parts[start] as string, run, as), run);
  }

  return (item, run) => {
    if (isGlobal) return readFrom(1, globals[first], run);
    run.itemReads++;
    return readFrom(0, item, run);
  };
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === false || value === '';
}

export function textOf(value: unknown, options: Options, run: Run): string {
  if (isEmpty(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (isMarkup(value)) return toText(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value)) return value.map((one) => textOf(one, options, run)).join(', ');
  return textOf(readField(options, value, 'title', run), options, run);
}

function isMarkup(value: unknown): value is Root {
  const root = value as Partial<Root> | null | undefined;
  return root?.type === 'root' && Array.isArray(root.children);
}

/** A field as the content of `node`. */
export function compileContent<T>(node: Element, name: string, context: Context<T>): Step<T> {
  const { printer, options, space, inLink } = context;
  if (node.tagName === 'script' || node.tagName === 'style') {
    const reason = `A field cannot fill a \`<${node.tagName}>\`, which holds code. Set a \`data-\` attribute instead.`;
    report(context, node, { ruleId: 'code', reason });
    return nothing;
  }
  const read = bindField(name, node.properties.dataAs?.toString(), context);
  const takesMarkup = !['title', 'textarea', 'option'].includes(node.tagName);

  function print(value: unknown, run: Run): T | undefined {
    if (takesMarkup && isMarkup(value)) {
      const nodes = inLink ? withoutLinks(value.children) : value.children;
      return nodes.length > 0 ? printer.nodes(nodes, space) : undefined;
    }
    const text = textOf(value, options, run);
    return text === '' ? undefined : printer.text(text);
  }

  return (item, run) => {
    const output = print(read(item, run), run);
    if (output !== undefined) run.filled++;
    return output;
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
