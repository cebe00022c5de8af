import type { Element, Root } from 'hast';
import { eachElement, element } from '../tree.js';
import { labelOf, slugTextOf } from './label.js';

/** Lets a keyboard scroll wide code and tables, and names the checkboxes of task lists. */
export function rehypeAccessible(): (tree: Root) => undefined {
  return (tree) => {
    eachElement(tree, (node, parent, index) => {
      if (node.tagName === 'pre') {
        node.properties.tabIndex ??= 0;
      } else if (node.tagName === 'table') {
        const properties = { className: ['table-scroll'], tabIndex: 0 };
        parent.children[index] = element('div', properties, [node]);
      } else if (isTaskBox(node) && parent.type === 'element') {
        // A `<label>` would not do: a task may hold a term, and a label no second control.
        const task = parent.children.filter((child) => !isList(child));
        node.properties.ariaLabel ??= labelOf(task) || slugTextOf(task) || 'Task';
      }
    });
  };
}

function isTaskBox({ tagName, properties: { type, disabled, id } }: Element): boolean {
  return tagName === 'input' && type === 'checkbox' && disabled === true && !id;
}

function isList(node: Element['children'][number]): boolean {
  return node.type === 'element' && (node.tagName === 'ul' || node.tagName === 'ol');
}
