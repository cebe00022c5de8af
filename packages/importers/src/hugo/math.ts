import { tableOf } from '../markdown/site/values.js';
import { isOn } from './config.js';
import type { HugoPage } from './pages.js';
import type { HugoSite } from './site.js';

const mathKeys = /^(?:enable_?)?(?:math|katex|mathjax|latex)$/i;

/** Whether a script turned TeX into formulas, as far as the settings, pages and layouts show. */
export function hasMath(pages: readonly HugoPage[], site: HugoSite): boolean {
  const asks = (table: unknown): boolean =>
    Object.entries(tableOf(table)).some(
      ([key, value]) => mathKeys.test(key) && isOn(tableOf(value).enable ?? value),
    );
  if (asks(site.values.params) || pages.some(({ fields }) => asks(fields))) return true;
  if (!pages.some(({ document }) => /\$\$|\\\\\(/.test(document.body))) return false;
  const layouts = site.filesOf('layouts');
  return (
    site.missingThemes.length > 0 ||
    layouts.some(({ from }) => /katex|mathjax/i.test(String(site.source.bytes(from))))
  );
}
