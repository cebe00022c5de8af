/** The settings' `books`, for a build and for the preview. Their code is loaded only for them. */

import type { RenderOptions } from '@stampwork/markdown';
import type { Output } from '@stampwork/output';
import type { Answer, PageRenderer } from '@stampwork/pages';
import type { Problem } from '@stampwork/problems';

export async function writeBooks(
  pages: PageRenderer,
  output: Output | undefined,
  problems: Problem[],
): Promise<void> {
  if (Object.keys(pages.context.archive.settings.books).length === 0) return;
  await (await import('@stampwork/books')).publishBooks(pages, output, problems);
}

/** The book at a URL, if there is one. */
export async function previewBook(
  url: string,
  pages: PageRenderer,
  sourceOf: RenderOptions['sourceOf'],
): Promise<Answer | undefined> {
  const route = pages.context.archive.plan.find(url);
  if (route?.type !== 'book') return undefined;
  return (await import('@stampwork/books')).answerBook(route, pages, sourceOf);
}
