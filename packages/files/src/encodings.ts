import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Chardet from 'chardet';

const require = createRequire(import.meta.url);

/** Windows-1252's bytes 0x80 to 0x9F. Node 20's `TextDecoder` reads them as control characters. */
export const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The encodings of scripts whose words consist wholly of bytes beyond ASCII. */
const nonLatin = new Set([
  'gb18030',
  'big5',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'windows-1251',
  'koi8-r',
  'windows-1253',
  'windows-1255',
  'windows-1256',
]);
/** The Latin encodings other than Windows-1252. */
const otherLatin = new Set(['windows-1250', 'iso-8859-2', 'windows-1254']);
/** The Windows code pages that extend those which `chardet` names. */
const supersets: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/** A well-formed UTF-8 sequence, or else one byte beyond ASCII, in text read as Latin-1. */
const beyondAscii =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** The encoding of a file's bytes, as a label for `TextDecoder`. */
export function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : (guessLegacyEncoding(bytes) ?? 'windows-1252');
}

/** An encoding's name as editors show it. */
export function encodingName(encoding: string): string {
  const names: Record<string, string> = { gb18030: 'GBK', big5: 'Big5', shift_jis: 'Shift_JIS' };
  return names[encoding] ?? encoding.toUpperCase().replace('WINDOWS', 'Windows');
}

/** The text of `bytes`, or `undefined` if they are not valid in `encoding`. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes bytes that are not Unicode, and finds the first that shows it. */
export function decodeLegacy(
  bytes: Buffer,
  encoding: string,
): { text: string; firstLegacyByte: number } {
  if (encoding !== 'windows-1252') {
    const firstLegacyByte = bytes.findIndex((byte) => byte > 0x7f);
    return { text: new TextDecoder(encoding).decode(bytes), firstLegacyByte };
  }
  // UTF-8 sequences are kept, since pasting between editors makes files that hold both encodings.
  const latin1 = bytes.toString('latin1');
  const keepsAll = isMostlyUtf8(latin1);
  let first: number | undefined;
  const text = latin1.replace(beyondAscii, (run, offset: number) => {
    const sequence = bytes.subarray(offset, offset + run.length);
    // `ß“` is valid UTF-8 by chance. No word has such signs after `Â`, `Ã` or `â`.
    if ((keepsAll || /^[ÂÃâ]/.test(run)) && isUtf8(sequence)) return sequence.toString();
    first ??= offset;
    return fromWindows1252(run);
  });
  return { text, firstLegacyByte: first ?? 0 };
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
}

function isMostlyUtf8(latin1: string): boolean {
  const runs = latin1.match(beyondAscii) ?? [];
  return runs.filter((run) => run.length > 1).length * 2 > runs.length;
}

/** The encoding of bytes that are not Unicode, if there is good evidence against Windows-1252. */
function guessLegacyEncoding(bytes: Buffer): string | undefined {
  // A run of one sign, such as a rule of dashes, is evidence of nothing.
  const latin1 = bytes.toString('latin1').replace(/([\x80-\xff])\1{2,}/g, ' ');
  if (isMostlyUtf8(latin1)) return undefined;
  // In Latin scripts, accented letters stand among plain ones. In others they make whole words,
  // though the second byte of a character may be ASCII.
  const words = latin1.match(/(?:[\x80-\xff][@-~]?){4,}/g) ?? [];
  const highBytes = countHighBytes(latin1);
  if (countHighBytes(words.join('')) * 2 > highBytes && /[\x80-\xff]{3}/.test(latin1)) {
    const likely = highBytes < 24 ? guessFromFewWords(bytes) : undefined;
    if (likely) return likely;
    // The detector sees only these words, as markup would mislead it, and enough of them to judge.
    const sample = `${words.join(' ')} `;
    return rank(sample.padEnd(400, sample)).find(
      ({ name }) => nonLatin.has(name) && isPlausible(decodeStrictly(bytes, name)),
    )?.name;
  }
  const ranked = rank(latin1);
  const western = ranked.find(({ name }) => name === 'windows-1252')?.confidence ?? 0;
  const other = ranked.find(({ name }) => otherLatin.has(name));
  if (other && highBytes >= 8 && other.confidence > western * 1.5 + 5) return other.name;
  const [name] = misreadings.find(([, ...signs]) => signs.every((sign) => sign.test(latin1))) ?? [];
  return name === 'windows-1250' && /[a-z][±¶][a-z]/.test(latin1) ? 'iso-8859-2' : name;
}

/** What other languages look like when read as Windows-1252, and no Western one does. */
const misreadings: [encoding: string, ...signs: RegExp[]][] = [
  // Polish ł, ą and ż.
  ['windows-1250', /[a-z][³¹¿][a-z]/],
  // Czech ě within a word, beside í or ř.
  ['windows-1250', /[a-z]ì[a-z]/, /[íø]/],
  // Hungarian ő. Portuguese and Estonian have õ too, but with ã or ä.
  ['windows-1250', /õ/, /á/, /[öü]/, /^[^ãäç]*$/],
  // Turkish ı. Icelandic has ý too, but no ç or ü.
  ['windows-1254', /[A-Za-z]ý[a-z]/, /[çü]/],
];

/** Nearly any bytes are valid Shift_JIS, as half-width katakana, which prose seldom has many of. */
function isPlausible(text: string | undefined): boolean {
  const count = (pattern: RegExp): number => text?.match(pattern)?.length ?? 0;
  return text !== undefined && count(/[｡-ﾟ]/g) <= count(/[ぁ-ヿ]/g);
}

/** What a few words look like in the commonest encodings. They are too little for the detector. */
const wordShapes: [encoding: string, shape: RegExp][] = [
  ['windows-1251', /^(?:[А-ЯЁ]?[а-яёіїєґ]* )+$/],
  ['euc-kr', /^(?:[가-힣]+ ){2,}$|^[가-힣]{5,} $/],
  ['shift_jis', /[ぁ-ヿ]{2}/],
  ['euc-jp', /[ぁ-ヿ]{2}/],
];

function guessFromFewWords(bytes: Buffer): string | undefined {
  const [encoding] =
    wordShapes.find(([name, shape]) => {
      const words = decodeStrictly(bytes, name)?.match(/[^\0-\x7f]+/g);
      return words && shape.test(`${words.join(' ')} `);
    }) ?? [];
  // The common characters of GBK are two bytes from 0xA1 up.
  const isGbk = !/[\x80-\xff]/.test(
    bytes.toString('latin1').replace(/[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/g, ''),
  );
  return encoding ?? (isGbk ? 'gb18030' : undefined);
}

function countHighBytes(latin1: string): number {
  return latin1.replace(/[^\x80-\xff]+/g, '').length;
}

/** The encodings that text read as Latin-1 may really be in, the likeliest first. */
function rank(latin1: string): { name: string; confidence: number }[] {
  // Loaded here, since most sites never need it.
  const chardet: typeof Chardet = require('chardet');
  return chardet.analyse(Buffer.from(latin1.slice(0, 20_000), 'latin1')).map((match) => {
    const name = match.name.toLowerCase();
    return { name: supersets[name] ?? name, confidence: match.confidence };
  });
}

const byteTables = new Map<string, Map<string, number[]>>();

/** `text` in an encoding that `encodingOf` gave, or `undefined` if that lacks one of its characters. */
export function encodeText(text: string, encoding: string): Buffer | undefined {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const table = byteTables.get(encoding) ?? createByteTable(encoding);
  byteTables.set(encoding, table);
  const sequences = Array.from(text, (character) => table.get(character));
  return sequences.every((one) => one !== undefined) ? Buffer.from(sequences.flat()) : undefined;
}

/** The bytes of each character, found by decoding each sequence of one or two: Node has no encoder. */
function createByteTable(encoding: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  function add(...sequence: number[]): boolean {
    const character =
      encoding === 'windows-1252'
        ? fromWindows1252(String.fromCharCode(...sequence))
        : decoder.decode(Uint8Array.from(sequence));
    const isCharacter = character.length === 1 && character !== '\uFFFD';
    if (isCharacter && !table.has(character)) table.set(character, sequence);
    return isCharacter;
  }
  for (let lead = 0; lead < 0x100; lead++) {
    if (add(lead)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
  }
  return table;
}
