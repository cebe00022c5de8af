/** Tells whether a file holds a GPS position. It is known by its bytes, and never by its name. */

// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the signatures of files have them.

import fs from 'node:fs';
import { gunzipSync, inflateRawSync } from 'node:zlib';
import { hash, megabyte } from '@stampwork/files';
import { boxSize } from './chunks.js';
import { eraseLocation, formats, moviesIn } from './erase-location.js';

/**
 * A file that cannot be published as it is, with a message that says why. It is `unerasable` if it
 * holds a position that its author may not know of. It is `doubtful` if it is a record of positions
 * or cannot be searched, and is then published only on request.
 */
interface Withheld {
  kind: 'unerasable' | 'doubtful';
  message: string;
}

/** A position in a file. `withoutLocation` removes an erasable one; `hash` is that of the file. */
export type Location = Withheld | { kind: 'erasable'; hash: string };

type Finding = Withheld | { kind: 'erasable' };

const headSize = 1024;
/** The largest file that is read whole, to search it or to clean it. */
const maxSize = 1024 * megabyte;
/** How much is searched at each end of a sound or a video, beside the tag of an MP3. */
const endSize = megabyte / 4;

const unerasable = (reason: string, cure: string): Withheld => ({
  kind: 'unerasable',
  message: `This is not published, since ${reason}. ${cure}, or set \`keepLocation: true\` on its page.`,
});
const doubtful = (reason: string): Withheld => ({
  kind: 'doubtful',
  message: `This is not published, since ${reason} and no page links to it. Link to it, move it out of the content, or set \`keepLocation: true\` on its page.`,
});
const unsearchable = doubtful('it cannot be searched for a GPS position');

/** Searches the file at an absolute path. Throws the system's error if it cannot be read. */
export function findLocation(path: string): Location | undefined {
  const descriptor = fs.openSync(path, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    const finding = search(size, { left: maxSize, depth: 0 }, (start, length) => {
      const bytes = Buffer.allocUnsafe(Math.min(length, size - start));
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
    });
    if (finding?.kind !== 'erasable') return finding;
    if (size <= maxSize) return { kind: 'erasable', hash: hash(fs.readFileSync(path)) };
    const reason = 'it holds a GPS position, and is over the 1 GB up to which that is removed';
    return unerasable(reason, 'Remove the position');
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Gives bytes of a file, which the caller may change. */
type Read = (start: number, length: number) => Buffer;

/** How many more bytes may be unpacked from a file, and how deep in archives the search is. */
interface Budget {
  left: number;
  depth: number;
}

/** 7-Zip, RAR, xz, bzip2, Zstandard and FLIF, whose compression is not read here. */
const compressed = /^(?:FLIF|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY|\x28\xb5\x2f\xfd)/;

function search(size: number, budget: Budget, read: Read): Finding | undefined {
  const head = read(0, headSize).toString('latin1');
  const isPicture = formats.picture.test(head);
  const isMovie = !isPicture && formats.movie.test(head);
  const isStream = formats.stream.test(head) || head.startsWith('OggS');
  if (compressed.test(head) || (size > maxSize && !isMovie && !isStream)) return unsearchable;
  if (/^(?:PK\x03\x04|\x1f\x8b\x08)/.test(head)) return searchArchive(read(0, size), budget);

  let parts: Buffer[];
  if (isMovie) parts = boxesBesideFrames(size, read);
  else parts = isStream ? endsOf(size, head, read) : [read(0, size)];

  if ((isPicture || isMovie) && parts.some(hasSensorTrack)) {
    const reason = 'its video has a track of sensor data, in which cameras record GPS positions';
    return unerasable(reason, 'Export it again with only its picture and sound');
  }
  const isErased = parts.map((part) => eraseLocation(part, head)).includes(true);
  const isKnown = Object.values(formats).some((format) => format.test(head));
  const record = isKnown ? undefined : findRecord(parts[0] as Buffer);
  if (record || !isErased) return record;
  const isText = !head.includes('\0');
  if (isKnown || isText) return { kind: 'erasable' };
  // Ogg has checksums over its metadata, and so may a format that is not known.
  return unerasable('it holds a GPS position that cannot be removed safely', 'Remove the position');
}

/** The top-level boxes of an MP4 or QuickTime file, without the frames, which are most of it. */
function boxesBesideFrames(size: number, read: Read): Buffer[] {
  const parts: Buffer[] = [];
  for (let at = 0; at + 8 <= size; ) {
    const header = read(at, 16);
    const length = boxSize(header, size - at);
    // An unfinished `mdat` claims the rest of the file, and something may be appended to it.
    const skipped = header.toString('latin1', 4, 8) === 'mdat' ? length : length - maxSize;
    const start = Math.max(0, at + length === size ? skipped - endSize : skipped);
    if (start < length) parts.push(read(at + start, length - start));
    at += length;
  }
  return parts;
}

/** The start and the end of a sound or a video, where its tags are. */
function endsOf(size: number, head: string, read: Read): Buffer[] {
  // An ID3 tag states its size in four bytes of seven bits. FLAC and Ogg may start with a cover.
  const digits = head.startsWith('ID3') ? Buffer.from(head.slice(6, 10), 'latin1') : [];
  const tagSize = [...digits].reduce((sum, digit) => sum * 128 + digit, 0);
  const start = (/^(?:fLaC|OggS)/.test(head) ? 16 * megabyte : tagSize) + endSize;
  return size <= start + endSize
    ? [read(0, size)]
    : [read(0, start), read(size - endSize, endSize)];
}

/** The tracks of GoPro, Sony and DJI, of 360° cameras and dashcams, and Apple's timed positions. */
const sensorTrack =
  /stsd.{12}(?:gpmd|rtmd|djmd|camm)|\0.{2}gps[ 0]\0|DJI.Subtitle|keydmdtacom\.apple\.quicktime\.location\.ISO6709/s;
/** Insta360 appends its sensor data to a video, and ends it with this. */
const insta360Trailer = '8db42d694ccc418790edff439fe026bf';

function hasSensorTrack(bytes: Buffer): boolean {
  return (
    bytes.toString('latin1', Math.max(0, bytes.length - 32)) === insta360Trailer ||
    moviesIn(bytes).some((movie) => sensorTrack.test(movie.toString('latin1', 0, 64 * megabyte)))
  );
}

/** A number of degrees, other than the zero that stands for none. */
const degrees = String.raw`["']?[-+]?(?!0+[.,]0+\b)\d+(?:[.,]\d\d| deg |°)`;
const sidecar = doubtful('it says where a photo or a video was taken');

/** The files that record positions, by what the first 64 KB of each hold. */
const records: [pattern: RegExp, finding: Finding][] = [
  [
    // Google Takeout.
    new RegExp(String.raw`"geoData(?:Exif)?"\s*:\s*\{[^}]*"l\w+itude"\s*:\s*${degrees}`),
    unerasable('it says where a photo or a video was taken', 'Move it out of the site'),
  ],
  // What ExifTool prints, and XMP that is not in UTF-8.
  [
    new RegExp(String.raw`GPS ?(?:Latitude|Position|Coordinates)["']?\s*[:=>]\s*${degrees}`),
    sidecar,
  ],
  [/^"?SourceFile"?,.*GPSLatitude/, sidecar],
  // The exports of photo libraries and social networks.
  [
    new RegExp(
      String.raw`^\s*[[{](?=.*"(?:exif\w*|date_?taken|taken_\w+)")(?=.*"latitude"\s*:\s*${degrees})`,
      'is',
    ),
    sidecar,
  ],
  // The subtitles of a drone.
  [new RegExp(String.raw`^\s*1\s+\d\d:.*(?:latitude\s*:|GPS\s*\()\s*${degrees}`, 's'), sidecar],
  [
    // GPX, TCX, a track in KML, NMEA, IGC and FIT.
    /^[^<]{0,8}(?:<[?!][^>]*>\s*)*<(?:gpx\b|TrainingCenterDatabase\b|kml\b.*<gx:Track)|^(?:@[^\n]*\n)?\$[GP][A-Z]{4,6},|^A\w.*\nB\d{13}[NS]\d{8}[EW]|^[\f\x0e].{7}\.FIT/s,
    doubtful('it is a GPS track'),
  ],
];

function findRecord(bytes: Buffer): Finding | undefined {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, 1 << 16));
  return records.find(([pattern]) => pattern.test(text))?.[1];
}

/** Searches the files in a ZIP or gzip archive, such as a document or a set of photos. */
function searchArchive(archive: Buffer, budget: Budget): Finding | undefined {
  let found: Finding | undefined;
  budget.depth++;
  try {
    if (budget.depth > 3) return unsearchable;
    for (const [name, bytes] of unpack(archive, budget)) {
      budget.left -= bytes.length;
      const read: Read = (start, length) => bytes.subarray(start, start + length);
      const finding = search(bytes.length, budget, read);
      if (finding?.kind === 'doubtful') found = finding;
      else if (finding) {
        const reason = `${name ? `\`${name}\` in it` : 'its content'} holds a GPS position`;
        return unerasable(reason, 'Pack it again without the position');
      }
    }
    return found;
  } catch {
    return unsearchable;
  } finally {
    budget.depth--;
  }
}

/** The name and bytes of each file in an archive. Throws if one is encrypted, damaged or too large. */
function* unpack(archive: Buffer, budget: Budget): Generator<[name: string, bytes: Buffer]> {
  const limit = () => ({ maxOutputLength: Math.min(budget.left, maxSize / 4) });
  if (archive[0] === 0x1f) return yield ['', gunzipSync(archive, limit())];

  const end = archive.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end === -1) throw new Error('The archive has no directory');
  let at = archive.readUInt32LE(end + 16);
  for (let left = archive.readUInt16LE(end + 10); left > 0; left--) {
    const entry = archive.subarray(at);
    const [isEncrypted, method] = [entry.readUInt16LE(8) & 1, entry.readUInt16LE(10)];
    if (isEncrypted || (method !== 0 && method !== 8)) throw new Error('The entry cannot be read');
    const local = archive.subarray(entry.readUInt32LE(42));
    const start = 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
    const packed = local.subarray(start, start + entry.readUInt32LE(20));
    const nameEnd = 46 + entry.readUInt16LE(28);
    yield [entry.toString('utf8', 46, nameEnd), method ? inflateRawSync(packed, limit()) : packed];
    at += nameEnd + entry.readUInt16LE(30) + entry.readUInt16LE(32);
  }
}
