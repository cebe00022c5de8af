/** Small media files, with a position or without. */

import { crc32, deflateRawSync } from 'node:zlib';
import sharp from 'sharp';

const pixels = Uint8Array.from({ length: 60 * 40 * 3 }, (_, at) => (at * at) % 251);
export const picture = () => sharp(pixels, { raw: { width: 60, height: 40, channels: 3 } });

export const gps = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '48/1 51/1 3024/100' } };
export const plainPhoto = await picture().jpeg().toBuffer();
export const locatedPhoto = await picture().withExif(gps).jpeg().toBuffer();

/** Joins buffers and Latin-1 text. */
export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

function number(value, size, order = 'BE') {
  const buffer = Buffer.alloc(size);
  buffer[`writeUInt${order}`](value, 0, size);
  return buffer;
}

export function box(name, ...content) {
  const data = bytes(...content);
  return bytes(number(data.length + 8, 4), name, data);
}

/** An MP4 with no frames, whose `moov` box has these boxes too. */
export function video(...more) {
  const header = box('mvhd', Buffer.alloc(12), number(1000, 4), Buffer.alloc(84));
  return bytes(
    box('ftyp', 'mp42\0\0\0\0mp42'),
    box('mdat', 'frames'),
    box('moov', header, ...more),
  );
}

export function zip(files) {
  const [locals, entries] = [[], []];
  const short = (value) => number(value, 2, 'LE');
  const long = (value) => number(value, 4, 'LE');
  for (const [name, content] of Object.entries(files)) {
    const data = bytes(content);
    const packed = deflateRawSync(data);
    const sizes = [crc32(data), packed.length, data.length].map(long);
    const header = bytes(...[20, 0, 8, 0, 0].map(short), ...sizes, short(name.length), short(0));
    const offset = long(bytes(...locals).length);
    entries.push(bytes('PK\x01\x02', short(20), header, Buffer.alloc(10), offset, name));
    locals.push(bytes('PK\x03\x04', header, name, packed));
  }
  const [body, directory] = [bytes(...locals), bytes(...entries)];
  const counts = [0, 0, entries.length, entries.length].map(short);
  return bytes(
    body,
    directory,
    'PK\x05\x06',
    ...counts,
    long(directory.length),
    long(body.length),
    short(0),
  );
}
