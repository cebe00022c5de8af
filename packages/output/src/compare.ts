import fs from 'node:fs';
import type { Payload } from './write-jobs.js';

const chunkSize = 1 << 20;

/** Whether `file`, of `size` bytes, already holds the payload. */
export function holds(file: string, size: number, payload: Payload): boolean {
  if ('source' in payload) {
    return fs.statSync(payload.source).size === size && sameFiles(file, payload.source, size);
  }
  const { content } = payload;
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return bytes.length === size && fs.readFileSync(file).equals(bytes);
}

/** Piece by piece, as a video may not fit in memory. */
function sameFiles(one: string, other: string, size: number): boolean {
  for (let start = 0; start < size; start += chunkSize) {
    const length = Math.min(chunkSize, size - start);
    if (!readPart(one, start, length).equals(readPart(other, start, length))) return false;
  }
  return true;
}

function readPart(file: string, start: number, length: number): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const part = Buffer.allocUnsafe(length);
    return part.subarray(0, fs.readSync(descriptor, part, 0, length, start));
  } finally {
    fs.closeSync(descriptor);
  }
}
