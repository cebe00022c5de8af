import { applyEdits, type Edit, lineStart } from '../../markdown/edits.js';
import { parseBody, spanOf } from '../../markdown/parse.js';

/** Indents each fence that touches a list item. In kramdown it belongs to that item as it is. */
export function indentListFences(body: string): string {
  if (!/^(?:[-*+]|\d+\.)[ \t].*\n(?:.+\n)*? {0,2}(?:```|~~~)/m.test(body)) return body;
  const { children } = parseBody(body);
  const edits = children.flatMap((node, index): Edit[] => {
    const list = children[index - 1];
    const item = list?.type === 'list' ? list.children.at(-1) : undefined;
    const { start, end } = spanOf(node);
    const line = lineStart(body, start);
    if (node.type !== 'code' || !item || /\n\s*\n$/.test(body.slice(spanOf(item).start, line))) {
      return [];
    }
    const column = item.children[0]?.position?.start.column ?? 1;
    const indent = ' '.repeat(Math.max(0, column - 1 - (start - line)));
    return [{ start: line, end, text: body.slice(line, end).replace(/^(?=.)/gm, indent) }];
  });
  return applyEdits(body, edits);
}
