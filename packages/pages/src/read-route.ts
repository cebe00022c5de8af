import type { Problem } from '@stampwork/problems';
import type { Route } from '@stampwork/routes';
import type { PageRenderer } from './page-renderer.js';
import { parseVariantUrl } from './pictures.js';
import { problemsIn } from './reads.js';
import type { RouteContent } from './types.js';

/** Makes one route now, for the preview and for `read`. */
export async function readRoute(
  route: Route,
  renderer: PageRenderer,
): Promise<{ content: RouteContent | undefined; problems: Problem[] }> {
  if (route.type === 'placeholder') return { content: undefined, problems: [] };
  if (route.type === 'bytes') return { content: { content: route.content }, problems: [] };
  if (route.type === 'copy') return { content: renderer.copy(route).content(), problems: [] };
  const draft = renderer.draft(route);
  const { text, problems } = await draft.print();
  return { content: { content: text }, problems: [...problemsIn(draft.notes), ...problems] };
}

/** The WebP copy of an image at this URL, if it is the URL of one. */
export async function readVariant(
  url: string,
  { pictures }: PageRenderer,
): Promise<RouteContent | undefined> {
  const { original = '', width } = parseVariantUrl(url) ?? {};
  const picture = pictures.find(original);
  const variants = picture && (await pictures.encode(picture));
  return Array.isArray(variants) ? variants.find((one) => one.width === width)?.payload : undefined;
}
