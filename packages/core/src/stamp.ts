import type { Output } from '@stampwork/output';
import { isHtmlRoute, type Read } from '@stampwork/pages';
import type { Problem } from '@stampwork/problems';
import type { Route } from '@stampwork/routes';
import { outputPathOf } from '@stampwork/urls';
import type { Session } from './session.js';
import type { Site } from './site.js';

/** What a route holds: its bytes, or the file to copy. */
export type Made = { content: string | Uint8Array } | { source: string };

export async function make(
  route: Route,
  { pages, filter, withHtml }: Site,
  reads?: Set<Read>,
): Promise<Made> {
  if (route.type === 'copy') return { source: route.source.path };
  if (route.type === 'bytes') return { content: route.content };
  const content = await withHtml(() => pages.print(route, reads));
  return { content: filter && isHtmlRoute(route) ? await filter(content, route) : content };
}

/** Makes each file that `output` does not hold already, and hands it over. */
export async function stampSite(
  site: Site,
  output: Output | undefined,
  { options, profiler, cache }: Session,
  problems: readonly Problem[],
): Promise<void> {
  const { archive, pages } = site;
  const hasAliasPages = archive.settings.redirects.includes('html');
  const routes = archive.plan.routes.filter(
    (route) => route.type !== 'alias' || !route.entry || hasAliasPages,
  );
  // What each route read last time. A wrong answer does no harm, as the version names its reads.
  const lastReads = output && cache.store<Read[]>('reads');

  function put(url: string, made: Made, version?: string): void | Promise<void> {
    const path = outputPathOf(url);
    return 'source' in made
      ? output?.copy(path, made.source)
      : output?.write(path, made.content, version);
  }

  function isKept(route: Route): boolean {
    const reads = lastReads?.get(route.url) ?? [];
    if (!output?.keep(outputPathOf(route.url), pages.versionOf(route, reads))) return false;
    pages.keep(reads);
    return true;
  }

  async function stamp(route: Route, isPrinted: boolean): Promise<void> {
    const [start, known, reads] = [performance.now(), problems.length, new Set<Read>()];
    const made = await make(route, site, reads);
    if (options.profile) {
      const name = isHtmlRoute(route) ? pages.templateOf(route) : `(${route.type})`;
      profiler.add('templates', name, performance.now() - start);
    }
    // A page that had something to report is made again next time, so that it reports it again.
    const isReusable = output && isPrinted && problems.length === known;
    if (isReusable && (reads.size > 0 || lastReads?.get(route.url))) {
      lastReads?.set(route.url, [...reads]);
    }
    await put(route.url, made, isReusable ? pages.versionOf(route, reads) : undefined);
  }

  for (const [index, route] of routes.entries()) {
    const isPrinted = route.type !== 'copy' && route.type !== 'bytes';
    if (!isPrinted || !isKept(route)) await stamp(route, isPrinted);
    options.onProgress?.({ stage: 'stamp', done: index + 1, total: routes.length });
  }
  if (!output) return;
  for await (const { url, variant } of pages.variants()) {
    await put(url, 'file' in variant ? { source: variant.file } : { content: variant });
  }
}
