/** What an old theme added to a site, as far as its templates and the settings tell. */

import type { Problem } from '@stampwork/problems';
import type { SourceFolder } from '../../source-folder.js';
import type { FoundFile } from './other-files.js';
import { isTable, type Table } from './values.js';

/** Popular themes that show a post's `description` below its title. */
export const themesWithSubtitles = /papermod|theme-stack|chirpy/i;

/** The templates of a single page, and their parts. */
const pageTemplate =
  /(?:^|\/)(?:single|page|post|article)(?:\.html$|\/(?!.*(?:list|summary|meta|seo|search|archive)))/;
/** A description as the content of an element, in a template of Hugo or Zola. */
const shownDescription =
  />\s*\{\{-?\s*(?:page|\.Params)?\.description\b|\{\{-?\s*with\s+(?:\.Params)?\.description\s*-?\}\}\s*<(?!meta)/i;

/** Whether a page showed its `description`. `missingThemes` names those whose templates are not in the source. */
export function showsDescription(
  source: SourceFolder,
  templates: readonly FoundFile[],
  missingThemes: readonly string[],
): boolean {
  const own = templates.filter(({ path }) => pageTemplate.test(path));
  return (
    missingThemes.some((name) => themesWithSubtitles.test(name)) ||
    own.some(({ from }) => shownDescription.test(source.bytes(from).toString()))
  );
}

/** The kinds of service whose scripts themes add, the keys of their settings, and where a script goes now. */
const services = [
  {
    name: 'analytics',
    key: /analytics|plausible|umami|fathom|goatcounter|matomo|piwik|^(?:gtag|gtm|ga_track_id|ba_track_id)$/i,
    partial: 'head',
  },
  {
    name: 'comments',
    key: /disqus|giscus|utterances|gitalk|valine|waline|twikoo|commento|remark42|cusdis|^isso/i,
    partial: 'article-end',
  },
];

/** Reports the analytics and comments that the settings turned on, since no script of the old theme is kept. */
export function describeServices(values: Table, file: string | undefined): Problem[] {
  return services.flatMap(({ name, key, partial }): Problem[] => {
    const keys = keysInUse(values, key).map((path) => `\`${path}\``);
    const message = `The new site has no ${name}, which the old one had from ${keys.join(' and ')}. To keep them, put the service's script in \`site/partials/custom/${partial}.html\`.`;
    return keys[0] ? [{ severity: 'warning', rule: 'import-setting', file, message }] : [];
  });
}

/** The dotted paths of the keys that match, and that name an account. */
function keysInUse(table: Table, pattern: RegExp): string[] {
  if (isOff(table)) return [];
  return Object.entries(table).flatMap(([key, value]) => {
    if (pattern.test(key) && namesAccount(value)) return key;
    return isTable(value) ? keysInUse(value, pattern).map((path) => `${key}.${path}`) : [];
  });
}

/** Themes come with the settings of many services, in which only the account is empty. */
function namesAccount(value: unknown): boolean {
  if (!isTable(value)) return typeof value === 'string' && !/^(?:false|\s*)$/.test(value);
  const accountKey = /id$|name$|^repo$|domain|code|token|site|url$|server/i;
  return (
    !isOff(value) &&
    Object.entries(value).some(
      ([key, one]) => (isTable(one) || accountKey.test(key)) && namesAccount(one),
    )
  );
}

function isOff({ enable, enabled, disable }: Table): boolean {
  return enable === false || enabled === false || disable === true;
}
