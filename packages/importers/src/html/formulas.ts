import type { Element, ElementContent, Parents, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import temml from 'temml';
import { attribute, classesOf, elementsIn, isElement, replaceElements } from './tree.js';

/** TeX in the delimiters that MathJax and KaTeX look for. A group's name says how it is shown. */
const delimited = new RegExp(
  [
    /\\\$/,
    /\$\$(?<display>.+?)\$\$/,
    /\\\[(?<brackets>.+?)\\\]/,
    /(?<environment>\\begin\{(?<name>[a-zA-Z]+\*?)\}.+?\\end\{\k<name>\})/,
    /\\\((?<inline>.+?)\\\)/,
    /\$(?<dollars>(?:[^$\\]|\\.)+)\$(?!\d)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gs',
);
const untouched = /^(?:pre|code|kbd|samp|tt|script|style|textarea|svg|math|noscript)$/;
/** What MathJax 2 puts beside the script that holds a formula's TeX. */
const typeset = /(?:^| )MathJax(?:_\w+)?(?: |$)/;

/**
 * Turns typeset formulas back into TeX, in the elements `inline-math` and `display-math`. If the
 * page `hadScript` to typeset them, so are those that stand between delimiters in its text.
 */
export function restoreFormulas(tree: Root, hadScript: boolean): void {
  function visit(parent: Parents, isInCell: boolean): void {
    const children = parent.children as ElementContent[];
    const hasSources = children.some(isTexScript);
    const restored = children.flatMap((child) => {
      if (child.type !== 'element') return child;
      if (hasSources && typeset.test(classesOf(child))) return [];
      const found = formulaOf(child);
      if (!found && !untouched.test(child.tagName)) {
        visit(child, isInCell || isElement(child, 'td', 'th'));
      }
      return found ?? child;
    });
    parent.children = hadScript ? withDelimited(restored) : restored;
    if (isInCell) for (const child of parent.children) fitInCell(child as ElementContent);
  }
  visit(tree, false);
}

function formula(tex: string, isDisplay: boolean): Element {
  // A comment did not show, and would take in the rest of a formula that is put on one line.
  const shown = tex.replace(/(?<!\\)%.*/g, '');
  const text = isDisplay ? shown.replace(/\s*\n\s*/g, '\n') : shown.replace(/\s+/g, ' ');
  // In an attribute, its line ends outlast the tidying of white space.
  const value = withLastingMacros(text)
    .trim()
    .replace(/(?<!\\)\\$/, '');
  return h(isDisplay ? 'display-math' : 'inline-math', { value }, value);
}

/** The scripts keep a macro for the rest of the page, which here takes `\gdef`. */
function withLastingMacros(tex: string): string {
  return tex
    .replace(/\\def(?=\s*\\)/g, '\\gdef')
    .replace(/\\DeclareMathOperator(\*?)\{(\\\w+)\}(\{[^{}]*\})/g, '\\gdef$2{\\operatorname$1$3}')
    .replace(
      /\\(?:re)?newcommand\*?\s*(?:\{\\?([a-zA-Z]+)\}|\\([a-zA-Z]+))\s*(?:\[(\d)\])?\s*(?=\{)/g,
      (_, braced, bare, arity = 0) =>
        `\\gdef\\${braced ?? bare}${'#1#2#3#4#5#6#7#8#9'.slice(0, arity * 2)}`,
    );
}

/** Spells out what MathJax let pass: `x_\max`, `x^\vec{a}`, `\text{a_b}` and `\big{(}`. */
function asStrictTex(tex: string): string {
  return tex
    .replace(/\\text\w*\{[^{}$]*\}/g, (text) => text.replace(/(?<!\\)[_#&]/g, '\\$&'))
    .replace(
      /(?<=(?<!\\)[_^])\\(?:max|min|sup|inf|log|(?:wide)?(?:tilde|hat)\{[^{}]*\}|(?:vec|bar|dot|overline)\{[^{}]*\})/g,
      '{$&}',
    )
    .replace(/(\\[bB]igg?[lr]?)\{([()[\]|]|\\[{}|])\}/g, '$1$2');
}

/** Makes code of the formulas that a build could not typeset, and gives their TeX. */
export function takeUnreadableTex(tree: Root): string[] {
  const macros = {};
  const taken: string[] = [];
  replaceElements(tree, (element) => {
    if (!isElement(element, 'inline-math', 'display-math')) return undefined;
    const [tex, displayMode] = [attribute(element, 'value'), element.tagName === 'display-math'];
    const isReadable = (one: string): boolean => {
      try {
        return Boolean(temml.renderToString(one, { macros, displayMode, throwOnError: true }));
      } catch {
        return false;
      }
    };
    if (!tex) return [];
    if (isReadable(tex)) return undefined;
    if (isReadable(asStrictTex(tex))) return formula(asStrictTex(tex), displayMode);
    taken.push(tex.replace(/\s+/g, ' '));
    return displayMode ? h('pre', h('code.language-tex', tex)) : h('code', tex);
  });
  return taken;
}

/** A bar would end the cell of a Markdown table, and a cell has only one line. */
function fitInCell(node: ElementContent): void {
  if (node.type !== 'element' || !isElement(node, 'inline-math', 'display-math')) return;
  const tex = attribute(node, 'value').replaceAll('\\|', '\\Vert ').replaceAll('|', '\\vert ');
  Object.assign(
    node,
    formula(node.tagName === 'inline-math' ? tex : `\\displaystyle ${tex}`, false),
  );
}

export function isTexScript(node: ElementContent): boolean {
  return isElement(node, 'script') && attribute(node as Element, 'type').startsWith('math/tex');
}

function formulaOf(element: Element): Element | ElementContent[] | undefined {
  const classes = classesOf(element);
  if (isTexScript(element)) {
    const tex = toText(element).replace(/^\s*%\s*<!\[CDATA\[|%\s*\]\]>\s*$/g, '');
    return formula(tex, attribute(element, 'type').includes('display'));
  }
  if (element.tagName === 'img') {
    const tex = /(?:^| )(?:latex|math)(?: |$)/.test(classes) && attribute(element, 'alt');
    return tex ? formula(tex, /display/.test(classes)) : undefined;
  }
  if (
    isElement(element, 'math', 'mjx-container') ||
    /(?:^| )katex(?:-display)?(?: |$)/.test(classes)
  ) {
    const all = [element, ...elementsIn(element)];
    const math = all.find((one) => one.tagName === 'math');
    const source = all.find((one) => /tex/i.test(attribute(one, 'encoding')));
    const tex = source ? toText(source) : attribute(math, 'alttext');
    const isDisplay = classes.includes('katex-display') || attribute(math, 'display') === 'block';
    if (math) return tex ? formula(tex, isDisplay) : math;
  }
  if (!/(?:^| )(?:math|arithmatex|katex)(?: |$)/.test(classes)) return undefined;
  if (untouched.test(element.tagName) || elementsIn(element).length > 0) return undefined;
  const found = withDelimited(element.children);
  if (found.some(({ type }) => type === 'element')) return found;
  const mode = /(?:^| |-)(inline|display)(?: |$)/.exec(classes)?.[1];
  return mode ? formula(toText(element), mode === 'display') : undefined;
}

/** Like the scripts, this finds a formula within a run of text and line breaks, not across tags. */
function withDelimited(nodes: readonly ElementContent[]): ElementContent[] {
  const runs: ElementContent[][] = [];
  const isText = (node?: ElementContent): boolean => node?.type === 'text' || isElement(node, 'br');
  for (const node of nodes) {
    const last = runs.at(-1);
    if (last && isText(node) && isText(last[0])) last.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((run) => (isText(run[0]) ? splitRun(run) : run));
}

function splitRun(run: ElementContent[]): ElementContent[] {
  // A parsed page holds no null character, so one can stand for a line break.
  const text = run.map((node) => (node.type === 'text' ? node.value : '\0')).join('');
  if (!/[$\\]/.test(text)) return run;
  const plain = (value: string): ElementContent[] =>
    value.split(/(\0)/).map((part) => (part === '\0' ? h('br') : { type: 'text', value: part }));
  const nodes: ElementContent[] = [];
  let end = 0;
  for (const { 0: whole, index, groups = {} } of text.matchAll(delimited)) {
    const { display, brackets, environment, inline, dollars } = groups;
    const tex = (display ?? brackets ?? environment ?? inline ?? dollars)?.replaceAll('\0', '\n');
    const isPrices = dollars && /^\s|\s$/.test(dollars) && !/[\\^_=]/.test(dollars);
    if (!tex?.trim() || isPrices) continue;
    nodes.push(...plain(text.slice(end, index)), formula(tex, !(inline ?? dollars)));
    end = index + whole.length;
  }
  return [...nodes, ...plain(text.slice(end))];
}
