import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, encodingOf, windows1252 } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

/** One of the author's files: as it was saved, and as the rest of Stampwork reads it. */
export interface Source {
  file: string;
  bytes: Buffer;
  text: string;
}

/** Offsets in the text of a source. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export function toSource(file: string, bytes: Buffer): Source {
  return { file, bytes, text: decodeText(bytes, file, []) };
}

export function readSource(root: string, file: string): Source {
  return toSource(file, readFileSync(join(root, file)));
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/**
 * Makes edits that do not overlap, in the file's encoding and line ends. All other bytes are
 * copied.
 */
export function splice(source: Source, edits: readonly Edit[]): Source {
  if (edits.length === 0) return source;
  const { file, bytes } = source;
  const cursor = createCursor(source);
  const pieces: Buffer[] = [];
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    pieces.push(bytes.subarray(copied, cursor.byteAt(start)), cursor.encode(text));
    copied = cursor.byteAt(end);
  }
  return toSource(file, Buffer.concat([...pieces, bytes.subarray(copied)]));
}

interface Cursor {
  /** Where an offset in the text stands in the bytes. It only goes forwards. */
  byteAt(offset: number): number;
  encode(text: string): Buffer;
}

function createCursor({ file, bytes, text }: Source): Cursor {
  const encoding = encodingOf(bytes);
  const unicode = (part: string): Buffer => {
    const encoded = Buffer.from(part, encoding.startsWith('utf-16') ? 'utf16le' : 'utf8');
    return encoding === 'utf-16be' ? encoded.swap16() : encoded;
  };
  const [mark, crlf, cr] = [unicode('\uFEFF'), unicode('\r\n'), unicode('\r')];
  const hasAt = (at: number, part: Buffer): boolean =>
    part.equals(bytes.subarray(at, at + part.length));

  let offset = 0;
  let byte = 0;
  while (hasAt(byte, mark)) byte += mark.length;

  function byteAt(target: number): number {
    for (const character of text.slice(offset, target)) {
      const whole = character === '\n' && hasAt(byte, crlf) ? crlf : unicode(character);
      // What is not there in Unicode is a lone CR, or one byte of Windows-1252.
      byte += hasAt(byte, whole) ? whole.length : cr.length;
    }
    offset = target;
    return byte;
  }

  const lineEnd = /\r\n?|\n/.exec(new TextDecoder(encoding).decode(bytes))?.[0] ?? '\n';
  function encode(part: string): Buffer {
    const ended = part.replaceAll('\n', lineEnd);
    return encoding === 'windows-1252' ? toWindows1252(ended, file) : unicode(ended);
  }
  return { byteAt, encode };
}

function toWindows1252(text: string, file: string): Buffer {
  const latin1 = text.replace(/[^\0-\xff]/gu, (character) => {
    const index = windows1252.indexOf(character);
    if (index !== -1) return String.fromCharCode(0x80 + index);
    throw new ProblemError(
      `This file is in Windows-1252, which has no \`${character}\`. Save it as UTF-8 first.`,
      { file },
    );
  });
  return Buffer.from(latin1, 'latin1');
}
