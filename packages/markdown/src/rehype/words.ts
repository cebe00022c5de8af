import type { Parents, Root } from 'hast';
import type { VFile } from 'vfile';

declare module 'vfile' {
  interface DataMap {
    bodyWords: number;
  }
}

const unread = new Set(['annotation', 'script', 'style']);
const inline = new Set('a b code del em i mark span strong sub sup'.split(' '));

// The kinds of character. A word starts at a letter or digit and ends at a space, so punctuation
// alone is not one. Two kinds of script have no spaces, and are counted by their characters.
const unknown = 0;
const space = 1;
const letter = 2;
const punctuation = 3;
const ideograph = 4;
const thai = 5;

/** This many characters take about as long to read as an English word. */
const ideographsPerWord = 2;
const thaiPerWord = 5;

/** The kind of each code point that has been met. It spares each character three patterns. */
const kinds = new Uint8Array(0x11_0000);

/** Counts the words that a reader meets. */
export function rehypeWords(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    file.data.bodyWords = countWords(readableText(tree));
  };
}

function readableText(parent: Parents): string {
  let text = '';
  for (const node of parent.children) {
    if (node.type === 'text') {
      text += node.value;
    } else if (node.type === 'element' && !unread.has(node.tagName)) {
      if (node.properties.id === 'footnote-label') continue;
      text += inline.has(node.tagName) ? readableText(node) : ` ${readableText(node)}`;
    }
  }
  return text;
}

function countWords(text: string): number {
  // Reading a typed array is several times quicker than reading strings of V8's many kinds.
  const units = new Uint16Array(text.length);
  Buffer.from(units.buffer).write(text, 'utf16le');
  let [words, ideographs, thais] = [0, 0, 0];
  let inWord = false;
  for (let index = 0; index < units.length; index++) {
    let code = units[index] as number;
    if (code >= 0xd800 && code < 0xdc00) code = text.codePointAt(index) as number;
    if (kinds[code] === unknown) kinds[code] = kindOf(String.fromCodePoint(code));
    const kind = kinds[code];
    if (kind === punctuation) continue;
    if (kind === letter && !inWord) words++;
    else if (kind === ideograph) ideographs++;
    else if (kind === thai) thais++;
    inWord = kind === letter;
  }
  return Math.ceil(words + ideographs / ideographsPerWord + thais / thaiPerWord);
}

function kindOf(character: string): number {
  if (character <= ' ' || character === '\u00a0') return space;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u.test(character)) return ideograph;
  if (/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u.test(character)) return thai;
  return /[\p{L}\p{N}]/u.test(character) ? letter : punctuation;
}
