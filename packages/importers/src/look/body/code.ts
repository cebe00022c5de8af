/** The views for code, from the wrappers, lines and line numbers of old listings. */

import type { Element, ElementContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { isGutter, restoreListings } from '../../html/listings.js';
import { attribute, classesOf, elementsIn, isElement } from '../../html/tree.js';
import {
  commonest,
  copyWith,
  type Found,
  filled,
  merge,
  outermost,
  partsOf,
  type Sample,
  slot,
  withFormats,
} from './markup.js';
import type { Path } from './old-styles.js';

/** A block of code in an old body. */
export interface Listing extends Sample {
  /** The code and its language, as its Markdown has them. */
  text: string;
  language: string | undefined;
  /** The elements that hold the code directly: one for each line, or one for all. */
  holders: Path[];
}

/** The class of the element in a view whose content is code, and not a number or a label. */
export const codeClass = 'code-text';

export function findListings(found: readonly Found[]): Listing[] {
  return found.flatMap((one) => (isCode(one.element, one.path.at(-2)) && readListing(one)) || []);
}

const isNumbers = (node: ElementContent): boolean => /^\s*\d[\d\s]*$/.test(toText(node));

const isHidden = (element: Element): boolean => /display:\s*none/.test(attribute(element, 'style'));

/** Whether an element is a `<pre>` of code, and not the cell of numbers beside one. */
function isCode(element: Element, parent: Element | undefined): boolean {
  if (element.tagName !== 'pre' || toText(element).trim() === '') return false;
  return !(isNumbers(element) && isElement(parent, 'td', 'div'));
}

/** Whether an element holds one listing, and beside it only numbers, buttons and labels. */
function isWrapper(parent: Element, child: Element): boolean {
  if (!isElement(parent, 'div', 'figure', 'code', 'table', 'tbody', 'tr', 'td')) return false;
  return partsOf(parent).every((one) => {
    if (one === child || isElement(one, 'figcaption')) return true;
    if (one.type !== 'element') return false;
    // A copy button may read a hidden copy of the code.
    if (isHidden(one)) return true;
    const all = [one, ...elementsIn(one)];
    if (isNumbers(one)) return true;
    return (
      toText(one).trim().length < 60 && !all.some((inner) => isElement(inner, 'pre', 'p', 'img'))
    );
  });
}

function readListing(found: Found): Listing | undefined {
  const { element: pre, page } = found;
  const top = outermost(found, isWrapper);
  const restored = h(null, structuredClone(top));
  // A table with a row for each line has no one `<pre>` to take after.
  if (
    found.path
      .slice(found.bodyDepth, found.path.indexOf(top) + 1)
      .some((one) => isElement(one, 'tr'))
  ) {
    return undefined;
  }
  restoreListings(restored);
  const code = elementsIn(restored).find((one) => isElement(one, 'code'));
  const language = /^language-(.+)/.exec(classesOf(code))?.[1];
  if (!code || language === 'mermaid') return undefined;

  const holders: Path[] = [];
  function replace(one: Element): Element | undefined {
    if (one === pre) return withLines(found.path, 'content', holders);
    if (found.path.includes(one)) return undefined;
    if (isHidden(one)) return filled(one, []);
    if (one.tagName === 'figcaption') return filled(one, [], { dataField: 'caption' });
    if (
      isNumbers(one) &&
      (one.tagName === 'pre' || !elementsIn(one).some((inner) => isElement(inner, 'pre')))
    ) {
      return withLines([one], 'number', []);
    }
    const isLabel = one.children.length === 1 && one.children[0]?.type === 'text';
    const namesLanguage = isLabel && toText(one).trim().toLowerCase() === language;
    return namesLanguage ? filled(one, [], { dataField: 'language' }) : undefined;
  }
  const markup = withLanguage(copyWith(top, replace), language);
  const text = toText(code);
  // Each line counts, but no one listing outweighs all others.
  return { markup, page, text, language, holders, weight: Math.min(text.split('\n').length, 40) };
}

/**
 * A `<pre>` with a slot for its code or its numbers. If each line had an element, the slot holds the
 * markup of a line. The elements that held the text are added to `holders`.
 */
function withLines(path: Path, field: 'content' | 'number', holders: Path[]): Element {
  const element = path.at(-1) as Element;
  const parts = partsOf(element).filter((one) => !isElement(one, 'br'));
  const shown = parts.filter((one) => toText(one) !== '');
  const [first, second] = shown;
  if (first?.type === 'element' && isElement(first, 'code', 'samp', 'tt') && !second) {
    return filled(element, [withLines([...path, first], field, holders)]);
  }

  const lines = parts.filter((one) => one.type === 'element');
  const isLined =
    shown.every(({ type }) => type === 'element') &&
    lines.length > 0 &&
    (field === 'number' || lines.every(isLine));
  if (!isLined) {
    holders.push(path);
    if (field === 'content') return holding(element, [slot(field)]);
    return filled(element, [linesSlot('number', slot(field))]);
  }

  const markups = lines.map((line) => {
    const endsInside = toText(line).endsWith('\n') || line.tagName === 'div';
    return { markup: lineMarkup([...path, line], field, endsInside, holders), page: 0 };
  });
  const line = merge(commonest(markups));
  const name = field === 'number' ? 'number' : 'line';
  if (element.children.some((one) => isElement(one, 'br'))) {
    return filled(element, [linesSlot(name, line, h('br'))]);
  }
  return filled(element, [linesSlot(name, line)]);
}

function isLine(element: Element): boolean {
  const isNamed = /(?:^|[ -])line(?: |$)/.test(classesOf(element));
  return (
    isNamed ||
    element.tagName === 'div' ||
    /display:\s*(?:flex|block)/.test(attribute(element, 'style'))
  );
}

function lineMarkup(path: Path, field: string, endsInside: boolean, holders: Path[]): Element {
  const line = path.at(-1) as Element;
  const end: ElementContent[] = endsInside ? [{ type: 'text', value: '\n' }] : [];
  if (field === 'number') return filled(line, [slot(field), ...end]);
  const [first, ...rest] = line.children;
  const gutter = first?.type === 'element' && isGutter(first) ? first : undefined;
  const number = gutter ? [filled(gutter, [slot('number')])] : [];
  const [only, other] = gutter ? rest : line.children;
  // A line that is a flex box has its code in one more element, which also holds the line's end.
  const isInner = only?.type === 'element' && !other && endsInside && toText(only).endsWith('\n');
  if (isInner && !attribute(only, 'style') && /^(?:cl)?$/.test(classesOf(only))) {
    holders.push([...path, only]);
    return filled(line, [...number, holding(only, [slot(field), ...end])]);
  }
  holders.push(path);
  return holding(line, [...number, slot(field), ...end]);
}

function holding(element: Element, children: ElementContent[]): Element {
  return filled(element, children, {
    className: [...(classesOf(element).match(/\S+/g) ?? []), codeClass],
  });
}

/** A slot for `lines`, which holds the markup of its view until `codeViews` takes that out. */
function linesSlot(name: string, ...markup: Element[]): Element {
  const hasEnd = markup.some((one) => one.tagName === 'br' || toText(one).endsWith('\n'));
  const properties = {
    dataField: 'lines',
    dataView: `body/${name}`,
    dataSeparator: hasEnd ? '' : undefined,
  };
  return { type: 'element', tagName: 'template', properties, children: markup };
}

/** Puts `{language?}` wherever a class or an attribute named the listing's language. */
function withLanguage(markup: Element, language: string | undefined): Element {
  const names = language ? [language] : ['plain', 'plaintext', 'text', 'fallback', 'none'];
  const format = (value: string): string => {
    const name = names.find((one) => `-${value.toLowerCase()}`.endsWith(`-${one}`));
    return name && value !== codeClass ? `${value.slice(0, -name.length)}{language?}` : value;
  };
  for (const element of [markup, ...elementsIn(markup)]) {
    const classes: string[] = classesOf(element).match(/\S+/g) ?? [];
    const formats = classes.map(format).filter((one) => !classes.includes(one));
    element.properties.className = classes.filter((one) => format(one) === one);
    // The body's own `<code>` brings this class.
    const own = formats.filter(
      (one) => element.tagName !== 'code' || one !== 'language-{language?}',
    );
    if (own.length > 0) element.properties.dataFormatClass = own.join(' ');
  }
  return withFormats(markup, (name, value) =>
    /^data|^lang$|^rel$/.test(name) ? format(value) : value,
  );
}

/**
 * The views by their names: `code`, `code.none` if code with no language had other markup, and the
 * views of their lines. `listings` are those that `code` takes after.
 */
export function codeViews(all: readonly Listing[]): {
  views: Map<string, Element[]>;
  listings: Listing[];
} {
  const named = all.filter(({ language }) => language);
  const listings = commonest(named.length > 0 ? named : all);
  const plain = commonest(all.filter(({ language }) => !language));
  const views = new Map<string, Element[]>();

  function add(name: string, samples: readonly Listing[], prefix: string): void {
    const view = merge(samples);
    // Colours may differ by language.
    if (!prefix) view.properties.dataFormatDataLanguage = '{language?}';
    views.set(name, [view]);
    for (const one of elementsIn(view).filter(({ properties }) => properties.dataView)) {
      const line = prefix + attribute(one, 'dataView').slice('body/'.length);
      views.set(line, one.children as Element[]);
      Object.assign(one, {
        children: [],
        properties: { ...one.properties, dataView: `body/${line}` },
      });
    }
  }

  if (listings.length > 0) add('code', listings, '');
  if (plain.length > 0 && named.length > 0 && outlineOf(plain) !== outlineOf(listings)) {
    add('code.none', plain, 'none-');
  }
  return { views, listings };
}

/** The tags, fixed classes and styles of the view that some listings would give. */
function outlineOf(listings: readonly Listing[]): string {
  const view = merge(listings);
  return [view, ...elementsIn(view)]
    .map(({ tagName, properties: { className, dataFormatClass, style } }) => [
      tagName,
      className,
      dataFormatClass,
      style,
    ])
    .join(';');
}
