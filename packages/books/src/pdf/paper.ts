/** The size of a page, in millimetres. */
export interface Paper {
  width: number;
  height: number;
}

const named = new Map([
  ['a4', '210x297mm'],
  ['a5', '148x210mm'],
  ['b5', '176x250mm'],
  ['letter', '8.5x11in'],
  ['legal', '8.5x14in'],
]);

const millimetres: Record<string, number> = { mm: 1, cm: 10, in: 25.4 };
const [shortest, longest] = [70, 1000];

export const paperNames = [...named.keys()];

/** Reads a name such as `a5`, or a size such as `6x9in`. Gives nothing for one that is no page. */
export function parsePaper(text: string): Paper | undefined {
  const size = named.get(text.toLowerCase()) ?? text.toLowerCase();
  const [, across, down, unit = ''] = /^([\d.]+)\s*[x×]\s*([\d.]+)\s*(mm|cm|in)$/.exec(size) ?? [];
  const [width = 0, height = 0] = [across, down].map(
    (side) => Number(side) * (millimetres[unit] ?? 0),
  );
  const fits = [width, height].every((side) => side >= shortest && side <= longest);
  return fits ? { width, height } : undefined;
}
