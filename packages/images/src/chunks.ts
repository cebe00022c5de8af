/** A part of a media file. Every reader here moves forward on each step, whatever a size claims. */
export interface Chunk {
  name: string;
  data: Buffer;
}

/** The chunks of a PNG, up to the first of the name `last`: by default, that of its pixels. */
export function* pngChunks(bytes: Buffer, last = 'IDAT'): Generator<Chunk & { whole: Buffer }> {
  for (let at = 8; at + 8 <= bytes.length; ) {
    const name = bytes.toString('latin1', at + 4, at + 8);
    if (name === last) return;
    const end = at + 8 + bytes.readUInt32BE(at);
    yield { name, data: bytes.subarray(at + 8, end), whole: bytes.subarray(at, end + 4) };
    at = end + 4;
  }
}

/** The size of the box whose header is at the start of `bytes`, with `left` bytes to the end. */
export function boxSize(bytes: Buffer, left: number): number {
  const size = bytes.readUInt32BE(0);
  const full = size === 1 && bytes.length >= 16 ? Number(bytes.readBigUInt64BE(8)) : size;
  return full < 8 ? left : Math.min(full, left);
}

/** The boxes of MP4, QuickTime, HEIC and JPEG XL, at one level. */
export function* boxes(bytes: Buffer): Generator<Chunk & { whole: Buffer }> {
  for (let at = 0; at + 8 <= bytes.length; ) {
    const whole = bytes.subarray(at, at + boxSize(bytes.subarray(at), bytes.length - at));
    const data = whole.subarray(whole.readUInt32BE(0) === 1 ? 16 : 8);
    yield { name: whole.toString('latin1', 4, 8), data, whole };
    at += whole.length;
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
