import fs from 'node:fs';

/** Up to `length` bytes of a file. */
export function readPart(path: string, position: number, length: number): Buffer {
  const part = Buffer.alloc(length);
  const file = fs.openSync(path, 'r');
  try {
    return part.subarray(0, fs.readSync(file, part, { position }));
  } finally {
    fs.closeSync(file);
  }
}
