/** Makes single routes on demand, for the preview and for a build's `read`. */

import { readFile } from 'node:fs/promises';
import { once } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import { completePlan, entryOf, type Plan, type Route } from '@stampwork/routes';
import { checkPage } from './check.js';
import { isHtmlRoute, isPrintedRoute, type PageRenderer } from './page-renderer.js';
import { parseVariantUrl } from './pictures.js';
import { problemsIn } from './reads.js';
import type { RouteContent } from './types.js';

export interface Answer {
  /** The URL of the route that answers, which may differ from what was asked for. */
  url: string;
  isFound: boolean;
  content: RouteContent | undefined;
  entry?: Entry;
  problems: Problem[];
}

/** What is at a URL, with the problems of that page. `extra` are routes beside the site's own. */
export async function answerUrl(
  url: string,
  renderer: PageRenderer,
  extra: readonly Route[],
): Promise<Answer | undefined> {
  const { context } = renderer;
  const route = extra.find((one) => one.url === url) ?? context.links.find(url);
  const problems: Problem[] = [];
  const content = route
    ? await contentOf(route, renderer, problems)
    : await variantAt(url, renderer);
  if (!content) return undefined;
  if (route) {
    const plan = once(() => completePlan(context, extra, []));
    checkPage(
      route,
      renderer,
      { plan, factsOf: (one) => (isHtmlRoute(one) ? renderer.draft(one) : undefined) },
      problems,
    );
  }
  return {
    url: route?.url ?? url,
    isFound: true,
    content,
    entry: route && entryOf(route),
    problems,
  };
}

export async function notFound(
  renderer: PageRenderer | undefined,
  problems: Problem[],
): Promise<Answer> {
  const url = '/404.html';
  const route = renderer?.context.archive.plan.find(url);
  return {
    url,
    isFound: false,
    content: renderer && route && (await contentOf(route, renderer, [])),
    problems,
  };
}

/** The text at a URL of a plan. */
export async function readUrl(
  url: string,
  plan: Plan,
  renderer: PageRenderer,
): Promise<string | undefined> {
  const route = plan.find(url);
  const found = route && (await contentOf(route, renderer, []));
  return (
    found &&
    ('source' in found ? readFile(found.source, 'utf8') : Buffer.from(found.content).toString())
  );
}

async function contentOf(
  route: Route,
  renderer: PageRenderer,
  problems: Problem[],
): Promise<RouteContent | undefined> {
  if (route.type === 'bytes') return { content: route.content };
  if (route.type === 'copy') return renderer.copy(route).content?.();
  if (!isPrintedRoute(route)) return undefined;
  const draft = renderer.draft(route);
  const printed = await draft.print();
  problems.push(...problemsIn(draft.notes), ...printed.problems);
  return { content: printed.text };
}

/** The WebP copy of an image, if this is the URL of one. */
async function variantAt(
  url: string,
  { pictures }: PageRenderer,
): Promise<RouteContent | undefined> {
  const { original = '', width } = parseVariantUrl(url) ?? {};
  const picture = pictures.find(original);
  const variants = picture && (await pictures.encode(picture));
  return Array.isArray(variants) ? variants.find((one) => one.width === width)?.payload : undefined;
}
