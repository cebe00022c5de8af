import type { Json } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { CsvRecord } from './csv-records.js';
import { isDateKey, toIsoDate } from './dates.js';

/** Gives what a cell means: a number, a boolean, an ISO date, or else its text. */
type TypeOf = (cell: string, row: CsvRecord) => Json;
type ReportAmbiguity = (row: CsvRecord, message: string) => void;

export interface Column {
  name: string;
  index: number;
  typeOf: TypeOf;
}

/** Columns that hold text, whatever it looks like. */
const textColumn = /^(?:title|slug|body|tags|keywords)$/i;
const flag = /^(?:true|false|TRUE|FALSE|True|False)$/;
const spelledDate = /^\d{4}[/.]\d\d?[/.]\d|^(?:\d\d?[ -][a-z]{3,}|[a-z]{3,} \d\d?),?[ -]\d{4}/i;
const numericDate = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?=$|[ ,])/;

/** Decides how the cells of each named column are read, since one cell alone may be ambiguous. */
export function typeColumns(
  names: readonly string[],
  rows: readonly CsvRecord[],
  delimiter: string,
  file: string,
  problems: Problem[],
): Column[] {
  const columns = names
    .map((name, index) => ({ name, index }))
    .filter(({ name }) => name !== '')
    .map(({ name, index }) => {
      const cells = textColumn.test(name) ? [] : rows.flatMap((row) => row.cells[index] || []);
      return { name, index, cells, mark: decimalMarkOf(cells) };
    });
  const marks = new Set(columns.flatMap(({ mark }) => mark ?? []));
  const fileMark = marks.size === 1 ? [...marks][0] : undefined;

  return columns.map(({ name, index, cells, mark }) => {
    let isReported = false;
    const report: ReportAmbiguity = ({ line, number }, text) => {
      const message = `Row ${number}, column \`${name}\`: ${text}`;
      if (!isReported)
        problems.push({ severity: 'warning', rule: 'ambiguous-data', file, line, message });
      isReported = true;
    };
    let typeOf: TypeOf;
    if (cells.length === 0) typeOf = (cell) => cell;
    else if (cells.every((cell) => flag.test(cell))) typeOf = (cell) => cell.length === 4;
    else if (cells.some((cell) => numericDate.test(cell))) typeOf = dateReader(cells, report);
    else if (cells.every((cell) => spelledDate.test(cell))) typeOf = toIsoDate;
    else typeOf = numberReader(mark ?? fileMark, delimiter, report);
    const serial = isDateKey(name) && rows.find((row) => isDayNumber(row.cells[index]));
    if (serial) {
      report(
        serial,
        `\`${serial.cells[index]}\` looks like a spreadsheet's number for a day. Format the column as dates, and save it again.`,
      );
    }
    const stray = findStrayText(rows, index, cells);
    if (stray) {
      const message = `Row ${stray.number}, column \`${name}\`: \`${stray.cells[index]?.slice(0, 40)}\` is text among numbers, and does not sort with them. Write a number, or leave it empty.`;
      problems.push({ severity: 'info', rule: 'ambiguous-data', file, line: stray.line, message });
    }
    return { name, index, typeOf };
  });
}

function numberReader(
  known: DecimalMark | undefined,
  delimiter: string,
  report: ReportAmbiguity,
): TypeOf {
  // Spreadsheets save with semicolons where the comma is the decimal mark.
  const mark = known ?? (delimiter === ';' ? ',' : '.');
  return (cell, row) => {
    const number = readNumber(cell, mark);
    if (number !== undefined && (known || !/[.,]/.test(cell))) return number;
    const other = readNumber(cell, mark === '.' ? ',' : '.');
    const isPlain = mark === '.' && !cell.includes(',');
    if (number !== undefined && other !== undefined && !isPlain) {
      report(
        row,
        `\`${cell}\` could be ${number} or ${other}, and is read as ${number}. Save the column without thousands separators, and with other than three decimals.`,
      );
    }
    return number ?? other ?? cell;
  };
}

/** Reads dates such as `03/04/2024` in the order that the column's other dates show. */
function dateReader(cells: readonly string[], report: ReportAmbiguity): TypeOf {
  const dates = cells.map((cell) => numericDate.exec(cell));
  const dayFirst = dates.some((date) => Number(date?.[1]) > 12);
  const monthFirst = dates.some((date) => Number(date?.[3]) > 12);
  return (cell, row) => {
    const [whole, first = '', , second = '', year] = numericDate.exec(cell) ?? [];
    if (!whole) return cell;
    const isClear = Number(first) > 12 || Number(second) > 12 || Number(first) === Number(second);
    if (!isClear && dayFirst === monthFirst) {
      report(
        row,
        `\`${cell}\` could have its day or its month first, and is kept as text. Save the column as YYYY-MM-DD.`,
      );
      return cell;
    }
    const isDayFirst = isClear ? Number(first) > 12 : dayFirst;
    const [day, month] = isDayFirst ? [first, second] : [second, first];
    return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${cell.slice(whole.length)}`;
  };
}

/** Whether a cell could be a count of days since 1900, between the years 1954 and 2064. */
function isDayNumber(cell = ''): boolean {
  return /^[2-5]\d{4}(?:[.,]\d+)?$/.test(cell);
}

/** The first row with text in a column that is mostly numbers, such as a row of units. */
function findStrayText(
  rows: readonly CsvRecord[],
  index: number,
  cells: readonly string[],
): CsvRecord | undefined {
  const isNumber = (cell: string): boolean =>
    (readNumber(cell, '.') ?? readNumber(cell, ',')) !== undefined;
  const sample = cells.slice(0, 100);
  if (sample.filter(isNumber).length * 2 <= sample.length) return undefined;
  return rows.find((row) => {
    const cell = row.cells[index];
    return cell && !/^\d+$/.test(cell) && !isNumber(cell);
  });
}

type DecimalMark = '.' | ',';

/** A number as a spreadsheet shows it: with a sign, a currency or a percent sign, and separators. */
const shown =
  /^(?<open>\()?(?<sign>[-+−])?(?:\p{Sc}\s?)?(?<inner>[-−])?(?<digits>\d[\d.,'’\s]{0,30}?|[.,]\d+)(?<exponent>e[-+]?\d+)?(?<minus>-)?\s?(?:%|\p{Sc})?\)?$/iu;
const forms: Record<DecimalMark, RegExp> = {
  '.': /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.\d+)?$/,
  ',': /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)?(?:,\d+)?$/,
};

/** The number that a cell shows, if it shows one with this decimal mark. `007` is not a number. */
function readNumber(text: string, mark: DecimalMark): number | undefined {
  // Japanese and Chinese keyboards type wide digits.
  const cell = /^[－０-９]/.test(text) ? text.normalize('NFKC') : text;
  const { open, sign, inner, digits, exponent = '', minus } = shown.exec(cell)?.groups ?? {};
  if (!digits || !forms[mark].test(digits) || Boolean(open) !== cell.endsWith(')'))
    return undefined;
  const [whole = '', fraction = '0'] = digits.split(mark);
  const number = Number(`${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) return undefined;
  return open || inner || minus || (sign && sign !== '+') ? -number : number;
}

/** The decimal mark of the cells that can have only one, if they agree. `1,234` can have either. */
function decimalMarkOf(cells: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (cell.length > 40 || !/\d[.,]\d/.test(cell)) continue;
    const [withPoint, withComma] = [readNumber(cell, '.'), readNumber(cell, ',')];
    if ((withPoint === undefined) !== (withComma === undefined)) {
      marks.add(withPoint === undefined ? ',' : '.');
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}
