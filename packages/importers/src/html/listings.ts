import type { Element, ElementContent, Parents, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { attribute, classesOf, elementsIn, isBlank, isBlock, isElement } from './tree.js';

const lineNumber =
  /(?:^| )(?:lnt?|linenos?|linenum|line-?numbers?(?:-rows|-wrapper)?|gutter|[\w-]+-(?:ln|gutter))(?: |$)/;
const line = /(?:^| )(?:[\w-]+-)?line(?: |$)/;
const markedLine =
  /(?:^| )(?:hll?|highlighted|marked|[\w-]*highlight(?:ed)?-(?:code-)?line)(?: |$)/;
const highlighter =
  /highlight|hljs|sourceCode|syntax|chroma|codehilite|prettyprint|(?:^| )code(?: |$)/;
const languageMark = /(?:^| )(?:language-|lang[-:]|highlight-(?:source-)?|src-|brush: ?)([\w+#-]+)/;
/** Classes that stand beside the bare name of a language. */
const noLanguage =
  /^(?:highlight(?:ed)?|hljs|code|chroma|codehilite|syntax\w*|prettyprint|linenums|notranslate|nogutter|shiki|giallo|literal|block|wrap|scroll|numbered|example|verbatim|src|container|content)$/;
const plainLanguage = /^(?:plain(?:text)?|te?xt|none|default|fallback|nohighlight|undefined)$/;

/** Turns the markup of highlighters back into plain `<pre>` elements, each with its language. */
export function restoreListings(tree: Root): void {
  function visit(parent: Parents, wrappers: readonly Element[]): void {
    parent.children = (parent.children as ElementContent[]).flatMap((child) => {
      if (child.type !== 'element') return child;
      const isDiagram = classesOf(child).includes('mermaid') && elementsIn(child).length === 0;
      if (isDiagram) return listing({ text: toText(child).trim(), marked: [] }, 'mermaid');
      if (child.tagName !== 'pre' && !isCodeTable(child, wrappers)) {
        visit(child, isElement(child, 'div', 'figure', 'code') ? [child, ...wrappers] : []);
        return withoutFrame(child);
      }
      const inner = elementsIn(child);
      if (inner.some(isRich)) return child;
      const holders = inner.filter((one) => isElement(one, 'code', 'pre') && !isGutter(one));
      const marks = [...holders.slice(0, 4).reverse(), child, ...wrappers.slice(0, 4)];
      return listing({ ...readCode(child), start: firstNumberIn(inner) }, languageOf(marks));
    });
  }
  visit(tree, []);
}

interface Code {
  text: string;
  /** The numbers of the lines that were marked. */
  marked: number[];
  /** The number that stood beside the first line. */
  start?: number;
}

function listing({ text, marked, start = 1 }: Code, language: string | undefined): Element {
  const options = [marked.length > 0 && `{${marked.join(',')}}`, start > 1 && `start=${start}`];
  const meta = options.filter(Boolean).join(' ') || undefined;
  return h('pre', { meta }, h('code', { class: language && `language-${language}` }, text));
}

function firstNumberIn(elements: readonly Element[]): number | undefined {
  const gutter = elements.find(isGutter);
  const texts = (gutter ? [gutter, ...elementsIn(gutter)] : []).flatMap(({ children }) => children);
  const first = texts.find((node) => node.type === 'text' && !isBlank(node));
  return first && Number.parseInt(toText(first), 10);
}

/** Whether a table only sets line numbers beside code, in one row or in a row for each line. */
function isCodeTable(table: Element, wrappers: readonly Element[]): boolean {
  if (table.tagName !== 'table') return false;
  const inner = elementsIn(table);
  const rows = inner.filter((one) => isElement(one, 'tr')).map(cellsOf);
  const isMarked = [table, ...wrappers.slice(0, 3)].some((one) => highlighter.test(classesOf(one)));
  const isNumbered = rows.every((cells) => cells.length === 2 && isNumbers(cells[0]));
  if (rows.length === 0 || inner.some((one) => isElement(one, 'th'))) return false;
  const pres = inner.filter((one) => isElement(one, 'pre')).length;
  if (isNumbered) return isMarked || (rows.length === 1 && pres === 2);
  return isMarked && rows.flat().length === 1 && pres === 1;
}

function cellsOf(row: Element): Element[] {
  return row.children.filter((cell): cell is Element => isElement(cell, 'td'));
}

function isNumbers(node: ElementContent | undefined): boolean {
  return node !== undefined && /^[\d\s]*$/.test(toText(node));
}

export function isGutter(element: Element): boolean {
  const isMarked =
    lineNumber.test(classesOf(element)) || /user-select: ?none/.test(attribute(element, 'style'));
  return isMarked && isNumbers(element);
}

/** Whether code holds a picture or a link with words, which a fence would lose. */
function isRich(element: Element): boolean {
  if (element.tagName !== 'a') return element.tagName === 'img';
  const href = attribute(element, 'href');
  return /^[^#]/.test(href) && !isNumbers(element) && toText(element).trim() !== href;
}

function readCode(top: Element): Code {
  let text = '';
  const marked = new Set<number>();
  // Lines may be set apart by a style sheet alone.
  const hasLineEnds = toText(top).trim().includes('\n') || elementsIn(top).some(isBreak);

  function visit(node: ElementContent, parent: Element): void {
    if (node.type === 'text') {
      const isLayout = isBlank(node) && parent.children.some(isBlock);
      if (!isLayout) text += node.value;
    }
    if (node.type !== 'element' || isElement(node, 'button', 'svg', 'style', 'script')) return;
    const isFirstCell = parent.tagName === 'tr' && cellsOf(parent).at(-2) === node;
    if (isFirstCell || isGutter(node)) return;
    if (isBreak(node)) text += '\n';
    const start = text.length;
    for (const child of node.children) visit(child, node);
    const classes = classesOf(node);
    if (markedLine.test(classes) && node !== top && !isElement(node, 'pre', 'code')) {
      marked.add(text.slice(0, start).split('\n').length);
    }
    const isLine = line.test(classes) && (isBlock(node) || !hasLineEnds);
    const isEnded = text.endsWith('\n') && text.length > start;
    if (!isEnded && (isLine || isElement(node, 'tr') || (isBlock(node) && text.length > start))) {
      text += '\n';
    }
  }

  visit(top, top);
  return { text: text.replaceAll('\u00a0', ' ').trimEnd(), marked: [...marked] };
}

function isBreak(element: Element): boolean {
  return element.tagName === 'br';
}

/** The language that the code or the elements around it name, from the inside out. */
export function languageOf(elements: readonly Element[]): string | undefined {
  const named = elements.map(
    (one) =>
      attribute(one, 'dataLang') ||
      attribute(one, 'dataLanguage') ||
      languageMark.exec(classesOf(one))?.[1],
  );
  const bare = elements
    .filter((one) => isElement(one, 'code', 'pre') || highlighter.test(classesOf(one)))
    .filter((one) => !/shiki|astro-code/.test(classesOf(one)))
    .flatMap((one) => classesOf(one).split(' '))
    .filter((name) => /^(?:[a-z][a-z\d+#]*|objective-c)$/.test(name) && !noLanguage.test(name));
  const language = [...named, ...bare].find((name) => name && /^[\w+#-]+$/.test(name));
  return language && !plainLanguage.test(language) ? language.toLowerCase() : undefined;
}

/** A wrapper that holds one listing, and beside it only a caption, buttons or numbers, goes. */
function withoutFrame(frame: Element): ElementContent | ElementContent[] {
  const [pre, ...others] = frame.children.filter((one): one is Element => isElement(one, 'pre'));
  if (!pre || others.length > 0 || !isElement(frame, 'div', 'figure', 'code')) return frame;
  const language = /language-(.+)/.exec(classesOf(pre.children[0]))?.[1];
  const rest = frame.children.filter((child) => {
    if (child === pre || isBlank(child) || isElement(child, 'button')) return false;
    if (child.type !== 'element' || isElement(child, 'p', 'img', 'hr', 'iframe', 'video'))
      return true;
    if (elementsIn(child).some((one) => isElement(one, 'img', 'iframe', 'video'))) return true;
    const label = toText(child).trim().toLowerCase();
    return label !== '' && label !== language && !isGutter(child);
  });
  const [caption] = rest;
  if (!caption) return frame.properties.id ? { ...frame, children: [pre] } : pre;
  if (rest.length > 1 || caption.type !== 'element' || caption.tagName !== 'figcaption')
    return frame;
  const title = toText(caption).replace(/\s+/g, ' ').trim();
  if (/["`\\{}]/.test(title) || elementsIn(caption).some((one) => isElement(one, 'a'))) {
    return [
      h(
        'p',
        caption.children.flatMap((child) => [child, ' ']),
      ),
      pre,
    ];
  }
  pre.properties.meta = `title="${title}" ${attribute(pre, 'meta')}`.trim();
  return pre;
}
