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

/** Whether an ASCII character is in a word, by twice its code plus whether the last one was. */
const nextState = Uint8Array.from({ length: 0x100 }, (_, index) => {
  const character = String.fromCharCode(index >> 1);
  if (/[a-z\d]/i.test(character)) return 1;
  return character <= ' ' ? 0 : index & 1;
});

/** Counts the words that a reader meets. */
export function rehypeWords(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const count = { words: 0, inWord: 0 };
    walk(tree, count);
    file.data.bodyWords = Math.ceil(count.words);
  };
}

interface Count {
  words: number;
  /** 1 or 0. */
  inWord: number;
}

function walk(parent: Parents, count: Count): void {
  for (const node of parent.children) {
    if (node.type === 'text') {
      add(node.value, count);
    } else if (node.type === 'element' && !unread.has(node.tagName)) {
      if (node.properties.id === 'footnote-label') continue;
      if (!inline.has(node.tagName)) count.inWord = 0;
      walk(node, count);
    }
  }
}

/** A word starts at a letter or digit and ends at a space, so lone punctuation is not one. */
function add(text: string, count: Count): void {
  let { words, inWord } = count;
  let starts = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      // Without a branch, which no processor could foresee, this is much quicker.
      const next = nextState[code * 2 + inWord] as number;
      starts += next & ~inWord;
      inWord = next;
    } else if (code === 0xa0) {
      inWord = 0;
    } else if (!inWord || code >= firstUnspaced) {
      const character = String.fromCodePoint(text.codePointAt(index) ?? code);
      const perWord = unspaced.find(({ script }) => script.test(character))?.perWord;
      if (perWord) {
        inWord = 0;
        words += 1 / perWord;
      } else if (!inWord && /[\p{L}\p{N}]/u.test(character)) {
        inWord = 1;
        words++;
      }
    }
  }
  count.words = words + starts;
  count.inWord = inWord;
}
