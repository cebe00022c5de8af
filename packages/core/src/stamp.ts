import { outputPathOf, type Route } from '@stampwork/archive';
import type { Output } from '@stampwork/output';
import { isHtmlRoute } from '@stampwork/pages';
import type { Session } from './session.js';
import type { Site } from './site.js';

/** What a route holds: its bytes, or the file to copy. */
export type Made = { content: string | Uint8Array } | { source: string };

export async function make(route: Route, { pages, filter }: Site): Promise<Made> {
  if (route.type === 'copy') return { source: route.source.path };
  const content = pages.print(route);
  return { content: filter && isHtmlRoute(route) ? await filter(String(content), route) : content };
}

/** Makes every file of the site, and hands it to `output` if there is one. */
export async function stampSite(
  site: Site,
  output: Output | undefined,
  { options, profiler }: Session,
): Promise<void> {
  const { plan, settings } = site.archive;
  const routes = plan.routes.filter(
    (route) => route.type !== 'alias' || !route.entry || settings.redirects.includes('html'),
  );
  const put = (url: string, made: Made): void | Promise<void> =>
    'source' in made
      ? output?.copy(outputPathOf(url), made.source)
      : output?.write(outputPathOf(url), made.content);

  for (const [index, route] of routes.entries()) {
    const start = performance.now();
    const made = await make(route, site);
    if (options.profile) {
      profiler.add(
        'templates',
        isHtmlRoute(route) ? site.pages.templateOf(route) : `(${route.type})`,
        performance.now() - start,
      );
    }
    await put(route.url, made);
    options.onProgress?.({ stage: 'stamp', done: index + 1, total: routes.length });
  }
  for await (const { url, variant } of output ? site.pages.variants() : []) {
    await put(url, 'file' in variant ? { source: variant.file } : { content: variant });
  }
}
