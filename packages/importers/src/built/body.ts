/** The body of a built page as Markdown, with what else on the page was its own. */

import { count } from '@stampwork/problems';
import type { Element, ElementContent, Parents, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { isTexScript, takeUnreadableTex } from '../html/formulas.js';
import { restoreBody } from '../html/restore.js';
import { htmlToMarkdown } from '../html/to-markdown.js';
import {
  attribute,
  elementsIn,
  isBlank,
  isElement,
  isHeading,
  replaceElements,
} from '../html/tree.js';
import { hasComment } from '../markdown/literal-text.js';
import type { Body } from './align.js';
import { findDays } from './dates.js';
import { lettersOf } from './outline.js';
import {
  introductionOf,
  isMedia,
  readSurroundings,
  type Surroundings,
  type SurroundingsOptions,
} from './surroundings.js';
import { scriptKey, textIn } from './survey.js';

export interface BodyOptions extends SurroundingsOptions {
  /** An address in the page as the new file has to write it. */
  rewrite(address: string, ids: ReadonlySet<string>): string;
  /** Whether most posts have a script or a style, so that it is the template's. */
  isSiteScript(key: number): boolean;
  /** Whether an address is that of a file which the site lacked. */
  isMissing(address: string): boolean;
  /** Whether another page links to an id in this one. */
  isLinkedTo(id: string): boolean;
  /** Whether an address leads to the page of a term. */
  isTerm(address: string): boolean;
  /** For a list: whether an address leads to a post. Only the text before the first is its own. */
  isEntry?(address: string): boolean;
}

const addressKeys = ['href', 'src', 'poster', 'data'];

export interface ConvertedBody extends Pick<Surroundings, 'cover' | 'subtitle'> {
  text: string;
  /** The page's description, unless that only quotes its body or its title. */
  summary?: string;
}

export function convertBody(tree: Root, body: Body, options: BodyOptions): ConvertedBody {
  const { page, rewrite, report } = options;
  const hadMathScript = elementsIn(tree).some(
    (one) =>
      isElement(one, 'script', 'link') &&
      /mathjax|katex/i.test(attribute(one, 'src') + attribute(one, 'href') + toText(one)),
  );
  const around = options.isEntry ? undefined : readSurroundings(tree, body, options);
  const { subtitle, cover, before = [], after = [], comments = [] } = around ?? {};
  const introduction = options.isEntry && introductionOf(tree, body, options.isEntry);
  removeNodes(body.element, body.margins);
  const own = introduction ?? withoutLabels(body.element, options);
  const fold = comments.length > 0 ? [h('details', h('summary', 'Comments'), comments)] : [];
  const content = h(null, [...before, ...own, ...after, ...fold]);

  const isIdle = (one: Element): boolean =>
    options.isSiteScript(scriptKey(one)) ||
    attribute(one, 'type').includes('mathjax') ||
    options.isMissing(attribute(one, 'src'));
  const hasScripts = elementsIn(content).some((one) => isOwnScript(one) && !isIdle(one));
  // Markdown has no classes, so a style only has a use beside scripts and drawings.
  const needsStyles =
    hasScripts || elementsIn(content).some((one) => isElement(one, 'svg') && toText(one) !== '');
  const isNeedless = (one: Element): boolean =>
    (isElement(one, 'style') && !needsStyles) ||
    (isElement(one, 'script', 'style') && !isTexScript(one) && isIdle(one));
  replaceElements(content, (element) => {
    const id = attribute(element, 'id');
    if (!id || isHeading(element) || !options.isLinkedTo(id))
      return isNeedless(element) ? [] : undefined;
    element.properties.id = undefined;
    if (!isElement(element, 'p', 'li', 'td', 'th', 'dt')) return [h('a', { id }), element];
    element.children.unshift(h('a', { id }));
    return undefined;
  });
  const ids = new Set(elementsIn(content).map((one) => attribute(one, 'id')));
  for (const element of elementsIn(content)) {
    for (const key of addressKeys) {
      const address = attribute(element, key).trim();
      if (address) element.properties[key] = rewrite(address, ids);
    }
  }
  const { description = '' } = page;
  const opening = lettersOf(page.title + toText(body.element).slice(0, 5000));
  const summary = opening.includes(lettersOf(description).slice(0, 16)) ? undefined : description;
  restoreBody(content, hadMathScript);
  const [fault, ...more] = takeUnreadableTex(content);
  if (fault) {
    const message = `Only the old site's script could typeset ${count(more.length + 1, 'formula')}, such as \`${fault.slice(0, 60)}\`. Each is now code. Mend its TeX, and put it between dollars again.`;
    report('import-template', message);
  }
  const text = htmlToMarkdown(content);
  if (hasComment(text)) {
    const message =
      'What the old page hid from its readers is in a `%%comment%%` at the end, which is not published. Move out any of it that should show.';
    report('import-withheld', message);
  }
  if (hasScripts) {
    const message =
      "This has scripts, which were kept. They may need the old theme's scripts or styles, so look at the page.";
    report('import-template', message);
  }
  if (!text && !options.isEntry) {
    report('import-template', 'The old page had no text of its own. A script may have filled it.');
  }
  return { text, cover, subtitle, summary };
}

/** Whether a script is the author's, and not a formula, data, or an embed of another host. */
function isOwnScript(element: Element): boolean {
  if (element.tagName !== 'script' || /^(?:https?:)?\/\//.test(attribute(element, 'src')))
    return false;
  return /^$|javascript|module/.test(attribute(element, 'type'));
}

function removeNodes(parent: Parents, nodes: ReadonlySet<ElementContent>): void {
  parent.children = (parent.children as ElementContent[]).filter((node) => !nodes.has(node));
  for (const child of parent.children) if (child.type === 'element') removeNodes(child, nodes);
}

/** A body's nodes, less the title, the date and the terms, if those have lines at its start or end. */
function withoutLabels(body: Element, { page, isTerm }: BodyOptions): ElementContent[] {
  function isLabel(element: Element, isAtStart: boolean): boolean {
    const text = textIn(element);
    const inner = [element, ...elementsIn(element)];
    if (text === '' || text.length >= 300 || inner.some(isMedia)) return false;
    if (isHeading(element)) return isAtStart && lettersOf(text) === lettersOf(page.title);
    if (inner.some(isHeading) || isElement(element, 'pre', 'table', 'code')) return false;
    const terms = inner.filter((one) => isElement(one, 'a') && isTerm(attribute(one, 'href')));
    const rest = terms.reduce((left, link) => left.replace(textIn(link), ''), text);
    const hasDate = findDays(text).some(({ day }) => page.date?.iso.startsWith(day));
    if (hasDate && isAtStart) return lettersOf(rest).length < 28;
    return terms.length > 0 && lettersOf(rest).length < 12;
  }

  for (const end of ['find', 'findLast'] as const) {
    for (let parent = body; ; ) {
      const edge = parent.children[end]((child) => !isBlank(child));
      if (edge?.type !== 'element') break;
      if (isLabel(edge, end === 'find')) parent.children.splice(parent.children.indexOf(edge), 1);
      else if (isElement(edge, 'div', 'header', 'footer', 'section', 'article')) parent = edge;
      else break;
    }
  }
  return body.children;
}
