const prefix = 'Exif\0\0';
const tags = { orientation: 0x112, gps: 0x8825, gpsVersion: 0 };
const entrySize = 12;
/** The bytes that one value takes, by the number of its type. */
const typeSizes = [1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
/** More than a real file has. It bounds a chain of directories that leads back to itself. */
const maxDirectories = 100;

/** EXIF data, which is laid out as a TIFF file is. Reading past its end gives 0. */
interface Tiff {
  short(at: number): number;
  long(at: number): number;
  /** The offsets of the entries of the directory at `at`. */
  entries(at: number): number[];
}

function openTiff(bytes: Buffer): Tiff {
  const isLittle = bytes[0] === 0x49;
  const reader =
    (size: number) =>
    (at: number): number => {
      if (at + size > bytes.length) return 0;
      return isLittle ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
    };
  const short = reader(2);
  return {
    short,
    long: reader(4),
    entries: (at) =>
      Array.from(
        { length: at < 8 ? 0 : short(at) },
        (_, index) => at + 2 + index * entrySize,
      ).filter((entry) => entry + entrySize <= bytes.length),
  };
}

export function hasExifPrefix(data: Buffer): boolean {
  return data.toString('latin1', 0, prefix.length) === prefix;
}

/** Whether EXIF data says that its image is stored on its side. Damaged data says nothing. */
export function isOnItsSide(exif: Buffer | undefined): boolean {
  if (!exif) return false;
  const { short, long, entries } = openTiff(
    hasExifPrefix(exif) ? exif.subarray(prefix.length) : exif,
  );
  const entry = entries(long(4)).find((at) => short(at) === tags.orientation);
  return entry !== undefined && [5, 6, 7, 8].includes(short(entry + 8));
}

/** Empties each GPS directory of EXIF data in place, with the values that it points at. */
export function eraseGps(bytes: Buffer): void {
  const { short, long, entries } = openTiff(bytes);
  const clear = (start: number, length: number): unknown =>
    start < bytes.length && bytes.fill(0, start, Math.min(bytes.length, start + length));

  function erase(directory: number): void {
    const all = entries(directory);
    if (all.every((at) => short(at) === tags.gpsVersion)) return;
    // A real GPS tag is below 32, and its value small. Anything else is no GPS directory.
    if (all.every((at) => short(at) > 31)) return;
    for (const at of all) {
      const size = (typeSizes[short(at + 2)] ?? 0) * long(at + 4);
      if (size > 4 && size < 1024 && long(at + 8) >= 8) clear(long(at + 8), size);
    }
    clear(directory, 2 + all.length * entrySize);
  }

  for (let directory = long(4), count = 0; directory >= 8 && count < maxDirectories; count++) {
    const all = entries(directory);
    for (const at of all) if (short(at) === tags.gps && long(at + 4) === 1) erase(long(at + 8));
    directory = long(directory + 2 + all.length * entrySize);
  }
}
