import { outputPathOf } from '@stampwork/urls';
import type { PageRenderer } from './page-renderer.js';
import { variantUrl } from './pictures.js';
import type { StampedRoutes, StampOptions } from './stamp-routes.js';

/** Hands the output the WebP copies that pages show. Those that the cache has lost are made again. */
export async function writeVariants(
  { pages }: StampedRoutes,
  { pictures }: PageRenderer,
  { output, onProgress }: StampOptions,
): Promise<void> {
  if (!output) return;
  const urls = new Set([...pages.values()].flatMap((page) => page.pictures));
  const shown = [...urls].flatMap((url) => pictures.find(url) ?? []);
  await pictures.withProgress(Promise.all(shown.map(pictures.encode)), onProgress);
  for (const { url, variants } of shown) {
    for (const { width, payload } of Array.isArray(variants) ? variants : []) {
      await output.put(outputPathOf(variantUrl(url, width)), payload);
    }
  }
}
