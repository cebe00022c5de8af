import type { Element, Properties } from 'hast';
import { find, html } from 'property-information';
import { type BoundAttribute, bindAttribute } from './attribute.js';
import { compileCode, holdsCode } from './code.js';
import { compileField, compileFormat } from './content.js';
import { type Context, report } from './context.js';
import { readField } from './field.js';
import { isFormat } from './format.js';
import type { Attributes } from './printers.js';
import { nothing, type Run, type Step } from './step.js';
import type { Options } from './types.js';

const ours = /^data(?:Field|As|OmitEmpty|CurrentClass|FillStrings)$|^data(?:Field|Format)[A-Z]/;
const binding = /^data-(field|format)-(.+)$/;

/** `watchesLinks` says whether it matters here if a link leads to the current page. */
export function isDynamic(node: Element, watchesLinks: boolean): boolean {
  return (
    (watchesLinks && node.tagName === 'a') ||
    hasFormat(node) ||
    Object.keys(node.properties).some((key) => ours.test(key))
  );
}

/** Whether `data-format` sets an element's content. */
export function hasFormat({ properties }: Element): boolean {
  return properties.dataField === undefined && isFormat(properties.dataFormat);
}

export function compileElement<T>(node: Element, outer: Context<T>): Step<T> {
  const { dataOmitEmpty, dataCurrentClass, href, ariaCurrent } = node.properties;
  const isLink = node.tagName === 'a';
  const context: Context<T> = {
    ...outer,
    space: node.tagName === 'svg' ? 'svg' : outer.space,
    inNav: outer.inNav || node.tagName === 'nav',
    inLink: outer.inLink || isLink,
    inCurrentClass: outer.inCurrentClass || dataCurrentClass !== undefined,
  };
  const { options, printer, space, scope } = context;
  const { fixed, bound } = splitProperties(node, context);
  const printWith = (properties: Properties): ReturnType<typeof printer.element> =>
    printer.element({ ...node, properties, children: [] }, space, scope.path);
  const print = printWith(fixed);
  const printCurrent = dataCurrentClass && withClass(String(dataCurrentClass), fixed, printWith);
  const filling = compileFilling(node, context);
  const content =
    filling ??
    (holdsCode(node) ? compileCode(node, context) : context.compile(node.children, context));
  const marksCurrent = context.inNav && isLink && ariaCurrent === undefined;

  return (item, run) => {
    const attributes: Attributes = [];
    let target = href;
    for (const { name, read } of bound) {
      const value = read(item, run);
      if (value === undefined) return undefined;
      if (value === false) continue;
      attributes.push([name, value]);
      if (name === 'href') target = value;
    }
    const { filled, currentLinks } = run;
    if (isLink) run.link = typeof target === 'string' ? { href: target, item } : undefined;
    if (isLink && typeof target === 'string') {
      const value = marksCurrent && currentOf(target, options, run);
      if (value) attributes.push(['aria-current', value]);
      if (context.inCurrentClass && isCurrent(target, item, options, run)) run.currentLinks++;
    }
    const children = content(item, run);
    const isOmitted = dataOmitEmpty !== undefined && run.filled === filled;
    if (isOmitted || (filling && children === undefined)) {
      run.currentLinks = currentLinks;
      return undefined;
    }
    if (bound.length > 0) run.filled++;
    const { link } = run;
    const isMarked =
      run.currentLinks > currentLinks ||
      (printCurrent && outer.inLink && link && isCurrent(link.href, link.item, options, run));
    return ((isMarked && printCurrent) || print)(attributes, children);
  };
}

/** The content that `data-field` or `data-format` puts in place of an element's own. */
function compileFilling<T>(node: Element, context: Context<T>): Step<T> | undefined {
  const { dataField, dataFormat } = node.properties;
  if (dataField === undefined && !hasFormat(node)) return undefined;
  if (holdsCode(node)) {
    const cure =
      node.tagName === 'script'
        ? 'Give it `data-fill-strings`, and write `"{{title}}"` in it.'
        : 'Set a `style` attribute instead.';
    const reason = `A field cannot fill a \`<${node.tagName}>\`, which holds code. ${cure}`;
    report(context, node, { ruleId: 'code', reason });
    return nothing;
  }
  return dataField === undefined
    ? compileFormat(node, String(dataFormat), context)
    : compileField(node, String(dataField), context);
}

function splitProperties<T>(
  node: Element,
  context: Context<T>,
): { fixed: Properties; bound: BoundAttribute[] } {
  const fixed: Properties = {};
  const bound: BoundAttribute[] = [];
  for (const [key, value] of Object.entries(node.properties)) {
    const [, kind, name] = binding.exec(find(html, key).attribute) ?? [];
    if (!ours.test(key)) {
      fixed[key] = value;
    } else if (name && /^on|^srcdoc$/.test(name)) {
      const reason = `A field cannot set \`${name}\`, which holds code. Set a \`data-\` attribute instead.`;
      report(context, node, { ruleId: 'code', reason });
    } else if (name) {
      const format = kind === 'field' ? `{${value}}` : String(value);
      bound.push(bindAttribute(node, name, format, context));
    }
  }
  for (const { name } of bound) delete fixed[find(html, name).property];
  if (hasFormat(node)) delete fixed.dataFormat;
  return { fixed, bound };
}

type Print<T> = (attributes: Attributes, children: T | undefined) => T;

/** Prints an element with one more class, beside its fixed classes or those from a field. */
function withClass<T>(
  added: string,
  { className = [], ...fixed }: Properties,
  printWith: (properties: Properties) => Print<T>,
): Print<T> {
  const print = printWith(fixed);
  return (attributes, children) => {
    const own = attributes.find(([name]) => name === 'class')?.[1] ?? className;
    const others = attributes.filter(([name]) => name !== 'class');
    return print([['class', [own, added].flat().join(' ')], ...others], children);
  };
}

/** The `aria-current` of a link to `href`. */
function currentOf(href: string, options: Options, run: Run): string | undefined {
  if (options.current) return options.current(href, run.page());
  const url = readField(options, run.page(), 'url', run);
  if (url === href) return 'page';
  return /[^/]\/$/.test(href) && String(url).startsWith(href) ? 'true' : undefined;
}

function isCurrent(href: string, item: unknown, options: Options, run: Run): boolean {
  return options.isCurrent?.(href, run.page(), item) ?? Boolean(currentOf(href, options, run));
}
