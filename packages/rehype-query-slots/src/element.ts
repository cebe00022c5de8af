import type { Element, Properties } from 'hast';
import { find, html } from 'property-information';
import { bindAttribute, safetyOf } from './attribute.js';
import { type Context, report } from './context.js';
import { compileContent, readField } from './field.js';
import type { Attributes } from './printers.js';
import type { Run, Step } from './step.js';
import type { Options } from './types.js';

const ours = /^data(?:Field|As|OmitEmpty)$|^data(?:Field|Format)[A-Z]/;
const binding = /^data-(field|format)-(.+)$/;

export function isDynamic(node: Element, inNav: boolean): boolean {
  return (
    (inNav && node.tagName === 'a') || Object.keys(node.properties).some((key) => ours.test(key))
  );
}

export function compileElement<T>(node: Element, outer: Context<T>): Step<T> {
  const context: Context<T> = {
    ...outer,
    space: node.tagName === 'svg' ? 'svg' : outer.space,
    inNav: outer.inNav || node.tagName === 'nav',
    inLink: outer.inLink || node.tagName === 'a',
  };
  const { dataField, dataOmitEmpty, href, ariaCurrent } = node.properties;
  const { fixed, bound } = splitProperties(node, context);
  const print = context.printer.element(
    { ...node, properties: fixed, children: [] },
    context.space,
    context.scope.path,
  );
  const content =
    dataField === undefined
      ? context.compile(node.children, context)
      : compileContent(node, String(dataField), context);
  const marksCurrent = context.inNav && node.tagName === 'a' && ariaCurrent === undefined;

  return (item, run) => {
    const attributes: Attributes = [];
    let target = href;
    for (const { name, read, isSafe } of bound) {
      const value = read(item, run);
      // An empty `alt` says that an image is decoration; it is no reason to lose the image.
      if (value === '' && name !== 'alt') return undefined;
      if (!isSafe(value)) continue;
      attributes.push([name, value]);
      if (name === 'href') target = value;
    }
    if (marksCurrent && typeof target === 'string') {
      const value = currentOf(target, context.options, run);
      if (value) attributes.push(['aria-current', value]);
    }
    const { filled } = run;
    const children = content(item, run);
    if (dataField !== undefined && children === undefined) return undefined;
    if (dataOmitEmpty !== undefined && run.filled === filled) return undefined;
    if (bound.length > 0) run.filled++;
    return print(attributes, children);
  };
}

interface Split {
  fixed: Properties;
  bound: { name: string; read: ReturnType<typeof bindAttribute>; isSafe(value: string): boolean }[];
}

function splitProperties<T>(node: Element, context: Context<T>): Split {
  const fixed: Properties = {};
  const bound: Split['bound'] = [];
  for (const [key, value] of Object.entries(node.properties)) {
    const [, kind, name] = binding.exec(find(html, key).attribute) ?? [];
    if (!ours.test(key)) {
      fixed[key] = value;
    } else if (name && /^on|^srcdoc$/.test(name)) {
      const reason = `A field cannot set \`${name}\`, which holds code. Set a \`data-\` attribute instead.`;
      report(context, node, { ruleId: 'code', reason });
    } else if (name) {
      const pattern = kind === 'field' ? `{${value}}` : String(value);
      bound.push({
        name,
        read: bindAttribute(node, name, pattern, context),
        isSafe: safetyOf(name),
      });
    }
  }
  for (const { name } of bound) delete fixed[find(html, name).property];
  return { fixed, bound };
}

/** The `aria-current` of a link to `href`. */
function currentOf(href: string, options: Options, run: Run): string | undefined {
  if (options.current) return options.current(href, run.page());
  const url = readField(options, run.page(), 'url', run);
  if (url === href) return 'page';
  return /[^/]\/$/.test(href) && String(url).startsWith(href) ? 'true' : undefined;
}
