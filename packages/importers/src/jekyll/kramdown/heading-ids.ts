import type { OldHeadingId } from '../../markdown/heading-ids.js';

/** The ids that kramdown gives to the headings of one body, with its GFM parser or its own. */
export function kramdownHeadingIds(isGfm: boolean, prefix = ''): OldHeadingId {
  const counts = new Map<string, number>();
  return (text, source) => {
    const id = isGfm ? gfmId(text) : classicId(source);
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return prefix + (count > 0 ? `${id}-${count}` : id);
  };
}

/** By now `--` has become a dash, and is dropped like other punctuation. */
function gfmId(text: string): string {
  return text
    .replace(/---?|<< | >>/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, '')
    .replace(/[ \t]/g, '-');
}

function classicId(source: string): string {
  const id = source.replace(/^[^a-z]+|[^a-z\d -]/gi, '').replaceAll(' ', '-');
  return id.toLowerCase() || 'section';
}
