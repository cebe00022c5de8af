import type { Paragraph, PhrasingContent, Table, TableRow } from 'mdast';
import type { VFile } from 'vfile';
import { endOf, sourceOf, startOf } from '../lines.js';
import { quote, warn } from '../report.js';

const cure = 'Write `\\|` for a bar within a cell, even in code, or `\\vert` in maths.';

/** Reports rows that a bar in a cell's text has cut in the wrong place. */
export function checkTable(table: Table, source: string, file: VFile): void {
  const columns = table.align?.length ?? Infinity;
  for (const row of table.children) {
    const extra = row.children.find((cell, index) => index >= columns && cell.children.length > 0);
    if (extra) {
      const lost = source.slice(startOf(extra), endOf(row)).replace(/^\||\|\s*$/g, '');
      const reason = `This row has ${row.children.length} cells and the table ${columns}, so ${quote(lost)} is left out. ${cure}`;
      warn(file, 'broken-table', reason, row.position);
    } else if (cutsCode(row)) {
      warn(
        file,
        'broken-table',
        `A bar in code or a wiki link ends this cell. ${cure}`,
        row.position,
      );
    }
  }
}

/** Whether one cell opens code or a wiki link, and the next closes it. */
function cutsCode({ children: cells }: TableRow): boolean {
  if (!cells.some(({ children }) => children.some(opensCode))) return false;
  const texts = cells.map(({ children }) =>
    children.map((node) => (node.type === 'text' ? node.value : 'x')).join(''),
  );
  return texts.some((text, index) => {
    const next = texts[index + 1] ?? '';
    const isCode = /`[^`]/.test(text) && /[^`]`/.test(next);
    return isCode || (/\[\[[^\]]+$/.test(text) && /^[^[]+\]\]/.test(next));
  });
}

function opensCode(node: PhrasingContent): boolean {
  return node.type === 'text' && (node.value.includes('`') || node.value.includes('[['));
}

const delimiterRow = /\|.*\n[ \t>]*(?=.*\|)\|? *:?-+:? *(?:\| *:?-+:? *)*\|?[ \t]*$/m;

/** Reports a table that shows as text because its first two rows differ in length. */
export function checkTableAsText(paragraph: Paragraph, source: string, file: VFile): void {
  const typed = sourceOf(paragraph, source);
  if (!typed.includes('\n') || !typed.includes('|') || !delimiterRow.test(typed)) return;
  const reason = `This table shows as text. Give its row of dashes as many cells as its first row. ${cure}`;
  warn(file, 'broken-table', reason, paragraph.position);
}
