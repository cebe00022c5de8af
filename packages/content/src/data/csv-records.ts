import { ProblemError } from '@stampwork/problems';
import { CsvError, parse } from 'csv-parse/sync';
import { checkCount, maxCells, maxRows, maxSheetRows } from './limits.js';

/** A row of a spreadsheet, with its cells trimmed and without the empty ones at its end. */
export interface CsvRecord {
  cells: string[];
  line: number;
  number: number;
}

const delimiters = [',', ';', '\t', '|'];
const sampleSize = 100;

/** Splits CSV or TSV into the rows that hold anything. */
export function readRecords(
  source: string,
  usualDelimiter: string,
): { records: CsvRecord[]; delimiter: string } {
  // Excel's way to name the delimiter. It shows no row for this line.
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(source) ?? [];
  const body = source.slice(declaration.length);
  const delimiter = declared ?? guessDelimiter(body, usualDelimiter);
  // A spreadsheet may save a million empty rows after the last full one.
  const text = body.slice(0, lastCellEnd(body, delimiter));

  const records: CsvRecord[] = [];
  let line = declaration ? 2 : 1;
  let number = 1;
  let cellCount = 0;
  function add(raw: string[]): null {
    const cells = toCells(raw);
    if (cells.length > 0) records.push({ cells, line, number });
    cellCount += cells.length;
    // Loosely, like the rows: the header counts here too.
    if (cellCount > 1.1 * maxCells) checkCount(cellCount, maxCells, 'cells');
    // The header and a title are no rows of data, so the exact limit is applied later.
    if (records.length > maxRows + sampleSize) checkCount(records.length, maxRows, 'rows');
    checkCount(number, maxSheetRows, 'rows, with the empty ones');
    number++;
    line++;
    for (const cell of raw) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    return null;
  }

  try {
    parse(text, { ...optionsFor(delimiter), on_record: add });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = `Row ${number} opens a quote that is never closed. Close it, and write a quote within a cell as \`""\`.`;
    throw new ProblemError(message, { rule: 'invalid-csv', line });
  }
  return { records, delimiter };
}

function optionsFor(delimiter: string) {
  return {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    // So that a quote opens a cell after `, ` too.
    ltrim: delimiter !== '\t',
  };
}

function lastCellEnd(text: string, delimiter: string): number {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\n' || text[end - 1] === delimiter)) end--;
  return end;
}

function toCells(raw: readonly string[]): string[] {
  // `="007"` is how exports keep a spreadsheet from taking text for a number.
  const cells = raw.map((cell) =>
    cell
      .replaceAll('\0', '')
      .trim()
      .replace(/^="([^"]*)"$/, '$1'),
  );
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

/** The delimiter that gives the most rows of one width, if it splits at least half of them. */
function guessDelimiter(text: string, usual: string): string {
  const scored = [usual, ...delimiters.filter((one) => one !== usual)].map((delimiter) => {
    const widths = sampleOf(text, delimiter).map((cells) => cells.length);
    const width = commonestWidth(widths);
    const rows = widths.filter((one) => one === width).length;
    const split = widths.filter((one) => one > 1).length;
    const splitsHeader = (widths[0] ?? 0) > 1;
    const isPlausible = width > 1 && (splitsHeader || (split > 1 && split * 2 >= widths.length));
    return { delimiter, width, score: isPlausible ? rows + (splitsHeader ? split : split / 2) : 0 };
  });
  const [best] = scored.sort((a, b) => b.score - a.score || b.width - a.width);
  return best?.score ? best.delimiter : usual;
}

function sampleOf(text: string, delimiter: string): string[][] {
  const options = {
    ...optionsFor(delimiter),
    skip_empty_lines: true,
    skip_records_with_error: true,
  };
  const rows: string[][] = parse(text.slice(0, 1_000_000), { ...options, to: sampleSize });
  return rows.filter((cells) => cells.some((cell) => cell.trim() !== ''));
}

/** The commonest of the widths over 1, the first if several are; or 1 if there is none. */
export function commonestWidth(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 1;
}
