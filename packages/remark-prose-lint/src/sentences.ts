export interface Sentence {
  start: number;
  end: number;
  words: number;
}

const boundary = /[.!?…]["'”’)\]]{0,3} (?!\p{Ll})/gu;
const abbreviation = /(?:^|[ (.])(?:Mr|Mrs|Ms|Dr|Prof|St|No|Fig|vs|cf|e\.g|i\.e|[A-HJ-Z])\.$/;

/**
 * `Intl.Segmenter` is not used: its answers depend on the version of ICU, and it splits at "Dr."
 */
export function splitSentences(text: string): Sentence[] {
  const sentences: Sentence[] = [];
  let start = 0;

  function close(end: number): void {
    const words = text.slice(start, end).match(/[^ —–]+/g)?.length ?? 0;
    if (words > 0) sentences.push({ start, end, words });
    start = end + 1;
  }

  for (const { index, 0: match } of text.matchAll(boundary)) {
    const tail = text.slice(Math.max(0, index - 6), index + 1);
    if (!abbreviation.test(tail)) close(index + match.length - 1);
  }
  close(text.trimEnd().length);
  return sentences;
}
