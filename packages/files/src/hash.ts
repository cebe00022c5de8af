import { createHash, hash as digest } from 'node:crypto';

const length = 24;

/** A 96-bit hash in hexadecimal, safe in a URL or a file name. Text counts as its UTF-8 bytes. */
export function hash(...parts: (string | Uint8Array)[]): string {
  // One part needs no length prefix, and the one-shot call is several times quicker.
  const [first] = parts;
  if (first !== undefined && parts.length === 1) return digest('sha256', first).slice(0, length);

  const state = createHash('sha256');
  for (const part of parts) state.update(`${Buffer.byteLength(part)}:`).update(part);
  // Uses the other end of the digest, so that no single part hashes like several.
  return state.digest('hex').slice(-length);
}
