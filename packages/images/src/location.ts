import { crc32, inflateSync } from 'node:zlib';
import { eraseGps } from './exif.js';

const pngSignature = '\x89PNG';

/**
 * An image file without the position at which it was taken, or nothing if it holds none. The
 * position is overwritten where it stands, so no offset moves and no pixel is encoded again.
 */
export function withoutLocation(original: Buffer): Buffer | undefined {
  if (original.toString('latin1', 0, 4) === pngSignature) return pngWithoutLocation(original);
  const bytes = Buffer.from(original);
  erase(bytes);
  return bytes.equals(original) ? undefined : bytes;
}

/**
 * Looks for metadata by its own signatures, and not by each container's structure. That also finds
 * it in the previews, depth maps and videos that phones append to a photo.
 */
function erase(bytes: Buffer): void {
  for (const signature of ['II*\0', 'MM\0*']) {
    for (const at of occurrences(bytes, signature)) {
      // What comes before EXIF data in a JPEG, in a WebP, and in a HEIC or AVIF.
      const before = bytes.toString('latin1', Math.max(0, at - 8), at);
      if (at === 0 || /Exif\0.$|^EXIF|\0{4}$/s.test(before)) eraseGps(bytes.subarray(at));
    }
  }
  for (const at of occurrences(bytes, '<rdf:RDF')) {
    const end = bytes.indexOf('</rdf:RDF>', at);
    overwrite(bytes.subarray(at, end === -1 ? undefined : end), xmpPosition, (found) =>
      ' '.repeat(found.length),
    );
  }
  for (const at of occurrences(bytes, '\xa9xyz')) {
    overwrite(bytes.subarray(at, at + 64), videoPosition, (found) => found.replace(/\d/g, '0'));
  }
}

const xmpName = String.raw`[\w-]{1,40}:\w{0,20}(?:gps|latitude|longt?itude)\w{0,30}`;
/** An XMP property such as `exif:GPSLatitude`, as an attribute or as an element. */
const xmpPosition = new RegExp(
  String.raw`(?<=\s)${xmpName}\s*=\s*(?:"[^"\xff]{0,999}"|'[^'\xff]{0,999}')|<(${xmpName})[\s>][^\xff]{0,999}?</\1>`,
  'gi',
);
const videoPosition = /[+-][\d.]+[+-][\d.+-]+/g;

function* occurrences(bytes: Buffer, text: string): Generator<number> {
  for (
    let at = bytes.indexOf(text, 0, 'latin1');
    at !== -1;
    at = bytes.indexOf(text, at + 1, 'latin1')
  )
    yield at;
}

function overwrite(bytes: Buffer, pattern: RegExp, replace: (found: string) => string): void {
  bytes.write(bytes.toString('latin1').replace(pattern, replace), 'latin1');
}

/** A PNG has a checksum for each chunk, and may compress its metadata. */
function pngWithoutLocation(original: Buffer): Buffer | undefined {
  const parts = [original.subarray(0, 8)];
  let isChanged = false;
  for (let at = 8; at < original.length; ) {
    const end = at + 12 > original.length ? original.length : at + 12 + original.readUInt32BE(at);
    const chunk = original.subarray(at, end);
    const cleaned = cleanChunk(chunk);
    isChanged ||= cleaned !== chunk;
    if (cleaned) parts.push(cleaned);
    at = end;
  }
  return isChanged ? Buffer.concat(parts) : undefined;
}

/** The chunk itself if it holds no position; nothing if it has to go. */
function cleanChunk(chunk: Buffer): Buffer | undefined {
  const name = chunk.toString('latin1', 4, 8);
  if (!/^(?:eXIf|[tzi]EXt|[zi]TXt)$/.test(name)) return chunk;
  const data = chunk.subarray(8, -4);
  const cleaned = withoutLocation(data);
  if (cleaned) {
    const copy = Buffer.concat([chunk.subarray(0, 8), cleaned, Buffer.alloc(4)]);
    copy.writeUInt32BE(crc32(copy.subarray(4, -4)), copy.length - 4);
    return copy;
  }
  return name !== 'eXIf' && textHoldsLocation(name, data) ? undefined : chunk;
}

/** ImageMagick and GIMP keep EXIF and XMP as text: key by key, compressed, or in hexadecimal. */
function textHoldsLocation(name: string, data: Buffer): boolean {
  const keyEnd = data.indexOf(0);
  const keyword = data.toString('latin1', 0, keyEnd);
  if (/:gps/i.test(keyword)) return true;
  if (!/^Raw profile type|xmp/i.test(keyword)) return false;

  let text = data.subarray(keyEnd + 1);
  const isCompressed = name === 'zTXt' || (name === 'iTXt' && text[0] === 1);
  text = text.subarray({ zTXt: 1, iTXt: text.indexOf(0, text.indexOf(0, 2) + 1) + 1 }[name] ?? 0);
  try {
    if (isCompressed) text = inflateSync(text, { maxOutputLength: 1 << 26 });
  } catch {
    // What cannot be read cannot be shown to be harmless.
    return true;
  }
  const hex = /^\s*\S+\s+\d+\s([\da-f\s]+)$/i.exec(text.toString('latin1'))?.[1];
  return withoutLocation(hex ? Buffer.from(hex.replace(/\s/g, ''), 'hex') : text) !== undefined;
}
