import type { Output } from '@stampwork/output';
import { outputPathOf } from '@stampwork/urls';
import { type Pictures, variantUrl } from './pictures.js';
import type { PageFacts } from './stamp-routes.js';
import type { OnProgress } from './types.js';

/** Hands the output the WebP copies that pages show. Those that the cache has lost are made again. */
export async function writeVariants(
  pages: Iterable<PageFacts>,
  pictures: Pictures,
  output: Output | undefined,
  onProgress?: OnProgress,
): Promise<void> {
  if (!output) return;
  const urls = new Set([...pages].flatMap((page) => page.pictures));
  const shown = [...urls].flatMap((url) => pictures.find(url) ?? []);
  await pictures.withProgress(Promise.all(shown.map(pictures.encode)), onProgress);
  for (const { url, variants } of shown) {
    for (const { width, payload } of Array.isArray(variants) ? variants : []) {
      await output.put(outputPathOf(variantUrl(url, width)), payload);
    }
  }
}
