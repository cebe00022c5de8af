import picomatch from 'picomatch';
import type { Fields } from '../markdown/document.js';
import { type Table, tableOf, textOf } from '../markdown/site/values.js';

/** What a rule's target is matched against. */
export interface Target {
  /** Such as `/posts/tea`. */
  path: string;
  kind: 'home' | 'section' | 'page' | 'taxonomy' | 'term';
  lang: string;
}

/** The fields that these `cascade` values, nearest first, hand to a page. */
export function cascadedFields(cascades: readonly unknown[], page: Target): Fields {
  const rules = cascades.flatMap((cascade) => cascade ?? []).map(tableOf);
  const handed = rules
    .filter((rule) => isTargeted(tableOf(rule.target ?? rule._target), page))
    .flatMap(({ target, _target, params, ...rest }) =>
      Object.entries({ ...tableOf(params), ...rest }),
    );
  return Object.fromEntries(
    handed.reverse().map(([key, value]) => [key.toLowerCase(), value]),
  ) as Fields;
}

export function isTargeted(target: Table, page: Target): boolean {
  return Object.entries({ ...page, environment: 'production' }).every(([key, value]) => {
    const glob = textOf(target[key]);
    // In Hugo `/posts/**` is only what lies below `/posts`, and `**` crosses folders anywhere.
    const crossing = glob?.replace(/\*\*/g, '{*,*/**/*}');
    return !crossing || picomatch.isMatch(value, crossing, { nocase: true, dot: true });
  });
}
