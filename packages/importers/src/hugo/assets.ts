/** Files in `assets/`, which Hugo published only when a template or a render hook asked for them. */

import { replaceOutsideCode } from '../markdown/parse.js';
import type { FoundFile } from '../markdown/site/other-files.js';
import type { HugoPage } from './pages.js';
import type { HugoSite } from './site.js';

const media = /\.(?:avif|gif|jpe?g|m4a|mp[34]|ogg|pdf|png|svg|webm|webp)$/i;

/** The images and other media in `assets/` that a published page names. */
export function namedAssets(pages: readonly HugoPage[], site: HugoSite): FoundFile[] {
  const texts = pages.flatMap(({ withheld, document }) =>
    withheld ? [] : document.head + document.body,
  );
  const names = new Set(
    texts.flatMap((text) => text.match(/(?<=[\s("'=]\/?)[^\s()"'=/][^\s()"']*\.\w+/g) ?? []),
  );
  return site.filesOf('assets').filter(({ path }) => media.test(path) && names.has(path));
}

/** Starts a link such as `images/tea.png` at the site's root, if it names one of these paths. */
export function linkFromRoot(body: string, paths: ReadonlySet<string>): string {
  if (paths.size === 0) return body;
  return replaceOutsideCode(body, /(?<=\]\()[^\s()/][^\s()]*/g, ([path]) =>
    paths.has(path) ? `/${path}` : path,
  );
}
