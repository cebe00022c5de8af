import type { Element, ElementContent, Root } from 'hast';
import type { VFile } from 'vfile';
import { classesOf, codeOf, eachElement, element, textOf } from './tree.js';

interface Formula {
  /** The `<code>` of a formula in a line, or the `<pre>` of a block. */
  node: Element;
  replace: (node: ElementContent) => void;
}

/** Turns TeX into MathML. A formula that cannot be read stays code, with a warning. */
export function rehypeMath(): (tree: Root, file: VFile) => Promise<undefined> | undefined {
  return (tree, file) => {
    const formulas: Formula[] = [];
    eachElement(tree, (node, parent, index) => {
      const code = node.tagName === 'code' ? node : codeOf(node);
      if (!code || !classesOf(code).includes('language-math')) return true;
      formulas.push({ node, replace: (math) => parent.children.splice(index, 1, math) });
      return false;
    });
    return formulas.length > 0 ? typeset(formulas, file) : undefined;
  };
}

async function typeset(formulas: Formula[], file: VFile): Promise<undefined> {
  const { default: temml } = await import('temml');
  const source = String(file);
  // What `\gdef` defines holds for the rest of this body, and for no other.
  const macros = {};

  for (const { node, replace } of formulas) {
    const block = node.tagName === 'pre';
    const displayMode = block || source.startsWith('$$', node.position?.start.offset ?? Infinity);
    // GitHub also takes $`x`$.
    const tex = textOf(node).replace(/^`(.+)`$/s, '$1');
    try {
      const value = temml.renderToString(tex, { displayMode, macros, throwOnError: true });
      const math = { type: 'raw', value } as const;
      const properties = { className: ['math-display'], tabIndex: 0 };
      const wrapper = block ? 'div' : 'span';
      replace(displayMode ? element(wrapper, properties, [math]) : math);
    } catch (error) {
      const cure = 'Mend it, or write `\\$` for a dollar sign.';
      file.message(`Cannot read the TeX \`${excerpt(tex)}\`: ${reasonOf(error)}. ${cure}`, {
        place: node.position,
        source: 'stampwork',
        ruleId: 'bad-tex',
      });
    }
  }
}

function excerpt(tex: string): string {
  const line = tex.trim().replace(/\s+/g, ' ');
  return line.length > 40 ? `${line.slice(0, 40)}…` : line;
}

/** Temml goes on to quote the formula, underlined with combining marks. */
function reasonOf(error: unknown): string {
  const message = String(Object(error).message);
  return message
    .replace(/ at (?:position \d+|end of input):.*/s, '')
    .trim()
    .replace(/\.$/, '');
}
