import type { Export, Reader } from '../model.js';
import { readPart } from '../read-part.js';

/** The table of an export's posts. Their bodies are in `posts/` beside it. */
function findTable({ folder, names }: Export): string | undefined {
  return names.find((name) => {
    if (!/(?:^|\/)posts\.csv$/.test(name) || !folder.isFile(name)) return false;
    return readPart(folder.locate(name), 0, 1024)
      .toString()
      .replaceAll('\0', '')
      .toLowerCase()
      .includes('post_id');
  });
}

export const substack: Reader<Export> = {
  detect: (source) => findTable(source) !== undefined,
  async read(source, options) {
    const { readSubstack } = await import('./read.js');
    return readSubstack(source, findTable(source), options);
  },
};
