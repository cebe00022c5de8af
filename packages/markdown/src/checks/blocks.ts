import type { Code, List, Paragraph, PhrasingContent, Root, Table, TableRow } from 'mdast';
import type { VFile } from 'vfile';
import { endOf, sourceOf, startOf } from '../lines.js';
import { eachNode, holdsPhrasing } from '../mdast.js';
import { inform, quote, warn } from '../report.js';

/** Reports the fences, lists and tables that lose words. */
export function checkBlocks(tree: Root, source: string, file: VFile): void {
  const hasBars = source.includes('|');
  eachNode(tree, (node) => {
    if (node.type === 'code') checkFence(node, source, file);
    else if (node.type === 'list') checkListNumbers(node, source, file);
    else if (node.type === 'table') checkTable(node, source, file);
    else if (node.type === 'paragraph' && hasBars) checkTableAsText(node, source, file);
    return !holdsPhrasing(node) && node.type !== 'table';
  });
}

/** Reports code on the line of an opening fence, and a fence that is never closed. */
function checkFence(code: Code, source: string, file: VFile): void {
  const typed = sourceOf(code, source);
  const fence = /^(?:`{3,}|~{3,})/.exec(typed)?.[0];
  if (!fence) return;
  checkFirstLine(code, file);
  if (!typed.trimEnd().endsWith(fence)) checkUnclosed(code, fence, file);
}

// A call, a tag, a prompt, a path or JSON, where the language belongs.
const startOfCode = /^(?:[<$#/]|[{[]+"|[\w.]+\(["')]|\w+\.\w+\()/;

function checkFirstLine({ lang, meta, value, position }: Code, file: VFile): void {
  if (!lang) return;
  const info = meta ? `${lang} ${meta}` : lang;
  const isCode = (meta && !value) || startOfCode.test(lang);
  if (!isCode && !isWords(info)) return;
  const reason = `${quote(info)} is on the fence's own line, which no reader sees. Move code to the next line, or write a caption as \`title="…"\`.`;
  (isCode ? warn : inform)(file, 'lost-text', reason, position);
}

/** Whether a fence's first line is more than a language and its options. */
function isWords(info: string): boolean {
  // The mark of a list, a quotation or emphasis.
  if (/^(?:[-*>=|]|\d+\.).*\w/.test(info)) return true;
  return !/[={[,:]/.test(info) && /\S \S+ \S|\S [A-Z-]|\S \S+\.\w|\P{ASCII}/u.test(info);
}

/** The end of the file may close a last block, so only signs of prose make this a warning. */
function checkUnclosed({ lang, value, position }: Code, fence: string, file: VFile): void {
  const hasStrayFence = value.includes(fence) || lang?.includes(fence);
  const holdsProse = hasStrayFence || /\n\n#{2,6} /.test(value);
  if (!holdsProse && !value.trimEnd().includes('\n\n')) return;
  const reason =
    'This code block is never closed, so the text after it shows as code. Put the closing fence on a line of its own, indented as the opening one.';
  (holdsProse ? warn : inform)(file, 'unclosed-fence', reason, position);
}

/** Reports a year or another large number that opens a line, and that a list numbers anew. */
function checkListNumbers(list: List, source: string, file: VFile): void {
  if (!list.ordered) return;
  for (const [index, item] of list.children.entries()) {
    const typed = Number.parseInt(source.slice(startOf(item), startOf(item) + 10), 10);
    const shown = (list.start ?? 1) + index;
    if (!(typed >= 1000) || typed === shown) continue;
    const reason = `This line is an item of a numbered list, so \`${typed}\` shows as \`${shown}\`. To keep the number, write \`${typed}\\.\`.`;
    warn(file, 'lost-text', reason, item.position);
  }
}

const cure = 'Write `\\|` for a bar within a cell, even in code, or `\\vert` in maths.';

/** Reports rows that a bar in a cell's text has cut in the wrong place. */
function checkTable(table: Table, source: string, file: VFile): void {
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
function checkTableAsText(paragraph: Paragraph, source: string, file: VFile): void {
  const typed = sourceOf(paragraph, source);
  if (!typed.includes('\n') || !typed.includes('|') || !delimiterRow.test(typed)) return;
  const reason = `This table shows as text. Give its row of dashes as many cells as its first row. ${cure}`;
  warn(file, 'broken-table', reason, paragraph.position);
}
