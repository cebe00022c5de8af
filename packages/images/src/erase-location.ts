/**
 * Overwrites GPS positions where they stand, so no offset moves and no pixel is encoded again.
 *
 * Metadata is looked for by its own signatures, and not by each container's structure. That also
 * finds it in the previews, depth maps and videos that phones append to a photo, and in the photos
 * within a PDF, an SVG or a song.
 */

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the signatures of files have them.

import { brotliDecompressSync, crc32, inflateSync } from 'node:zlib';
import { boxes, pngChunks } from './chunks.js';
import { eraseBareGps, eraseGps } from './exif.js';

/** Erases one form of position in place, and says whether there was any. */
type Eraser = (bytes: Buffer) => boolean;

const unpackLimit = { maxOutputLength: 1 << 26 };

/** The formats that stay whole when their metadata is overwritten, by how a file starts. */
export const formats: Record<'picture' | 'movie' | 'stream' | 'document', RegExp> = {
  /** JPEG, PNG, GIF, TIFF and the RAW formats, WebP, JPEG XL and 2000, Photoshop, HEIC, AVIF. */
  picture:
    /^(?:\xff\xd8\xff|\x89PNG|GIF8|II[*+U]\0|MM\0[*+]|IIR[OS]|MMOR|FUJIFILM|FOVb|\0MRM|RIFF....WEBP|\0\0\0\f(?:JXL |jP {2})|8BPS|....ftyp(?:avi[fs]|he[iv].|m[is]f1|crx ))/s,
  /** MP4 and QuickTime. */
  movie: /^\0...(?:ftyp|moov|wide|free|skip)|^....mdat/s,
  /** MP3, FLAC, WebM and Matroska, WAV and AVI. */
  stream: /^(?:ID3[\x02-\x04]|\xff[\xf2\xf3\xfa\xfb]|fLaC|\x1aE\xdf\xa3|RIFF....(?:WAVE|AVI ))/s,
  /** PDF and EPS. */
  document: /^(?:%PDF|%!PS|\xc5\xd0\xd3\xc6)/,
};

/** A copy of a file without the position at which it was made, or nothing if it holds none. */
export function withoutLocation(original: Buffer): Buffer | undefined {
  const bytes = Buffer.from(original);
  return eraseLocation(bytes) ? bytes : undefined;
}

/** Erases each position in a file, or in the part of one that begins with `head`. */
export function eraseLocation(bytes: Buffer, head = bytes.toString('latin1', 0, 1024)): boolean {
  return runAll(erasersFor(head), bytes);
}

function erasersFor(head: string): Eraser[] {
  // `inPng` comes first, as it has to mend the checksum of what the others would change.
  const embedded = [inPng, inExif, inXmp, inMovie, inBase64];
  if (formats.picture.test(head)) return [...embedded, inJpegXl, inCanonRaw, inText];
  if (formats.movie.test(head)) return embedded;
  if (formats.stream.test(head) || head.startsWith('OggS')) return [...embedded, inTags];
  if (formats.document.test(head)) return [...embedded, inPostScript];
  if (head.includes('\0')) return embedded;
  // Other text may quote XMP, as a manual or a program does.
  const hasXmp = /^[^<]{0,8}(?:<[?!][^>]*>\s*)*<(?:x:x[am]pmeta|rdf:RDF|svg)\b/.test(head);
  return hasXmp ? [inXmp, inBase64] : [inBase64];
}

function runAll(erasers: readonly Eraser[], bytes: Buffer): boolean {
  return erasers.map((erase) => erase(bytes)).includes(true);
}

/** Runs `erase` on the bytes from each place where one of `signatures` stands. */
function atEach(
  bytes: Buffer,
  signatures: readonly string[],
  erase: (rest: Buffer, at: number) => boolean,
): boolean {
  let isFound = false;
  for (const signature of signatures) {
    const next = (from: number): number => bytes.indexOf(signature, from, 'latin1');
    for (let at = next(0); at !== -1; at = next(at + 1)) {
      isFound = erase(bytes.subarray(at), at) || isFound;
    }
  }
  return isFound;
}

/** Overwrites each match of `pattern` with spaces. */
function blank(bytes: Buffer, pattern: RegExp): boolean {
  const matches = [...bytes.toString('latin1').matchAll(pattern)];
  for (const { index, 0: found } of matches) bytes.fill(' ', index, index + found.length);
  return matches.length > 0;
}

function inExif(bytes: Buffer): boolean {
  // BigTIFF and some RAW formats start with a signature of their own.
  const inFile = /^(?:II|MM)/.test(bytes.toString('latin1', 0, 2)) && eraseGps(bytes);
  return atEach(bytes, ['II*\0', 'MM\0*'], eraseGps) || inFile;
}

function inCanonRaw(bytes: Buffer): boolean {
  if (bytes.toString('latin1', 4, 12) !== 'ftypcrx ') return false;
  return atEach(bytes, ['CMT4II*\0'], (rest) => eraseBareGps(rest.subarray(4)));
}

const xmpName = String.raw`[\w-]{1,40}:\w{0,20}(?:gps|latitude|longt?itude)\w{0,30}`;
/** An XMP property such as `exif:GPSLatitude`, as an attribute or as an element. */
const xmpPosition = new RegExp(
  String.raw`(?<=\s)${xmpName}\s*=\s*(?:"[^"\xff]{0,999}"|'[^'\xff]{0,999}')|<(${xmpName})[\s>][^\xff]{0,999}?</\1>`,
  'gi',
);

function inXmp(bytes: Buffer): boolean {
  return atEach(bytes, ['<rdf:RDF'], (rest) => {
    const end = rest.indexOf('</rdf:RDF>');
    return blank(rest.subarray(0, end === -1 ? unpackLimit.maxOutputLength : end), xmpPosition);
  });
}

/** The number in a comment or a maker's note such as `Latitude: 48.8584`. */
const labelledNumber = /(?<=^itude\\?["']?\s*[:=>]\s*["']?)[-+]?\d+(?:[.,]| deg )\d[\d.,' ]*/g;

function inText(bytes: Buffer): boolean {
  return atEach(bytes, ['itude'], (rest, at) => {
    const isPosition = /(?:lat|longt?)$/i.test(bytes.toString('latin1', at - 5, at));
    return isPosition && blank(rest.subarray(0, 48), labelledNumber);
  });
}

/** A position as phones write it in a video, such as `+48.8584+002.2945+035.000/`. */
const iso6709 = /[+-]\d{1,6}\.\d+[+-]\d{1,7}\.\d+(?:[+-][\d.]+)?(?:CRS\w+)?\/?/g;

/** The tags into which converters copy a video's position. */
function inTags(bytes: Buffer): boolean {
  return atEach(bytes, ['location', 'LOCATION'], (rest) => blank(rest.subarray(0, 96), iso6709));
}

function inMovie(bytes: Buffer): boolean {
  return moviesIn(bytes)
    .map((movie) => inBoxes(movie, 0))
    .includes(true);
}

/** The content of each `moov` box, which describes a video, wherever in a file it stands. */
export function moviesIn(bytes: Buffer): Buffer[] {
  const movies: Buffer[] = [];
  atEach(bytes, ['moov'], (_, at) => {
    const [box] = boxes(bytes.subarray(Math.max(0, at - 4)));
    if (box?.name === 'moov' && box.data.subarray(0, 1 << 24).includes('mvhd')) {
      movies.push(box.data);
    }
    return false;
  });
  return movies;
}

/** The id of the latitude among the tags of a Nikon video. */
const nikonLatitude = Buffer.of(0x01, 0x20, 0x00, 0x02);

function inBoxes(bytes: Buffer, depth: number): boolean {
  let isFound = false;
  for (const { name, data, whole } of boxes(bytes)) {
    if (
      name === '\xa9xyz' ||
      name === 'loci' ||
      (name === 'NCDT' && data.includes(nikonLatitude))
    ) {
      freeBox(whole, data);
      isFound = true;
    } else if (name === 'meta') {
      isFound = blank(data, iso6709) || isFound;
    } else if ((name === 'trak' || name === 'udta') && depth < 2) {
      isFound = inBoxes(data, depth + 1) || isFound;
    }
  }
  return isFound;
}

/** Turns a box into padding, which readers pass over. */
function freeBox(whole: Buffer, data: Buffer): void {
  whole.write('free', 4, 'latin1');
  data.fill(0);
}

/** JPEG XL may compress its metadata, in `brob` boxes. One with a position is erased whole. */
function inJpegXl(bytes: Buffer): boolean {
  if (bytes.toString('latin1', 4, 8) !== 'JXL ') return false;
  const located = [...boxes(bytes)].filter(
    ({ name, data }) =>
      name === 'brob' && holdsLocation(() => brotliDecompressSync(data.subarray(4), unpackLimit)),
  );
  for (const { whole, data } of located) freeBox(whole, data);
  return located.length > 0;
}

/** Photoshop keeps the EXIF data of an EPS in comments, in hexadecimal. */
function inPostScript(bytes: Buffer): boolean {
  return atEach(bytes, ['%BeginPhotoshop:'], (rest) => {
    const block = rest.subarray(16, Math.max(0, rest.indexOf('%EndPhotoshop')));
    const hex = block.toString('latin1').replace(/^ *\d*|[^\da-f]/gi, '');
    return holdsLocation(() => Buffer.from(hex, 'hex')) && blank(block, /\w+/g);
  });
}

/** Whether packed metadata holds a position. What cannot be unpacked counts as holding one. */
function holdsLocation(unpack: () => Buffer): boolean {
  try {
    return runAll([inExif, inXmp, inText], unpack());
  } catch {
    return true;
  }
}

/** A PNG has a checksum for each chunk, and may compress its text. */
function inPng(bytes: Buffer): boolean {
  return atEach(bytes, ['\x89PNG\r\n'], (png) => {
    let isFound = false;
    for (const { name, data, whole } of pngChunks(png, 'IEND')) {
      if (name === 'IDAT' || name === 'fdAT' || whole.length !== data.length + 12) continue;
      if (isLocatedText(name, data)) {
        // By the case of its letters, this is a private chunk that readers pass over.
        whole.write('frEe', 4, 'latin1');
        data.fill(0);
      } else if (!runAll([inExif, inXmp, inBase64, inText], data)) {
        continue;
      }
      whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
      isFound = true;
    }
    return isFound;
  });
}

/** ImageMagick and GIMP keep EXIF and XMP as text: key by key, compressed, or in hexadecimal. */
function isLocatedText(name: string, data: Buffer): boolean {
  if (name === 'zxIf') return holdsLocation(() => inflateSync(data.subarray(5), unpackLimit));
  if (!/^(?:tEXt|[zi]TXt)$/.test(name)) return false;
  const keyEnd = data.indexOf(0);
  if (/(?:^|:)gps|^(?:lat|long)itude/i.test(data.toString('latin1', 0, keyEnd))) return true;

  const rest = data.subarray(keyEnd + 1);
  const isCompressed = name === 'zTXt' || (name === 'iTXt' && rest[0] === 1);
  const start = { zTXt: 1, iTXt: rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1 }[name] ?? 0;
  return holdsLocation(() => {
    const stored = rest.subarray(start);
    const text = isCompressed ? inflateSync(stored, unpackLimit) : stored;
    const hex = /^\s*\S+\s+\d+\s([\da-f\s]+)$/i.exec(text.toString('latin1'))?.[1];
    if (hex) return Buffer.from(hex.replace(/\s/g, ''), 'hex');
    // Plain text is cleaned in place, which keeps the rest of it.
    return isCompressed ? text : Buffer.alloc(0);
  });
}

/** The pictures that an SVG, a web page or XMP holds as text: JPEG, PNG and WebP, in Base64. */
function inBase64(bytes: Buffer): boolean {
  return atEach(bytes, ['/9j/', 'iVBORw0KGgo', 'UklGR'], (rest, at) => {
    // Within other Base64 the same letters occur by chance.
    if (/[\w+/]/.test(bytes.toString('latin1', at - 1, at))) return false;
    const lines = base64Lines(rest);
    const picture = Buffer.from(Buffer.concat(lines).toString('latin1'), 'base64');
    if (!formats.picture.test(picture.toString('latin1', 0, 16))) return false;
    if (!eraseLocation(picture)) return false;
    const cleaned = Buffer.from(picture.toString('base64').replace(/=+$/, ''));
    let copied = 0;
    for (const line of lines) copied += cleaned.copy(line, 0, copied);
    return true;
  });
}

const isBase64 = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[A-Za-z\d+/]/.test(String.fromCharCode(byte))),
);
/** What may stand between two lines of Base64, in XML or in a string. */
const lineBreak = /^(?:[\t-\r ]|&#x?\w{1,2};|\\[nr])+/;

/** The lines of the Base64 with which `bytes` start. */
function base64Lines(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0, end = 0; ; start = end) {
    while (isBase64[bytes[end] ?? 0]) end++;
    lines.push(bytes.subarray(start, end));
    const gap = lineBreak.exec(bytes.toString('latin1', end, end + 32));
    if (!gap) return lines;
    end += gap[0].length;
  }
}
