import type { OldHeadingId } from '../../markdown/heading-ids.js';

/** The ids that kramdown gives to the headings of one body, with its GFM parser or its own. */
export function kramdownHeadingIds(isGfm: boolean, prefix = ''): OldHeadingId {
  const counts = new Map<string, number>();
  return (text, source) => {
    const id = isGfm ? gfmId(text, source) : classicId(source);
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return prefix + (count > 0 ? `${id}-${count}` : id);
  };
}

/** By now `--` has become a dash, except in code, and is dropped like other punctuation. */
function gfmId(text: string, source: string): string {
  const marks = /---?|<< | >>/g;
  const isInCode = [...source.matchAll(marks)].map(
    ({ index }) => source.slice(0, index).split(/`+/).length % 2 === 0,
  );
  return text
    .replace(marks, (mark) => (isInCode.shift() ? mark : ''))
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, '')
    .replace(/[ \t]/g, '-');
}

function classicId(source: string): string {
  const id = source.replace(/^[^a-z]+|[^a-z\d -]/gi, '').replaceAll(' ', '-');
  return id.toLowerCase() || 'section';
}
