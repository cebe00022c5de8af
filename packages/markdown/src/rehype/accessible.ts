import type { Element, Root } from 'hast';
import { eachElement, element, textOf } from '../tree.js';
import { labelOf, slugTextOf } from './label.js';

/** A formula with more characters than this may be wider than a list item on a phone. */
const longFormula = 16;

const pixelsPerUnit: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/**
 * Lets a keyboard scroll wide code, tables and formulas, lets a drawing shrink, and names the
 * checkboxes of task lists.
 */
export function rehypeAccessible(): (tree: Root) => undefined {
  return (tree) => {
    eachElement(tree, (node, parent, index) => {
      if (node.tagName === 'pre') {
        node.properties.tabIndex ??= 0;
      } else if (node.tagName === 'table') {
        const properties = { className: ['table-scroll'], tabIndex: 0 };
        parent.children[index] = element('div', properties, [node]);
      } else if (node.tagName === 'math') {
        if (node.properties.display === 'block' || lengthOf(node) <= longFormula) return false;
        const properties = { className: ['math-scroll'], tabIndex: 0 };
        // A link or a button takes the focus itself, and may hold nothing else that does.
        const isInControl = parent.type === 'element' && ['a', 'button'].includes(parent.tagName);
        if (!isInControl) parent.children[index] = element('span', properties, [node]);
        return false;
      } else if (node.tagName === 'svg') {
        addViewBox(node);
        return false;
      } else if (isTaskBox(node) && parent.type === 'element') {
        // A `<label>` would not do: a task may hold a term, and a label no second control.
        const task = parent.children.filter((child) => !isList(child));
        node.properties.ariaLabel ??= labelOf(task) || slugTextOf(task) || 'Task';
      }
      return true;
    });
  };
}

/** The characters that a formula shows. */
function lengthOf(node: Element): number {
  if (node.tagName === 'annotation') return 0;
  return node.children.reduce(
    (sum, child) =>
      sum + (child.type === 'element' ? lengthOf(child) : [...textOf(child).trim()].length),
    0,
  );
}

/** Without a `viewBox`, a drawing is cropped when it is made narrower. At full size it changes nothing. */
function addViewBox({ properties }: Element): void {
  const [width, height] = [properties.width, properties.height].map((length) => {
    const [, number, unit = ''] = /^([\d.]+)([a-z]*)$/.exec(String(length).trim()) ?? [];
    return Math.round(Number(number) * (pixelsPerUnit[unit] ?? 0) * 100) / 100;
  });
  if (width && height) properties.viewBox ??= `0 0 ${width} ${height}`;
}

function isTaskBox({ tagName, properties: { type, disabled, id } }: Element): boolean {
  return tagName === 'input' && type === 'checkbox' && disabled === true && !id;
}

function isList(node: Element['children'][number]): boolean {
  return node.type === 'element' && (node.tagName === 'ul' || node.tagName === 'ol');
}
