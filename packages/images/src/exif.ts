const prefix = 'Exif\0\0';
const orientationTag = 0x112;
const entrySize = 12;

export function hasExifPrefix(data: Buffer): boolean {
  return data.toString('latin1', 0, prefix.length) === prefix;
}

/** Whether EXIF data says that its image is stored on its side. Damaged data says nothing. */
export function isOnItsSide(exif: Buffer | undefined): boolean {
  const tiff = exif && hasExifPrefix(exif) ? exif.subarray(prefix.length) : exif;
  if (!tiff || tiff.length < 8) return false;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const little = tiff.toString('latin1', 0, 2) === 'II';

  const directory = view.getUint32(4, little);
  if (directory + 2 > tiff.length) return false;
  const end = Math.min(tiff.length, directory + 2 + view.getUint16(directory, little) * entrySize);
  for (let at = directory + 2; at + entrySize <= end; at += entrySize) {
    if (view.getUint16(at, little) !== orientationTag) continue;
    return [5, 6, 7, 8].includes(view.getUint16(at + 8, little));
  }
  return false;
}
