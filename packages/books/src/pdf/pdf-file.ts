/** Reads and changes the little of a PDF that a book needs. Chromium leaves its objects as text. */

export interface Pages {
  count: number;
  /** The page on which each id that is linked to stands, from 1. */
  byId: Record<string, number>;
}

export function readPages(pdf: Buffer): Pages {
  const objectAt = indexObjects(pdf);
  const follow = (text: string, key: string): string =>
    objectAt(new RegExp(`/${key} (\\d+) 0 R`).exec(text)?.[1]);

  function pagesBelow(reference: string): string[] {
    const kids = /\/Kids \[([^\]]*)\]/.exec(objectAt(reference))?.[1];
    return kids ? (kids.match(/\d+(?= 0 R)/g) ?? []).flatMap(pagesBelow) : [reference];
  }

  const catalog = follow(pdf.toString('latin1', pdf.lastIndexOf('trailer')), 'Root');
  const pages = pagesBelow(/\/Pages (\d+) 0 R/.exec(catalog)?.[1] ?? '');
  const numbers = new Map(pages.map((reference, index) => [reference, index + 1]));
  const destinations = follow(catalog, 'Dests').matchAll(/\/([\w-]+) \[(\d+) 0 R/g);
  const found = [...destinations].map(([, id, page = '']) => [id, numbers.get(page)]);
  return { count: pages.length, byId: Object.fromEntries(found) };
}

/** Gives the text of an object by its number, going by the table at the end of the file. */
function indexObjects(pdf: Buffer): (reference: string | undefined) => string {
  const start = Number(/\d+/.exec(pdf.toString('latin1', pdf.lastIndexOf('startxref')))?.[0]);
  const offsets = pdf.toString('latin1', start).match(/^\d{10}/gm) ?? [];
  return (reference) => {
    const offset = Number(offsets[Number(reference)]);
    return offset ? pdf.toString('latin1', offset, pdf.indexOf('endobj', offset)) : '';
  };
}

/** Writes the book's own time over that of the printing, so that the same input gives the same file. */
export function setTimestamp(pdf: Buffer, timestamp: string): void {
  const head = pdf.toString('latin1', 0, pdf.indexOf('endobj'));
  const digits = timestamp.replace(/\D/g, '');
  pdf.write(head.replace(/(?<=Date \(D:)\d{14}/g, digits), 'latin1');
}
