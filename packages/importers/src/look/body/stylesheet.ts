/** The rules that make the plain elements of Markdown, and our own markup, fit the old styles. */

import type { Element } from 'hast';
import { h } from 'hastscript';
import { byFrequency, groupBy } from '../../group-by.js';
import { calloutBox, calloutType } from '../../html/restore.js';
import { attribute, classesOf, isElement, isHeading } from '../../html/tree.js';
import type { Found } from './markup.js';
import { type OldStyles, type Path, type Rule, readDeclarations } from './old-styles.js';
import { isCaption } from './parts.js';

/** The selector of our markup that takes an old element's place, if no view sees to its classes. */
function successorOf({ element, path }: Found): string | undefined {
  const { tagName } = element;
  const parent = path.at(-2) as Element;
  if (path.slice(0, -1).some((one) => isElement(one, 'pre', 'svg', 'math'))) return undefined;
  if (isCallout(element)) return '.callout';
  if (isCallout(parent) && /title|heading/i.test(classesOf(element))) return '.callout-title';
  const hasImage = (one: Element): boolean =>
    one.children.some((child) => isElement(child, 'img', 'a', 'picture'));
  if (hasImage(element) && element.children.some(isCaption)) return '.article-figure';
  if (isCaption(element) && hasImage(parent)) return '.article-figure > figcaption';
  if (tagName === 'a') {
    const marks = `${attribute(element, 'href').replace(/^[^#].*/, '')} ${classesOf(element)}`;
    if (/fnref|backref|reversefootnote/.test(marks)) return '[data-footnote-backref]';
    if (/#fn|footnote/.test(marks)) return '[data-footnote-ref]';
    return isHeading(parent) || hasImage(element) ? undefined : 'a:not([class])';
  }
  if (tagName === 'code') return ':not(pre) > code';
  if (tagName === 'td' && path.some((one) => /highlight|code|syntax/.test(classesOf(one))))
    return undefined;
  return /^(?:p|[uo]l|li|blockquote|hr|em|strong|del|thead|tbody|t[hd]|h[1-6]|img)$/.test(tagName)
    ? tagName
    : undefined;
}

function isCallout(element: Element): boolean {
  return isElement(element, 'div', 'aside', 'blockquote') && calloutBox.test(classesOf(element));
}

/** The values that most elements of a kind have, on more than one page if there are more. */
function usualAmong(group: readonly Found[], valuesOf: (element: Element) => string[]): string[] {
  const pageCount = (some: readonly { page: number }[]): number =>
    new Set(some.map(({ page }) => page)).size;
  const votes = group.flatMap(({ element, page }) =>
    valuesOf(element).map((value) => ({ value, page })),
  );
  return [...groupBy(votes, ({ value }) => value)]
    .filter(
      ([, some]) => some.length > group.length * 0.6 && pageCount(some) > pageCount(group) / 2,
    )
    .map(([value]) => value);
}

/**
 * Markdown has no classes or styles. So where most old elements of a kind had one, its rules are
 * written again for all of that kind. `inViews` are the classes that views bring back.
 */
export function elementRules(
  found: readonly Found[],
  styles: OldStyles,
  scope: string,
  inViews: ReadonlySet<string>,
): Rule[] {
  const successors = new Map<string, string[]>();
  const add = (name: string, selector: string): void => {
    if (!inViews.has(name))
      successors.set(name, [...new Set([...(successors.get(name) ?? []), selector])]);
  };
  const inline: Rule[] = [];
  for (const [selector, group] of groupBy(found, successorOf)) {
    if (!selector) continue;
    for (const name of usualAmong(group, (one) => classesOf(one).match(/\S+/g) ?? [])) {
      if (selector !== '.callout' || !calloutType.test(name)) add(name, selector);
    }
    const declared = usualAmong(group, (one) =>
      Array.from(readDeclarations(attribute(one, 'style')), (pair) => pair.join(':')),
    );
    const isSeveral = new Set(group.map(({ page }) => page)).size > 1;
    // Each Markdown table has its own alignment.
    if (isSeveral && !/^t[hd]$/.test(selector))
      inline.push({
        selector: `${scope} ${selector}`,
        declarations: readDeclarations(declared.join(';')),
      });
    for (const { element } of selector === '.callout' ? group : []) {
      for (const name of classesOf(element).split(' ')) {
        const type = calloutType.exec(name.replaceAll('_', '-'))?.[0];
        if (type) add(name, `[data-callout="${type}"]`);
      }
    }
  }

  // An old rule is of use only if each class that it names is on a page with a body.
  const present = new Set(
    found.flatMap(({ path }) => path.flatMap((one) => classesOf(one).split(' '))),
  );
  const copied = styles.rules.flatMap(({ steps, declarations, within }): Rule[] => {
    const names = steps.flatMap(classesIn);
    if (!names.some((name) => successors.has(name))) return [];
    if (!names.every((name) => present.has(name) || /dark|light/.test(name))) return [];
    const selector = steps.map((step) => withSuccessors(step, successors, scope)).join('');
    // A relative URL would lead elsewhere from this stylesheet.
    const kept = [...declarations].filter(
      ([, value]) => !/url\(\s*['"]?(?!['"]|\/|\w+:)/.test(value),
    );
    return [{ selector, declarations: new Map(kept), within }];
  });
  return [...copied, ...inline];
}

const classSelector = /\.((?:[\w-]|\\.)+)/g;
const plainName = (name: string): string => name.replace(/\\(.)/g, '$1');

/** The classes that a compound selector demands. */
function classesIn(compound: string): string[] {
  const own = compound.replace(/\[.*?\]|\(.*\)/g, '');
  return Array.from(own.matchAll(classSelector), ([, name = '']) => plainName(name));
}

/** `:is()` gives the selector that stands for a class the weight which that class had. */
function withSuccessors(
  compound: string,
  successors: ReadonlyMap<string, string[]>,
  scope: string,
): string {
  const names = classesIn(compound).filter((name) => successors.has(name));
  if (names.length === 0) return compound;
  const isRetagged = names.some((name) => successors.get(name)?.some((one) => /^[.[]/.test(one)));
  return compound
    .replace(/^[a-z]\w*/i, (tag) => (isRetagged ? '' : tag))
    .replace(classSelector, (whole, name) =>
      names.includes(plainName(name))
        ? `:is(${scope} :where(${successors.get(plainName(name))?.join(', ')}))`
        : whole,
    );
}

/** What our markup needs, where the old styles cannot know of it. Most of it yields to any other rule. */
export function baseStyles(
  found: readonly Found[],
  body: Path,
  styles: OldStyles,
  scope: string,
): string {
  const has = (tag: string): boolean => found.some(({ element }) => element.tagName === tag);
  const images = found.filter(({ element }) => element.tagName === 'img');
  const [usual] = byFrequency(images.map(({ path }) => path.at(-2)?.tagName));
  const path = images.find((one) => one.path.at(-2)?.tagName === usual)?.path.slice(0, -1) ?? [
    ...body,
    h('p'),
  ];
  const image = styles.declaredOn([...path, h('img')]);
  const limitsHeight = ['height', 'max-height'].some(
    (name) => !/^(?:auto|none|100%)$/.test(image.get(name) ?? 'auto'),
  );
  const hasCallouts = found.some(({ element }) => isCallout(element));
  const hasAlignAttributes = found.some(
    ({ element }) => isElement(element, 'th') && element.properties.align,
  );
  const sections = [
    `/* A build gives each image a width and a height, which must not stretch it. */
& img[width][height] {
  height: auto;${limitsHeight ? '\n  width: auto;' : ''}${has('img') ? '' : '\n  max-width: 100%;'}
}`,
    `/* What is too wide scrolls. */
& :is(.table-scroll, .math-display${has('pre') ? '' : ', pre'}) {
  display: block;
  overflow: auto hidden;
}`,
    hasAlignAttributes ? '' : alignment(scope),
    ownMarkup,
    hasCallouts ? '' : callouts,
  ];
  const css = sections.filter(Boolean).join('\n\n');
  return `${css.replace(/^& (.*) \{$/gm, `:where(${scope} $1) {`)}\n`;
}

const alignment = (
  scope: string,
): string => `/* A table's \`align\` yields to any rule, where a style did not. */
${scope} :is(th, td)[align="center"] {
  text-align: center;
}

${scope} :is(th, td)[align="right"] {
  text-align: right;
}`;

const ownMarkup = `/* The heading of the footnotes is for screen readers. */
& .footnotes > .sr-only {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}

& pre mark {
  background: rgb(128 128 128 / 25%);
  color: inherit;
}

& .callout-title {
  font-weight: bold;
}

& .marked-line {
  display: block;
}

& figure.listing {
  margin-inline: 0;
}

& .task-list-item {
  list-style: none;
}

& :is(video, audio, iframe) {
  max-width: 100%;
}

& button.term {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-decoration: underline dotted;
}

& .term-definition {
  max-width: 28rem;
  padding: 1em;
}

/* Maths. The classes are Temml's, for what MathML Core cannot say. */
& .math-display {
  margin-block: 1em;
  padding-block: 0.25em;
}

& .math-scroll {
  display: inline-flex;
  max-width: 100%;
  overflow: auto hidden;
}

& mtd.tml-left {
  text-align: -webkit-left;
}

& mtd.tml-right {
  text-align: -webkit-right;
}

& .tml-jot mtd {
  padding-block: 0.7ex;
}

& .tml-overline {
  border-top: 1px solid;
}

& .tml-underline {
  border-bottom: 1px solid;
}

& .tml-fbox {
  padding: 0.2em;
  border: 1px solid;
}`;

const callouts = `& .callout {
  margin-block: 1em;
  padding: 0.5em 1em;
  border-inline-start: 3px solid var(--callout, #3b82c4);
  background: rgb(128 128 128 / 10%);
}

& .callout-tip {
  --callout: #3a9a5c;
}

& :is(.callout-warning, .callout-caution) {
  --callout: #d0742a;
}`;
