const target = 200;
const shortest = 100;
const longest = 240;

// A full stop needs a space and no small letter after it, and no initial or title before it.
const sentenceEnd =
  /(?:\.(?<!(?:^|[\s.(])(?:\p{L}|Mrs?|Ms|Dr|Prof|St|vs|No|Fig|cf)\.)|[!?])["'’”»)\]]*(?= \P{Ll})|(?![.!?])\p{Sentence_Terminal}+[’”」』）]*/gu;

/** Cuts a text of one line near 200 characters: after a sentence, or else a word and `…`. */
export function shorten(text: string): string {
  if (text.length <= longest) return text;
  let best: number | undefined;
  for (const { 0: mark, index } of text.slice(0, longest + 4).matchAll(sentenceEnd)) {
    const end = index + mark.length;
    if (end < shortest || end > longest) continue;
    if (best === undefined || Math.abs(end - target) < Math.abs(best - target)) best = end;
  }
  if (best !== undefined) return text.slice(0, best);
  return `${text.slice(0, wordEnd(text)).replace(/[\s,;:，、；：(（–—-]+$/, '')}…`;
}

function wordEnd(text: string): number {
  const space = text.lastIndexOf(' ', target);
  if (space > target - 30) return space;
  // For scripts without spaces.
  const word = boundary(text, 'word');
  return word >= shortest ? word : boundary(text, 'grapheme');
}

const segmenters: { word?: Intl.Segmenter; grapheme?: Intl.Segmenter } = {};

function boundary(text: string, granularity: keyof typeof segmenters): number {
  // The locale is fixed, so that the machine's has no effect.
  segmenters[granularity] ??= new Intl.Segmenter('en', { granularity });
  return (
    segmenters[granularity].segment(text.slice(0, longest)).containing(target)?.index ?? target
  );
}
