import { createHash, hash as digest } from 'node:crypto';

const length = 24;

/** 96 bits in hexadecimal, so safe in a URL or a file name. Text counts as its UTF-8 bytes. */
export function hash(...parts: (string | Uint8Array)[]): string {
  // The commonest call needs no framing, which makes it several times quicker.
  const [first] = parts;
  if (first !== undefined && parts.length === 1) return digest('sha256', first).slice(0, length);

  const state = createHash('sha256');
  for (const part of parts) state.update(`${Buffer.byteLength(part)}:`).update(part);
  // The other end of the digest, so that no single part can pass for several.
  return state.digest('hex').slice(-length);
}
