/** Reads an old site's CSS, to tell what it did to an element. Nothing is fetched or run. */

import type { CssNode, Selector } from 'css-tree';
import parse from 'css-tree/parser';
import type { Element } from 'hast';
import { selectAll } from 'hast-util-select';
import { attribute, classesOf } from '../../html/tree.js';

/** An element with all that it is in, from `<html>` down to itself. */
export type Path = readonly Element[];

/** Values by the names of their properties. A value may end in `!important`. */
export type Declarations = Map<string, string>;

export interface Rule {
  selector: string;
  declarations: Declarations;
  /** The at-rule that it is in, such as `@media (min-width: 40em)`. */
  within?: string;
}

/** A rule of the old site, with one selector. */
export interface OldRule extends Rule {
  /** The parts of its selector: compounds such as `p.note`, with a combinator between each two. */
  steps: string[];
  specificity: number;
}

/** The colour scheme that a rule is for: an at-rule, a selector of the root, or `''` for any. */
export type Scheme = string;

export interface OldStyles {
  rules: OldRule[];
  /** What the rules and its own `style` set on an element under a scheme, without what it inherits. */
  declaredOn(path: Path, scheme?: Scheme): Declarations;
  /** The schemes that have rules of their own for an element. */
  schemesOf(path: Path): Scheme[];
}

const schemeSelector = /dark|light|night/i;
export const important = /\s*!important$/;

export function readStyles(stylesheets: readonly string[]): OldStyles {
  const rules = stylesheets.flatMap(readRules);
  const matched = new Map<string, { rule: OldRule; scheme: Scheme }[]>();

  function rulesFor(path: Path): { rule: OldRule; scheme: Scheme }[] {
    const key = path.map((one) => `${one.tagName}.${classesOf(one)}`).join('>');
    const found =
      matched.get(key) ??
      rules
        .flatMap((rule) => {
          const scheme = schemeOf(rule, path);
          return scheme === undefined ? [] : { rule, scheme };
        })
        .sort((a, b) => a.rule.specificity - b.rule.specificity);
    matched.set(key, found);
    return found;
  }

  return {
    rules,
    schemesOf: (path) => rulesFor(path).flatMap(({ scheme }) => scheme || []),
    declaredOn(path, scheme = '') {
      const applied = rulesFor(path).filter((one) => one.scheme === '' || one.scheme === scheme);
      const inline = readDeclarations(attribute(path.at(-1), 'style'));
      const all = [...applied.map(({ rule }) => rule.declarations), inline].flatMap((one) => [
        ...one,
      ]);
      const winning = [...all, ...all.filter(([, value]) => important.test(value))];
      return new Map(winning.map(([name, value]) => [name, value.replace(important, '')]));
    },
  };
}

/** The scheme under which a rule applies to an element on a wide screen, if there is any. */
function schemeOf({ steps, selector, within = '' }: OldRule, path: Path): Scheme | undefined {
  if (!mayMatch(steps.at(-1) ?? '', path.at(-1) as Element)) return undefined;
  if (/print|max-width|width\s*<|forced-colors/.test(within)) return undefined;
  if (matches(selector, path)) return within.includes('prefers-color-scheme') ? within : '';
  const [root = '', , ...rest] = steps;
  const isSwitch = schemeSelector.test(root.replace(/highlight/gi, '')) && rest.length > 0;
  return isSwitch && matches(rest.join(''), path) ? root : undefined;
}

/** A quick test that rules out most selectors, by the tag or class that a compound starts with. */
function mayMatch(compound: string, element: Element): boolean {
  const [, tag, name] = /^([a-z][\w-]*)?(?:\.([\w-]+)(?![\w\\-]))?/i.exec(compound) ?? [];
  if (tag && tag.toLowerCase() !== element.tagName) return false;
  return !name || classesOf(element).split(' ').includes(name);
}

/** Whether a selector matches an element, as if that had no siblings. */
function matches(selector: string, path: Path): boolean {
  const element: Element = { ...(path.at(-1) as Element), children: [] };
  const top = path
    .slice(0, -1)
    .reduceRight((child, one) => ({ ...one, children: [child] }), element);
  if (/:(?:first|last|only|nth|empty)/.test(selector)) return false;
  try {
    const known = selector.replaceAll(':where(', ':is(');
    return selectAll(known, { type: 'root', children: [top] }).includes(element);
  } catch {
    // It has a pseudo-element or a state such as `:hover`, so it is not for the element at rest.
    return false;
  }
}

function readRules(css: string): OldRule[] {
  const textOf = ({ loc }: CssNode): string => css.slice(loc?.start.offset, loc?.end.offset);

  function rulesIn(nodes: Iterable<CssNode>, within?: string): OldRule[] {
    return [...nodes].flatMap((node) => {
      if (node.type === 'Atrule' && node.block) {
        const condition = node.prelude && `@media ${textOf(node.prelude).trim()}`;
        if (node.name === 'media' && condition) return rulesIn(node.block.children, condition);
        return /^(?:layer|supports)$/.test(node.name) ? rulesIn(node.block.children, within) : [];
      }
      if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') return [];
      const declarations = declarationsIn(node.block.children);
      return [...node.prelude.children].map((one) => {
        const steps = stepsOf(one as Selector, textOf);
        const specificity = specificityOf(one as Selector);
        return { selector: steps.join(''), steps, specificity, declarations, within };
      });
    });
  }

  const sheet = parse(css, { positions: true, parseValue: false, parseAtrulePrelude: false });
  return sheet.type === 'StyleSheet' ? rulesIn(sheet.children) : [];
}

function stepsOf({ children }: Selector, textOf: (node: CssNode) => string): string[] {
  const steps = [''];
  for (const node of children) {
    if (node.type === 'Combinator') steps.push(node.name === ' ' ? ' ' : ` ${node.name} `, '');
    else steps[steps.length - 1] += textOf(node);
  }
  return steps;
}

const weights = new Map([
  ['IdSelector', 1e6],
  ['ClassSelector', 1e3],
  ['AttributeSelector', 1e3],
  ['PseudoClassSelector', 1e3],
  ['TypeSelector', 1],
]);

/** `:is()` and `:not()` count as one class here, whatever they hold. */
function specificityOf({ children }: Selector): number {
  const counted = [...children].filter(
    (one) => !('name' in one && /^(?:where|\*)$/.test(`${one.name}`)),
  );
  return counted.reduce((sum, { type }) => sum + (weights.get(type) ?? 0), 0);
}

/** The declarations of a `style` attribute. */
export function readDeclarations(style: string): Declarations {
  const list = style && parse(style, { context: 'declarationList', parseValue: false });
  return list && list.type === 'DeclarationList' ? declarationsIn(list.children) : new Map();
}

function declarationsIn(nodes: Iterable<CssNode>): Declarations {
  const declarations: Declarations = new Map();
  for (const node of nodes) {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') continue;
    const name = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    declarations.set(name, node.value.value.trim() + (node.important ? ' !important' : ''));
  }
  return declarations;
}

/** Rules as CSS. Neighbours with the same declarations become one rule. */
export function printRules(rules: readonly Rule[]): string {
  const blocks: { selectors: string[]; body: string; within?: string }[] = [];
  for (const { selector, declarations, within } of rules) {
    const body = Array.from(declarations, ([name, value]) => `  ${name}: ${value};\n`).join('');
    const last = blocks.at(-1);
    if (last?.body === body && last.within === within) last.selectors.push(selector);
    else if (body) blocks.push({ selectors: [selector], body, within });
  }
  const printed = blocks.map(({ selectors, body, within }) => {
    const block = `${[...new Set(selectors)].join(',\n')} {\n${body}}`;
    return within ? `${within} {\n${block.replace(/^/gm, '  ')}\n}\n` : `${block}\n`;
  });
  return printed.join('\n');
}
