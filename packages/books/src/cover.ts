import { readFile } from 'node:fs/promises';
import { ProblemError } from '@stampwork/problems';
import { h } from 'hastscript';
import type { BookContext, Section } from './sections.js';

/** The page that shows a book's cover, if it has one, and the path of the image in the book. */
export async function makeCover({
  book,
  images,
  translate,
}: BookContext): Promise<(Section & { image: string }) | undefined> {
  if (!book.cover) return undefined;
  const image = await images.add(await readFile(book.cover.path));
  if ('problem' in image) {
    const message = `The image \`${book.cover.file}\` cannot be the cover. ${image.problem}`;
    throw new ProblemError(message, { rule: 'book-cover' });
  }
  const img = h('img', { src: image.path, alt: book.title, role: 'doc-cover' });
  const element = h('section#cover.cover', img);
  return { id: 'cover', title: translate('Cover'), depth: 0, element, image: image.path };
}
