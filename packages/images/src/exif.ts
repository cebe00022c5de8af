const prefix = 'Exif\0\0';
const tags = { orientation: 0x112, gps: 0x8825 };
/** The tags that point at further directories: of sub-images, and of EXIF's own tags. */
const directoryTags = [0x14a, 0x8769];
/** The GPS tags that tell a place: latitude, longitude, altitude, destination and area. */
const placeTags = [2, 4, 6, 20, 22, 28];
/** The bytes that one value takes, by the number of its type. */
const typeSizes = [1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
/** More directories, or entries in one, than a real file has. */
const maxCount = 1000;

interface Entry {
  tag: number;
  /** The bytes of its values, which stand in the entry itself if they fit. */
  data: Buffer;
  /** The size of one value. */
  size: number;
}

interface Directory {
  entries: Entry[];
  /** The bytes of its count and its entries. */
  data: Buffer;
  next: number;
}

/** EXIF data, which is laid out as a TIFF file is. Reading past its end gives nothing. */
interface Tiff {
  /** The offset of the first directory. */
  first: number;
  directoryAt(at: number): Directory;
  numbersIn(entry: Entry): number[];
}

function openTiff(bytes: Buffer): Tiff {
  const isLittle = bytes[0] === 0x49;
  function read(at: number, size: number, from = bytes): number {
    if (at + size > from.length) return 0;
    if (size === 8) return Number(isLittle ? from.readBigUInt64LE(at) : from.readBigUInt64BE(at));
    return isLittle ? from.readUIntLE(at, size) : from.readUIntBE(at, size);
  }
  // BigTIFF has wider offsets and counts.
  const [offsetSize, countSize] = read(2, 2) === 43 ? [8, 8] : [4, 2];
  const entrySize = 4 + 2 * offsetSize;

  function entryAt(at: number): Entry {
    const size = typeSizes[read(at + 2, 2)] ?? 0;
    const length = size * read(at + 4, offsetSize);
    const field = at + 4 + offsetSize;
    const start = length > offsetSize ? read(field, offsetSize) : field;
    return { tag: read(at, 2), size, data: bytes.subarray(start, start < 8 ? 0 : start + length) };
  }

  return {
    first: read(offsetSize, offsetSize),
    directoryAt(at) {
      const count = at < 8 ? 0 : Math.min(read(at, countSize), maxCount);
      const end = at + countSize + count * entrySize;
      const entries = Array.from({ length: count }, (_, index) =>
        entryAt(at + countSize + index * entrySize),
      );
      return { entries, data: bytes.subarray(at, end), next: count && read(end, offsetSize) };
    },
    numbersIn: ({ data, size }) =>
      Array.from({ length: size && Math.min(data.length / size, maxCount) }, (_, index) =>
        read(index * size, size, data),
      ),
  };
}

export function hasExifPrefix(data: Buffer): boolean {
  return data.toString('latin1', 0, prefix.length) === prefix;
}

/** Whether EXIF data says that its image is stored on its side. Damaged data says nothing. */
export function isOnItsSide(exif: Buffer | undefined): boolean {
  if (!exif) return false;
  const tiff = openTiff(hasExifPrefix(exif) ? exif.subarray(prefix.length) : exif);
  const entry = tiff.directoryAt(tiff.first).entries.find(({ tag }) => tag === tags.orientation);
  return entry !== undefined && [5, 6, 7, 8].includes(tiff.numbersIn(entry)[0] ?? 0);
}

/** Empties each GPS directory of EXIF data in place, and says whether there was one. */
export function eraseGps(bytes: Buffer): boolean {
  const { first, directoryAt, numbersIn } = openTiff(bytes);
  // A set visits what is added to it during the loop, and each offset only once.
  const offsets = new Set([first]);
  let isFound = false;
  for (const offset of offsets) {
    const { entries, next } = directoryAt(offset);
    const pointers = entries.filter(({ tag }) => directoryTags.includes(tag)).flatMap(numbersIn);
    if (offsets.size < maxCount) for (const one of [next, ...pointers]) offsets.add(one);
    for (const at of entries.filter(({ tag }) => tag === tags.gps).flatMap(numbersIn)) {
      isFound = eraseDirectory(directoryAt(at)) || isFound;
    }
  }
  return isFound;
}

/** As `eraseGps`, for EXIF data whose first directory is the GPS one, as in Canon's CR3. */
export function eraseBareGps(bytes: Buffer): boolean {
  const { first, directoryAt } = openTiff(bytes);
  return eraseDirectory(directoryAt(first));
}

function eraseDirectory({ entries, data }: Directory): boolean {
  if (!entries.some(({ tag }) => placeTags.includes(tag))) return false;
  // A GPS value is small. A large one comes from a damaged entry, and may cover pixels.
  for (const entry of entries) if (entry.data.length < 1024) entry.data.fill(0);
  data.fill(0);
  return true;
}
