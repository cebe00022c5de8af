import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { type Problem, ProblemError } from '@stampwork/problems';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A file on disk, and the name by which messages call it. */
export interface SiteFile {
  file: string;
  path: string;
}

/** Bytes 0x80 to 0x9F. Node 20's `TextDecoder` reads them as Latin-1, which loses the quotes. */
export const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** The one way to read text: any usual encoding in, `\n` line ends and no byte-order mark out. */
export function decodeText(bytes: Buffer, file: string, problems: Problem[]): string {
  const text = decode(bytes, file, problems).replace(/^\uFEFF+/, '');
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

const otherCharset = /(<meta\s+(?:http-equiv=[^<>]{0,99})?charset=["']?)(?!utf-8)[\w-]+/i;

export function readText({ file, path }: SiteFile, problems: Problem[]): string {
  const text = decodeText(readFileSync(path), file, problems);
  // Pages are written as UTF-8, whatever their template was saved as and says of itself.
  return /\.html?$/i.test(file) ? text.replace(otherCharset, '$1utf-8') : text;
}

function decode(bytes: Buffer, file: string, problems: Problem[]): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return bytes.toString();
  if (encoding === 'windows-1252') return decodeLegacy(bytes, file, problems);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, like text that holds a NUL.
  }
  throw new ProblemError('This is not text in a known encoding. Save it as UTF-8.', { file });
}

const beyondAscii =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Keeps what is UTF-8, since pasting between editors makes files that hold both. */
function decodeLegacy(bytes: Buffer, file: string, problems: Problem[]): string {
  const latin1 = bytes.toString('latin1');
  const runs = latin1.match(beyondAscii) ?? [];
  const isMostlyUtf8 = runs.filter((run) => run.length > 1).length * 2 > runs.length;
  let first: number | undefined;
  const text = latin1.replace(beyondAscii, (run, offset: number) => {
    const sequence = bytes.subarray(offset, offset + run.length);
    // `ß“` is valid UTF-8 by chance. No word has such signs after `Â`, `Ã` or `â`.
    if ((isMostlyUtf8 || /^[ÂÃâ]/.test(run)) && isUtf8(sequence)) return sequence.toString();
    first ??= offset;
    return run.replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
  });
  const message = 'This file is not UTF-8, and was read as Windows-1252. Save it as UTF-8.';
  problems.push({ severity: 'warning', file, ...placeAt(latin1, first ?? 0), message });
  return text;
}

export function placeAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
