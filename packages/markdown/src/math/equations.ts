import type { Element, ElementContent } from 'hast';
import type { VFile } from 'vfile';
import type { Position } from '../lines.js';
import { warn } from '../report.js';
import { classesOf, eachElement, element, textOf } from '../tree.js';

/** Spells in hex the letters of labels that Temml would drop, so that `方程` stays a name. */
export function withSafeLabels(tex: string): string {
  return tex.replace(/(?<=\\(?:label|ref|eqref)\s*\{)[^{}]+/g, (label) =>
    label.replace(/\P{ASCII}/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`),
  );
}

interface Reference {
  node: Element;
  inMath: boolean;
  place: Position | undefined;
}

/**
 * The numbers of one body's equations, and the references to them. Temml leaves the first to a CSS
 * counter and the second to a script, and a feed or a book has neither.
 */
export class Equations {
  #count = 0;
  /** Such as `(1)`, by label. */
  readonly #tags = new Map<string, string>();
  readonly #references: Reference[] = [];

  /** Renders a formula and numbers it. `render` appends its argument to the TeX. */
  add(render: (tag?: string) => Element, place: Position | undefined): Element {
    let math = render();
    const isUnnumbered = !holds(math, 'tml-eqn') && !holds(math, 'tml-tag');
    if (math.properties.display === 'block' && isUnnumbered && holds(math, 'tml-label')) {
      math = render(`\n\\tag{${++this.#count}}`);
    }
    this.#visit(math, undefined, place, false);
    return math;
  }

  /** Gives each `\ref` and `\eqref` its text. One may come before its equation. */
  fillReferences(file: VFile): void {
    for (const { node, inMath, place } of this.#references) {
      const label = String(node.properties.href).slice(1);
      const tag = this.#tags.get(label);
      const number = tag?.replace(/^\((.*)\)$/s, '$1') ?? '??';
      const value = classesOf(node).includes('tml-eqref') ? `(${number})` : number;
      const text: ElementContent = { type: 'text', value };
      const link = element('a', node.properties, [text]);
      const shown = tag ? link : element('span', {}, [text]);
      // In MathML, only a text element can hold a link.
      Object.assign(node, inMath ? element('mtext', {}, [shown]) : shown);
      if (tag) continue;
      const reason = `No numbered equation in this file has the label \`${label}\`. Check its spelling, or put \`\\label\` in the equation.`;
      warn(file, 'undefined-reference', reason, place);
    }
  }

  #visit(node: Element, around: string | undefined, place: Reference['place'], inMath: boolean) {
    if (classesOf(node).includes('tml-ref')) this.#references.push({ node, inMath, place });
    const tag = (node.tagName === 'mtr' && this.#tagOf(node)) || around;
    if (tag && node.properties.id) this.#tags.set(String(node.properties.id), tag);
    for (const child of node.children) {
      if (child.type === 'element') this.#visit(child, tag, place, true);
    }
  }

  /** The tag in a row's last cell. An automatic one gets its number here. */
  #tagOf(row: Element): string | undefined {
    const cell = row.children.at(-1);
    const tag = cell?.type === 'element' ? cell.children[0] : undefined;
    if (tag?.type !== 'element') return undefined;
    if (tag.tagName === 'mtext' && holds(tag, 'tml-eqn')) {
      tag.properties.className = ['tml-tag'];
      tag.children = [{ type: 'text', value: `(${++this.#count})` }];
    }
    return classesOf(tag).includes('tml-tag') ? textOf(tag) : undefined;
  }
}

function holds(parent: Element, className: string): boolean {
  let found = false;
  eachElement(parent, (node) => {
    found ||= classesOf(node).includes(className);
    return !found;
  });
  return found;
}
