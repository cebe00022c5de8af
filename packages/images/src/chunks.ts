/**
 * A part of an image file. Every reader here moves forward on each step, whatever a size claims.
 */
export interface Chunk {
  name: string;
  data: Buffer;
}

/** The chunks of a PNG that come before its pixels. */
export function* pngChunks(bytes: Buffer): Generator<Chunk> {
  for (let at = 8; at + 8 <= bytes.length; ) {
    const name = bytes.toString('latin1', at + 4, at + 8);
    if (name === 'IDAT') return;
    const end = at + 8 + bytes.readUInt32BE(at);
    yield { name, data: bytes.subarray(at + 8, end) };
    at = end + 4;
  }
}

export function* webpChunks(bytes: Buffer): Generator<Chunk> {
  for (let at = 12; at + 8 <= bytes.length; ) {
    const end = at + 8 + bytes.readUInt32LE(at + 4);
    yield { name: bytes.toString('latin1', at, at + 4), data: bytes.subarray(at + 8, end) };
    at = end + (end % 2);
  }
}

/** The segments of a JPEG that come before its pixels, named by their markers in hexadecimal. */
export function* jpegSegments(bytes: Buffer): Generator<Chunk> {
  for (let at = 2; at + 4 <= bytes.length; at++) {
    // Decoders pass over padding and stray bytes between segments.
    if (bytes[at] !== 0xff || bytes[at + 1] === 0xff || bytes[at + 1] === 0) continue;
    const name = bytes.toString('hex', at + 1, at + 2);
    if (name === 'da') return;
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    yield { name, data: bytes.subarray(at + 4, end) };
    at = end - 1;
  }
}

/** The data of the first chunk that passes `test`. No real file has thousands to look through. */
export function findChunk(
  chunks: Iterable<Chunk>,
  test: (chunk: Chunk) => boolean,
): Buffer | undefined {
  let left = 10_000;
  for (const chunk of chunks) {
    if (test(chunk)) return chunk.data;
    left--;
    if (left === 0) break;
  }
  return undefined;
}
