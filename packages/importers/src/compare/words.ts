/** Scripts that put no space between words. Each of their characters counts as a word. */
const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;
const word = new RegExp(
  String.raw`(?=[\p{L}\p{N}])(?:[${unspaced}]\p{M}*|(?:(?![${unspaced}])[\p{L}\p{N}\p{M}])+)`,
  'gu',
);

export interface Word {
  /** As `lettersOf` gives it. */
  letters: string;
  start: number;
  end: number;
}

export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(word), ({ 0: typed, index }) => ({
    letters: lettersOf(typed),
    start: index,
    end: index + typed.length,
  }));
}

/** The letters and digits of a text, so that case, spacing and punctuation make no difference. */
export function lettersOf(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}\p{M}]+|\p{Variation_Selector}/gu, '')
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('ς', 'σ');
}

/** The start of a text, on one line, for a message. */
export function excerpt(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ').trim().slice(0, 200)];
  return characters.length > 70 ? `${characters.slice(0, 69).join('')}…` : characters.join('');
}
