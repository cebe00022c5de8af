/** The image that other sites show with a link to a page. */

import type { Entry } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import { hasScheme, resolveAgainst } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import type { FieldContext } from './context.js';
import { thumbnailOf } from './entry.js';

/** The URL of an image that `site.json` names. A relative one starts at the site's root. */
export function siteImageUrl(typed: string, { linker }: Pick<FieldContext, 'linker'>): string {
  return hasScheme.test(typed) ? typed : linker.withoutBase(resolveAgainst(typed, '/'));
}

/** A page's thumbnail; else its `image` key, as other tools call it; else the site's image. */
export function socialImageOf(entry: Entry | undefined, context: FieldContext): string | undefined {
  const own = entry?.fields.get('image')?.value;
  const isUsable = typeof own === 'string' && /^(?:https?:\/)?\/[^/]/.test(own);
  const typed = isUsable ? own : context.archive.settings.image;
  return (entry && thumbnailOf(entry, context)) || (typed && siteImageUrl(typed, context));
}

/** Reports an `image` setting that names no file of the site. */
export function checkSiteImage(context: FieldContext, problems: Problem[]): void {
  const { image, placeOf } = context.archive.settings;
  const problem = image && missingImage(image, context);
  if (problem) problems.push({ ...problem, ...placeOf('image') });
}

/** The problem of an image in `site.json` that is not published. */
export function missingImage(typed: string, context: FieldContext): Problem | undefined {
  const [url] = splitUrl(siteImageUrl(typed, context));
  if (hasScheme.test(url) || context.linker.find(url)?.type === 'copy') return undefined;
  const message = `\`${typed}\` leads nowhere. Put the image in \`site/assets/\`, and write \`/assets/NAME\`.`;
  return { severity: 'warning', rule: 'broken-link', message };
}
