import type { ElementContent } from 'hast';
import { element, textOf } from '../tree.js';

/** Wraps in `<mark>` each line that `marks`, such as `2-3,7`, names. */
export function markLines(nodes: ElementContent[], marks: string): ElementContent[] {
  const ranges = Array.from(marks.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g), ([, from, to = from]) => ({
    from: Number(from),
    to: Number(to),
  }));
  return toLines(nodes).flatMap((line, index) => {
    const marked =
      line.length > 0 && ranges.some(({ from, to }) => from <= index + 1 && index < to);
    return marked ? element('mark', { className: ['marked-line'] }, line) : line;
  });
}

/** Each line keeps its line end. A token that spans lines is cut into one for each. */
function toLines(nodes: ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]];
  for (const node of nodes) {
    for (const [index, piece] of cut(node).entries()) {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)?.push(piece);
    }
  }
  return lines;
}

function cut(node: ElementContent): (ElementContent | undefined)[] {
  if (node.type === 'element') {
    return toLines(node.children).map((children) =>
      children.length > 0 ? { ...node, children } : undefined,
    );
  }
  return textOf(node)
    .split('\n')
    .map((line, index, lines) => {
      const value = index < lines.length - 1 ? `${line}\n` : line;
      return value ? { type: 'text', value } : undefined;
    });
}
