/** Finds the markup that samples of one part of a body have in common, and prints it as a view. */

import type { Element, ElementContent, Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { groupBy } from '../../group-by.js';
import { classesOf, isBlank, isElement } from '../../html/tree.js';
import type { Path } from './old-styles.js';

/** An element in an old body. */
export interface Found {
  element: Element;
  path: Path;
  /** The index in `path` of the element that holds the body. */
  bodyDepth: number;
  /** The number of its page. */
  page: number;
}

/** The markup of one part, with slots in place of its content. */
export interface Sample {
  markup: Element;
  page: number;
  /** How much it counts. The default is 1. */
  weight?: number;
}

export const slot = (field: string): Element => h('template', { dataField: field });

/** The children of an element that show. */
export function partsOf({ children }: Element): ElementContent[] {
  return children.filter((child) => !isBlank(child) || isElement(child, 'br'));
}

/** The outermost wrapper of an element within its body, as far up as `isWrapper` accepts. */
export function outermost(
  { path, bodyDepth }: Found,
  isWrapper: (parent: Element, child: Element) => boolean,
): Element {
  let depth = path.length - 1;
  while (depth - 1 > bodyDepth && isWrapper(path[depth - 1] as Element, path[depth] as Element)) {
    depth--;
  }
  return path[depth] as Element;
}

/** A copy of an element, in which `replace` may give something else for any element. */
export function copyWith(
  element: Element,
  replace: (element: Element) => Element | undefined,
): Element {
  const copyOf = (child: ElementContent): ElementContent[] => {
    if (child.type !== 'element') return isBlank(child) ? [] : [child];
    return isElement(child, 'script', 'style', 'noscript') ? [] : [copyWith(child, replace)];
  };
  return replace(element) ?? filled(element, element.children.flatMap(copyOf));
}

/** A copy of an element with other children. */
export function filled(
  { tagName, properties }: Element,
  children: ElementContent[],
  more?: Properties,
): Element {
  // An old page's own attributes must not act as slots.
  const own = Object.entries(properties).filter(
    ([name]) => !/^data(?:Field|Format|Query|View|Wrap|Omit|Translate|Separator)/.test(name),
  );
  return {
    type: 'element',
    tagName,
    properties: { ...Object.fromEntries(own), ...more },
    children,
  };
}

const isCaption = (node: ElementContent): boolean =>
  node.type === 'element' && node.properties.dataField === 'caption';

/** Elements and slots, without attributes, text or a caption, which only some parts have. */
function shapeOf(node: ElementContent): string {
  if (node.type !== 'element') return 'text';
  const inner = node.children.filter((child) => !isCaption(child)).map(shapeOf);
  return `${node.tagName}:${node.properties.dataField ?? ''}(${inner})`;
}

/** The samples of the shape that counts most. */
export function commonest<T extends Sample>(samples: readonly T[]): T[] {
  const weigh = (group: T[]): number => group.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const groups = [...groupBy(samples, ({ markup }) => shapeOf(markup)).values()];
  return groups.sort((a, b) => weigh(b) - weigh(a))[0] ?? [];
}

/** Attributes that say nothing of a page, so that one page is proof enough of them. */
const impersonal =
  /^(?:className|style|hidden|role|tabIndex|ariaHidden|type|target|rel|loading|decoding|viewBox|d|fill|stroke\w*|data(?:Field|Format|View|Separator)\w*)$/;

/**
 * What most samples of one shape have. Words, and attributes that may hold some, are kept only if
 * several pages have them, so that nothing of one page is shown on all.
 */
export function merge(samples: readonly Sample[]): Element {
  function agreed<T>(valuesOf: (markup: Element) => T[], isImpersonal: (value: T) => boolean): T[] {
    const votes = samples.flatMap(({ markup, page }) =>
      valuesOf(markup).map((value) => ({ value, page })),
    );
    const pageCount = new Set(samples.map(({ page }) => page)).size;
    return [...groupBy(votes, ({ value }) => JSON.stringify(value)).values()].flatMap((group) => {
      const { value } = group[0] as { value: T };
      const pages = new Set(group.map(({ page }) => page)).size;
      const isUsual = group.length > samples.length / 2 && pages >= pageCount / 2;
      return isUsual && (pages > 1 || isImpersonal(value)) ? [value] : [];
    });
  }

  const attributes = agreed(
    ({ properties }) =>
      Object.entries(properties).filter(([name]) => !/^(?:id|name|className)$/.test(name)),
    ([name]) => impersonal.test(name),
  );
  const classes = agreed(
    (markup) => classesOf(markup).match(/\S+/g) ?? [],
    // A long number is that of a post or a picture.
    (name) => !/\d\d/.test(name),
  );
  const inner = (pick: (markup: Element) => ElementContent | undefined): Sample[] =>
    samples.flatMap(({ markup, page }) => {
      const child = pick(markup);
      return child?.type === 'element' ? { markup: child, page } : [];
    });
  const fixed = ({ children }: Element): ElementContent[] =>
    children.filter((one) => !isCaption(one));
  const { markup: model } = (samples.find(({ markup }) => markup.children.some(isCaption)) ??
    samples[0]) as Sample;
  const children = model.children.flatMap((child): ElementContent[] => {
    if (isCaption(child)) return [merge(commonest(inner((one) => one.children.find(isCaption))))];
    const index = fixed(model).indexOf(child);
    if (child.type === 'element') return [merge(inner((one) => fixed(one)[index]))];
    return agreed(
      (one) => [(fixed(one)[index] as { value: string }).value],
      (text) => !/[\p{L}\p{N}]/u.test(text),
    ).map((value) => ({ type: 'text', value }));
  });

  const properties: Properties = {
    ...(classes.length > 0 && { className: classes }),
    ...Object.fromEntries(attributes),
  };
  if (properties.dataFormatClass) {
    properties.dataFormatClass = [...classes, properties.dataFormatClass].join(' ');
    properties.className = undefined;
  }
  return { type: 'element', tagName: model.tagName, properties, children };
}

/** Turns each attribute for which `format` gives another text, such as `#{id}`, into a format. */
export function withFormats(
  element: Element,
  format: (name: string, value: string) => string,
): Element {
  const properties: Properties = {};
  for (const [name, value] of Object.entries(element.properties)) {
    const made =
      typeof value === 'string' && !/^data(?:Field|Format|View)/.test(name) && format(name, value);
    if (!made || made === value) properties[name] = value;
    else properties[`dataFormat${name.charAt(0).toUpperCase()}${name.slice(1)}`] = made;
  }
  const children = element.children.map((child) =>
    child.type === 'element' ? withFormats(child, format) : child,
  );
  return { ...element, properties, children };
}

/** White space between the children of these does not show, so they can be indented. */
const indented = /^(?:aside|div|figure|section|table|tbody|td|tr)$/;
const stacked = /^(?:aside|div|figcaption|figure|h[1-6]|hr|ol|p|pre|section|table|tbody|td|tr)$/;

export function printView(markup: Element): string {
  function tidy(element: Element, indent: string | undefined): Element {
    const [only, other] = element.children;
    const isSlot = only?.type === 'element' && only.tagName === 'template' && !other;
    if (isSlot && !only.properties.dataView) {
      return {
        ...element,
        properties: { ...element.properties, ...only.properties },
        children: [],
      };
    }
    const isStack =
      indent !== undefined &&
      only !== undefined &&
      indented.test(element.tagName) &&
      element.children.every((child) => child.type === 'element' && stacked.test(child.tagName));
    const children = element.children.flatMap((child): ElementContent[] => {
      if (child.type !== 'element') return [child];
      if (!isStack) return [tidy(child, undefined)];
      return [{ type: 'text', value: `\n${indent}  ` }, tidy(child, `${indent}  `)];
    });
    if (isStack) children.push({ type: 'text', value: `\n${indent}` });
    return { ...element, children, content: element.tagName === 'template' ? h() : undefined };
  }
  return toHtml(tidy(markup, ''));
}
