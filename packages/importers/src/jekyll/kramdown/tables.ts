import { applyEdits, type Edit } from '../../markdown/edits.js';
import { parseBody, spanOf } from '../../markdown/parse.js';

const rule = /^[+|: \t]*[-=][+|: \t=-]*$/;

/**
 * Rewrites the tables that GFM would not read, or would lose cells of: those with no head, with more
 * rules than one, with rows longer than the head, or with a bar in a code span.
 */
export function convertTables(body: string): string {
  if (!body.includes('|')) return body;
  const edits = parseBody(body).children.flatMap((node): Edit[] => {
    if (node.type !== 'paragraph' && node.type !== 'table') return [];
    const span = spanOf(node);
    const lines = body.slice(span.start, span.end).split('\n');
    const rules = lines.filter((line) => rule.test(line));
    const rows = lines.filter((line) => !rule.test(line)).map(cellsOf);
    // kramdown also made a table of any line with a bar in it, which is seldom meant.
    const isMeant = rules.length > 0 || lines.every((line) => /^\s*\|.*\|/.test(line));
    if (!isMeant || rows.length === 0 || !lines.every((line) => line.includes('|'))) return [];

    const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    const isSound =
      node.type === 'table' &&
      rules.length === 1 &&
      node.children.every((row, index) => row.children.length === rows[index]?.length) &&
      node.align?.length === width;
    return isSound ? [] : [{ ...span, text: printTable(lines, rows, width) }];
  });
  return applyEdits(body, edits);
}

function cellsOf(line: string): string[] {
  const escaped = line.replace(/(`+).+?\1|<code\b.*?<\/code>/g, (code) =>
    code.replace(/(?<!\\)\|/g, '\\|'),
  );
  return escaped
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}

function printTable(lines: string[], rows: string[][], width: number): string {
  const firstRow = lines.findIndex((line) => !rule.test(line));
  const headRule = lines.slice(firstRow).find((line) => rule.test(line) && line.includes('-'));
  const hasHead = headRule !== undefined && rows.length > 1;
  const alignments = (headRule?.match(/:?-+:?/g) ?? []).map((cell) => cell.replace(/-+/, '---'));
  const [head = [], ...rest] = hasHead ? rows : [[], ...rows];
  const print = (cells: string[], filler = ''): string =>
    `| ${Array.from({ length: width }, (_, column) => cells[column] ?? filler).join(' | ')} |`;
  return [print(head), print(alignments, '---'), ...rest.map((cells) => print(cells))].join('\n');
}
