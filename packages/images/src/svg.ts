interface Size {
  width: number;
  height: number;
}

const headSize = 1 << 16;
/** A comment or a start tag. Both match even when unclosed, so the search never backtracks. */
const token = /<!--.*?(?:-->|$)|<([\w:]+)((?:"[^"]*"|'[^']*'|[^>"'])*)/gs;
const attribute = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?/g;
const length = /^\+?([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/;
const pixelsPer = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16 }),
);

/**
 * The size of an SVG, which may have none; nothing for another kind of file. `image-size` will not
 * do: it misses a root after a long licence, and takes an SVG without a size for a broken one.
 */
export function readSvg(bytes: Buffer): Partial<Size> | undefined {
  const text = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8', 0, headSize).trimStart();
  if (!text.startsWith('<')) return undefined;

  for (const [, name, rest = ''] of text.matchAll(token)) {
    if (name === undefined) continue;
    if (!/(?:^|:)svg$/.test(name)) return undefined;
    const pairs = [...rest.matchAll(attribute)];
    return sizeOf(new Map(pairs.map(([, key, double, single]) => [key, double ?? single])));
  }
  return undefined;
}

function sizeOf(attributes: Map<string | undefined, string | undefined>): Partial<Size> {
  const box = attributes.get('viewBox')?.match(/[^\s,]+/g) ?? [];
  const [boxWidth, boxHeight] = [Number(box[2]), Number(box[3])];
  const givenWidth = toPixels(attributes.get('width'));
  const givenHeight = toPixels(attributes.get('height'));

  // A missing value is NaN, which is falsy, so `||` takes the next choice.
  const width = givenWidth || (givenHeight * boxWidth) / boxHeight || boxWidth;
  const height = givenHeight || (width * boxHeight) / boxWidth;
  if (![width, height].every((side) => side > 0 && side < 2 ** 31)) return {};
  return { width: Math.round(width) || 1, height: Math.round(height) || 1 };
}

function toPixels(value = ''): number {
  const [, number, unit = ''] = length.exec(value.trim().toLowerCase()) ?? [];
  return Number(number) * (pixelsPer.get(unit) ?? Number.NaN);
}
