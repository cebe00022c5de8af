// `remark-math` makes display maths a code block, which a site's highlighter would take for code.
// So while the site's rehype plugins run, it is a bare `<code class="language-math math-display">`.
// Highlighters look only within `<pre>`, and `rehype-katex` and its like take either form.
import type { Element, Root } from 'hast';
import type { VFile } from 'vfile';
import { classesOf, codeOf, eachElement } from '../tree.js';

/** The `<pre>` of each formula of a file. */
const wrappers = new WeakMap<VFile, Element[]>();

export function rehypeUnwrapMath(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const blocks: Element[] = [];
    eachElement(tree, (node, parent, index) => {
      const code = codeOf(node);
      if (!code || !isMath(code)) return;
      code.properties.className = [...new Set([...classesOf(code), 'math-display'])];
      code.position ??= node.position;
      parent.children[index] = code;
      blocks.push(node);
    });
    wrappers.set(file, blocks);
  };
}

export function rehypeRewrapMath(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const blocks = wrappers.get(file) ?? [];
    if (blocks.length === 0) return;
    // A sanitizer copies each node, and keeps its position.
    const byCode = new Map(blocks.map((pre) => [identify(pre.children[0] as Element), pre]));
    eachElement(tree, (node, parent, index) => {
      const pre = node.tagName === 'code' && isMath(node) && byCode.get(identify(node));
      if (!pre) return true;
      // The `<pre>` loses its attributes, because no sanitizer among the plugins has seen them.
      parent.children[index] = { ...pre, properties: {}, children: [node] };
      return false;
    });
  };
}

function isMath(code: Element): boolean {
  return classesOf(code).includes('language-math');
}

function identify(code: Element): number | Element {
  return code.position?.start.offset ?? code;
}
