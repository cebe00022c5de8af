import { readFileSync } from 'node:fs';
import { type Problem, ProblemError } from '@stampwork/problems';
import { decodeLegacy, decodeStrictly, encodingName, encodingOf } from './encodings.js';

/** A file on disk, and the name by which messages call it. */
export interface SiteFile {
  file: string;
  path: string;
}

/** Decodes text in any usual encoding. The result has `\n` line ends and no byte-order mark. */
export function decodeText(bytes: Buffer, file: string, problems: Problem[]): string {
  const text = decode(bytes, file, problems).replace(/^\uFEFF+/, '');
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

const otherCharset = /(<meta\s+(?:http-equiv=[^<>]{0,99})?charset=["']?)(?!utf-8)[\w-]+/i;

/** Reads and decodes a text file. */
export function readText({ file, path }: SiteFile, problems: Problem[]): string {
  const text = decodeText(readFileSync(path), file, problems);
  // Pages are written as UTF-8, whatever their template was saved as and says of itself.
  return /\.html?$/i.test(file) ? text.replace(otherCharset, '$1utf-8') : text;
}

function decode(bytes: Buffer, file: string, problems: Problem[]): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return bytes.toString();
  if (encoding.startsWith('utf-16')) {
    const text = decodeStrictly(bytes, encoding);
    if (text !== undefined && !text.includes('\0')) return text;
    const message = 'This is not text in a known encoding. Save it as UTF-8.';
    throw new ProblemError(message, { rule: 'encoding', file });
  }
  const { text, firstLegacyByte } = decodeLegacy(bytes, encoding);
  problems.push({
    severity: 'warning',
    rule: 'encoding',
    file,
    ...placeAt(bytes.toString('latin1'), firstLegacyByte),
    message: `This file is not UTF-8, and was read as ${encodingName(encoding)}. Save it as UTF-8.`,
  });
  return text;
}

/** The line and column of an offset in `text`. */
export function placeAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
