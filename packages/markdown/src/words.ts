import type { Parents, Root } from 'hast';
import type { VFile } from 'vfile';

declare module 'vfile' {
  interface DataMap {
    bodyWords: number;
  }
}

const unread = new Set(['annotation', 'script', 'style']);
const inline = new Set([
  'a',
  'b',
  'code',
  'del',
  'em',
  'i',
  'mark',
  'span',
  'strong',
  'sub',
  'sup',
]);

// In scripts without spaces, this many characters take about as long to read as an English word.
const unspaced = [
  { script: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u, perWord: 2 },
  { script: /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u, perWord: 5 },
];
const firstUnspaced = 0xe00;

/** Counts the words that a reader meets. */
export function rehypeWords(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const count = { words: 0, inWord: false };
    walk(tree, count);
    file.data.bodyWords = Math.ceil(count.words);
  };
}

interface Count {
  words: number;
  inWord: boolean;
}

function walk(parent: Parents, count: Count): void {
  for (const node of parent.children) {
    if (node.type === 'text') add(node.value, count);
    else if (node.type === 'element' && !unread.has(node.tagName)) {
      if (node.properties.id === 'footnote-label') continue;
      count.inWord &&= inline.has(node.tagName);
      walk(node, count);
    }
  }
}

/** A word starts at a letter or digit and ends at a space, so lone punctuation is not one. */
function add(text: string, count: Count): void {
  let { words, inWord } = count;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 0x20 || code === 0xa0) inWord = false;
    else if (code < 0x80) {
      if (inWord || !isAlphanumeric(code)) continue;
      inWord = true;
      words++;
    } else if (!inWord || code >= firstUnspaced) {
      const character = String.fromCodePoint(text.codePointAt(index) ?? code);
      const perWord = unspaced.find(({ script }) => script.test(character))?.perWord;
      if (perWord) {
        inWord = false;
        words += 1 / perWord;
      } else if (!inWord && /[\p{L}\p{N}]/u.test(character)) {
        inWord = true;
        words++;
      }
    }
  }
  count.words = words;
  count.inWord = inWord;
}

function isAlphanumeric(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39);
}
