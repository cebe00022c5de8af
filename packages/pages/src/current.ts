import { ancestorsOf, type Entry } from '@stampwork/content';
import type { LanguageSite, List } from '@stampwork/routes';
import type { HtmlRoute } from './types.js';

/** The `aria-current` of a link in a `<nav>`: to the page itself, or to a section that holds it. */
export function currentOf(
  href: string,
  route: HtmlRoute,
  { home, language }: LanguageSite,
): string | undefined {
  if (href === route.url) return 'page';
  // Everything is below the home page.
  if (href === '/' || href === home.url || href === `${language.prefix}/`) return undefined;
  if (route.type === 'page') {
    // A list's first page is not the section of its second.
    if (href === route.urls[0]) return undefined;
    if (ancestorsOf<Entry | List>(route.subject).some(({ url }) => url === href)) return 'true';
  }
  return href.endsWith('/') && route.url.startsWith(href) ? 'true' : undefined;
}
