import { describeServices } from '../markdown/site/theme.js';
import { isTable, type Table, tableOf, textOf } from '../markdown/site/values.js';
import type { MenuItem, OldSite } from '../model.js';
import type { Links } from './links.js';
import type { ZolaPage } from './pages.js';
import type { ZolaSite } from './site.js';

/** The settings that name the site, its languages and its Markdown, and its menu. */
export function readSettings(
  pages: readonly ZolaPage[],
  links: Links,
  site: ZolaSite,
): Partial<OldSite> {
  const { languages, missingTheme, file } = site;
  const [{ code, values }] = languages;
  const [extra, markdown] = [tableOf(values.extra), tableOf(values.markdown)];
  const author = values.author ?? extra.author;
  const ofLanguages = languages.map((one) => [
    one.code,
    one.prefix
      ? { siteName: textOf(one.values.title), siteDescription: textOf(one.values.description) }
      : {},
  ]);
  const message = `The theme \`${missingTheme}\` is not in the source, so its shortcodes and static files are not imported. If pages use them, run \`git submodule update --init\` there, and import again.`;
  return {
    settings: {
      siteName: textOf(values.title),
      siteUrl: /^https?:\/\/[^/]/i.test(site.baseUrl ?? '') ? site.baseUrl : undefined,
      siteDescription: textOf(values.description),
      author: textOf(author) ?? textOf(tableOf(author).name),
      language: code,
      languages: languages.length > 1 ? Object.fromEntries(ofLanguages) : undefined,
      search: values.build_search_index === true || undefined,
      markdown: {
        math: hasMath(pages, site) ? undefined : false,
        wikiLinks: false,
        smartQuotes: markdown.smart_punctuation === true || undefined,
        emoji: markdown.render_emoji === true || undefined,
      },
    },
    menus: [
      { items: menuOf(/^(?!.*footer).*(?:menu|nav)/i, extra, links) },
      { name: 'footer', items: menuOf(/footer/i, extra, links) },
    ],
    problems: [
      ...(missingTheme
        ? [{ severity: 'warning', rule: 'import-source', file, message } as const]
        : []),
      ...describeServices(values, file),
    ],
  };
}

/** Whether the site or a page has a switch for a script that turns TeX into formulas. */
export function hasMath(pages: readonly ZolaPage[], { values }: ZolaSite): boolean {
  return [values, ...pages.map(({ fields }) => fields)]
    .flatMap(({ extra }) => Object.entries(tableOf(extra)))
    .some(([key, value]) => value && /katex|math|latex/i.test(key));
}

/** Zola has no menus, but themes take one from a list in `[extra]` that is named as such. */
function menuOf(named: RegExp, extra: Table, links: Links): MenuItem[] {
  const [, list = []] =
    Object.entries(extra).find(
      ([key, value]) => named.test(key) && Array.isArray(value) && value.every(isTable),
    ) ?? [];
  return (list as Table[]).flatMap(({ name, title: typedTitle, url: typedUrl, path }) => {
    const title = textOf(name ?? typedTitle);
    const typed = textOf(typedUrl ?? path)?.replace(/^\$BASE_URL\/?/, '/');
    if (!title || !typed) return [];
    return {
      title,
      url: links.find(typed)?.url ?? (/^(?:[a-z]+:|\/)/i.test(typed) ? typed : `/${typed}`),
    };
  });
}
