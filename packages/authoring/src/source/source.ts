import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, encodeText, encodingOf } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

/** One of the author's files: its bytes, and its text as a build reads it. */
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

/** Makes edits that do not overlap. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const pieces = sorted.map(
    ({ start, text }, at) => original.slice(sorted[at - 1]?.end, start) + text,
  );
  return pieces.join('') + original.slice(sorted.at(-1)?.end);
}

/** Makes edits that do not overlap, in the file's encoding and line ends. Other bytes are copied. */
export function splice(source: Source, edits: readonly Edit[]): Source {
  if (edits.length === 0) return source;
  const { file, bytes } = source;
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const cursor = createCursor(source);
  const pieces: Buffer[] = [];
  let copied = 0;
  for (const { start, end, text } of sorted) {
    pieces.push(bytes.subarray(copied, cursor.byteAt(start)), cursor.encode(text));
    copied = cursor.byteAt(end);
  }
  const result = toSource(file, Buffer.concat([...pieces, bytes.subarray(copied)]));
  if (result.text === applyEdits(source.text, edits)) return result;
  throw notEncodable('This file cannot be changed without garbling its text.', file);
}

interface Cursor {
  /** Where an offset in the text stands in the bytes. It only goes forwards. */
  byteAt(offset: number): number;
  encode(text: string): Buffer;
}

function createCursor({ file, bytes, text }: Source): Cursor {
  const encoding = encodingOf(bytes);
  const encoded = (part: string): Buffer | undefined => encodeText(part, encoding);
  const mayHoldUtf8 = encoding === 'windows-1252';
  let offset = 0;
  let byte = 0;

  /** Moves past `part`, if it comes next. */
  function skip(part: Buffer | undefined): boolean {
    if (!part?.equals(bytes.subarray(byte, byte + part.length))) return false;
    byte += part.length;
    return true;
  }
  while (skip(encoded('\uFEFF')));

  function byteAt(target: number): number {
    for (const character of text.slice(offset, target)) {
      if (character === '\n') ['\r\n', '\n', '\r'].map(encoded).some(skip);
      else if (!(mayHoldUtf8 && skip(Buffer.from(character)))) skip(encoded(character));
    }
    offset = target;
    return byte;
  }

  const lineEnd = /\r\n?|\n/.exec(new TextDecoder(encoding).decode(bytes))?.[0] ?? '\n';
  function encode(part: string): Buffer {
    const result = encoded(part.replaceAll('\n', lineEnd));
    if (result) return result;
    const lacking = [...part].find((character) => !encoded(character));
    throw notEncodable(`The encoding of this file has no \`${lacking}\`.`, file);
  }
  return { byteAt, encode };
}

function notEncodable(fault: string, file: string): ProblemError {
  return new ProblemError(`${fault} Save it as UTF-8 first.`, { rule: 'encoding', file });
}

export type Format = 'yaml' | 'toml' | 'json';

/** A value in frontmatter and where it stands, whatever the format. */
export interface Part extends Span {
  kind: 'text' | 'list' | 'table';
  value?: string;
  children: Part[];
  /** Whether brackets enclose its children and commas part them. If not, each has its own lines. */
  isFlow?: boolean;
  /** In a table: its key in lower case, and where that starts. */
  key?: string;
  keyStart?: number;
}
