import type { Export, Reader } from '../model.js';
import { readPart } from '../read-part.js';

/** The files that declare the namespace of WordPress's exports. A large site has several. */
function exportFiles({ folder, names }: Export): string[] {
  return names.filter((name) => {
    if ((names.length > 1 && !/\.(?:xml|wxr)$/i.test(name)) || !folder.isFile(name)) return false;
    // Without the NULs, UTF-16 reads as ASCII.
    const start = readPart(folder.locate(name), 0, 16_384).toString('latin1').replaceAll('\0', '');
    return /xmlns:wp=["']https?:\/\/wordpress\.org\/export\//.test(start);
  });
}

export const wordpress: Reader<Export> = {
  detect: (source) => exportFiles(source).length > 0,
  async read(source, options) {
    const { readWordPress } = await import('./read.js');
    return readWordPress({ ...source, names: exportFiles(source) }, options);
  },
};
