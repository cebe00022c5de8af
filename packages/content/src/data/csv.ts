import type { Json } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { typeColumns } from './csv-columns.js';
import { type CsvRecord, commonestWidth, readRecords } from './csv-records.js';
import { checkCount, maxCells } from './limits.js';
import type { Item } from './types.js';

const totalLabel = /^(?:(?:grand )?totals?|sum|summe|gesamt|totale|итого|合計|合计):?$/i;

/** Reads CSV or TSV as a spreadsheet saves it. Each row becomes a table, keyed by the header. */
export function readCsv(text: string, file: string, problems: Problem[]): Item[] {
  const { records, delimiter } = readRecords(text, /\.tsv$/i.test(file) ? '\t' : ',');
  const headerIndex = findHeader(records);
  const header = records[headerIndex];
  if (!header) return [];
  if (headerIndex > 0) {
    const message = `Row ${header.number} is read as the header, and what stands above it is left out. If that is wrong, name each column in the first row.`;
    problems.push({ severity: 'info', rule: 'skipped-data', file, line: header.line, message });
  }
  const names = header.cells;
  // Some exports repeat the header on each page.
  const rows = records
    .slice(headerIndex + 1)
    .filter(({ cells }) => names.length < 2 || names.some((name, index) => name !== cells[index]));
  checkCount(rows.length * names.length, maxCells, 'cells');
  checkColumns(header, rows, delimiter, file, problems);
  const last = rows.at(-1);
  if (last && rows.length > 1 && totalLabel.test(last.cells.find(Boolean) ?? '')) {
    const message = `Row ${last.number} looks like a total, but is read as data. Delete it, unless you mean that.`;
    problems.push({ severity: 'info', rule: 'ambiguous-data', file, line: last.line, message });
  }

  const columns = typeColumns(names, rows, delimiter, file, problems);
  return rows.map((row) => {
    const value: [string, string | boolean][] = [];
    const typed: [string, Json][] = [];
    for (const { name, index, typeOf } of columns) {
      const cell = row.cells[index] ?? '';
      const json = cell === '' ? cell : typeOf(cell, row);
      value.push([name, typeof json === 'boolean' ? json : cell]);
      typed.push([name, json]);
    }
    const { line, number } = row;
    return { value: Object.fromEntries(value), typed: Object.fromEntries(typed), line, number };
  });
}

/** The index of the header: the first row that fills more than half of the table's columns. */
function findHeader(records: readonly CsvRecord[]): number {
  const filled = records.slice(0, 100).map(({ cells }) => cells.filter(Boolean).length);
  // One row with several cells in a single column is a stray delimiter, not a header.
  if (filled.filter((count) => count > 1).length < 2) return 0;
  const width = commonestWidth(filled);
  const index = filled.findIndex((count) => count * 2 > width);
  return index < 10 ? index : 0;
}

/** Reports cells that have no column to go to, and columns that share a name. */
function checkColumns(
  header: CsvRecord,
  rows: readonly CsvRecord[],
  delimiter: string,
  file: string,
  problems: Problem[],
): void {
  const names = header.cells;
  const long = rows.find(({ cells }) => cells.length > names.length);
  if (long) {
    const mark = delimiter === '\t' ? 'a tab' : `\`${delimiter}\``;
    throw new ProblemError(
      `Row ${long.number} has ${long.cells.length} cells, but the header names ${names.length}. Name the column, or quote the cell that holds ${mark}.`,
      { rule: 'invalid-csv', line: long.line },
    );
  }
  const seen = new Map<string, number>();
  for (const [index, name] of names.entries()) {
    const first = seen.get(name.toLowerCase());
    if (name && first !== undefined) {
      const message = `Columns ${first + 1} and ${index + 1} are both named \`${name}\`. Rename one.`;
      throw new ProblemError(message, { rule: 'duplicate-key', line: header.line });
    }
    seen.set(name.toLowerCase(), index);
    const used = name ? undefined : rows.find(({ cells }) => cells[index]);
    if (!used) continue;
    const message = `Column ${index + 1} has no name, so \`${used.cells[index]?.slice(0, 40)}\` in row ${used.number} is left out. Name it in row ${header.number}.`;
    problems.push({ severity: 'warning', rule: 'skipped-data', file, line: used.line, message });
  }
}
