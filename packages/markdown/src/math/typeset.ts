import type { Element, ElementContent, ElementData, Parents, Root } from 'hast';
import type { VFile } from 'vfile';
import { quote, warn } from '../report.js';
import { classesOf, codeOf, eachElement, element, textOf } from '../tree.js';
import { Equations, withSafeLabels } from './equations.js';

declare module 'hast' {
  interface ElementData {
    /** What a formula was made from. */
    tex?: string;
  }
}

interface Formula {
  /** The `<code>` of a formula in a line, or the `<pre>` of a block. */
  node: Element;
  parent: Parents;
  index: number;
}

/** Turns TeX into MathML. A formula that cannot be read stays code, with a warning. */
export function rehypeMath(): (tree: Root, file: VFile) => Promise<undefined> | undefined {
  return (tree, file) => {
    const formulas: Formula[] = [];
    eachElement(tree, (node, parent, index) => {
      const code = node.tagName === 'code' ? node : codeOf(node);
      if (!code || !classesOf(code).includes('language-math')) return true;
      formulas.push({ node, parent, index });
      return false;
    });
    return formulas.length > 0 ? typeset(formulas, file) : undefined;
  };
}

async function typeset(formulas: Formula[], file: VFile): Promise<undefined> {
  const { toMathml } = await import('./to-mathml.js');
  const source = String(file);
  const equations = new Equations();
  // What `\gdef` defines holds for the rest of this body, and for no other.
  const macros = {};

  for (const { node, parent, index } of formulas) {
    const displayMode = isDisplayed(node, source);
    // GitHub also takes $`x`$.
    const tex = textOf(node).replace(/^`(.+)`$/s, '$1');
    const render = (tag = ''): Element =>
      toMathml(withSafeLabels(tex) + tag, { displayMode, macros });
    try {
      const math = equations.add(render, node.position);
      math.data = { tex } as ElementData;
      math.position = node.position;
      parent.children[index] = displayMode ? wrap(math, node) : math;
      warnOfPercent(tex, node, file);
    } catch (error) {
      const reason = `Cannot read the TeX ${quote(tex)}: ${reasonOf(error)}. Mend it, or write \`\\$\` for a dollar sign.`;
      warn(file, 'bad-tex', reason, node.position);
    }
  }
  equations.fillReferences(file);
}

function isDisplayed(node: Element, source: string): boolean {
  if (node.tagName === 'pre' || classesOf(node).includes('math-display')) return true;
  // A sanitizer may have taken the class, and `remark-math` gives none to `$$x$$`.
  const start = node.position?.start.offset ?? source.length;
  return /^(?:\$\$|\\\\?\[|\\begin)/.test(source.slice(start, start + 6));
}

function wrap(math: ElementContent, original: Element): Element {
  const { id } = { ...codeOf(original)?.properties, ...original.properties };
  const properties = { ...(id && { id }), className: ['math-display'], tabIndex: 0 };
  return element(original.tagName === 'pre' ? 'div' : 'span', properties, [math]);
}

/** In TeX, `%` starts a comment. After a number, or within a line of prose, it was meant to show. */
function warnOfPercent(tex: string, { tagName, position }: Element, file: VFile): void {
  const lost = (tagName === 'pre' || tex.includes('\n') ? /(?<=\d)%.*/ : /(?<!\\)%.*/).exec(
    tex,
  )?.[0];
  if (!lost) return;
  const reason = `TeX reads ${quote(lost)} as a comment, and leaves it out. Write \`\\%\` for a percent sign.`;
  warn(file, 'lost-text', reason, position);
}

/** Temml's message, less the formula that it goes on to quote, underlined with combining marks. */
function reasonOf(error: unknown): string {
  const message = String(Object(error).message);
  return message
    .replace(/ at (?:position \d+|end of input):.*/s, '')
    .trim()
    .replace(/\.$/, '');
}
