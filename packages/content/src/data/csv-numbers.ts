export type DecimalMark = '.' | ',';

/** A number as a spreadsheet shows it: with a sign, a currency or a percent sign, and separators. */
const shown =
  /^(?<open>\()?(?<sign>[-+−])?(?:\p{Sc}\s?)?(?<inner>[-−])?(?<digits>\d[\d.,'’\s]{0,30}?|[.,]\d+)(?<exponent>e[-+]?\d+)?(?<minus>-)?\s?(?:%|\p{Sc})?\)?$/iu;
const forms: Record<DecimalMark, RegExp> = {
  '.': /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.\d+)?$/,
  ',': /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)?(?:,\d+)?$/,
};

/** The number that a cell shows, if it shows one with this decimal mark. `007` is not a number. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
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
export function decimalMarkOf(cells: Iterable<string>): DecimalMark | undefined {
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
