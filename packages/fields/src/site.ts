/** The fields under `site`. */

import type { Problem } from '@stampwork/problems';
import type { LanguageSite, List } from '@stampwork/routes';
import { isRelative } from '@stampwork/settings';
import { type FieldContext, toField } from './context.js';
import { missingImage } from './files.js';
import { flattenMenu, readMenu } from './menu.js';

/** A menu is on every page, so the one that Stampwork makes may not grow with the site. */
const menuSize = 8;

/** Gives the fields of a language as one object, which records each that is read. */
export function siteFields(context: FieldContext, problems: Problem[]): Record<string, unknown> {
  const { site, languageSite } = context;
  const values = site.recorder.withLog(undefined, () => valuesOf(context, problems));
  // `data` cannot change unless the site's own version does, and each count is a read of its own.
  const read = site.recorder.define(`site.${languageSite.language.code}`, (name) =>
    JSON.stringify([name !== 'data' && name !== 'counts' && values[name]], (_, value) =>
      value?.language ? site.idOf(value) : value,
    ),
  );
  const fields = {};
  for (const name of Object.keys(values)) {
    Object.defineProperty(fields, name, {
      enumerable: true,
      get() {
        read(name);
        return values[name];
      },
    });
  }
  return fields;
}

function valuesOf(context: FieldContext, problems: Problem[]): Record<string, unknown> {
  const { site, languageSite, wording } = context;
  const { settings } = site;
  const { language, home, feeds, top, data } = languageSite;
  const lists = mainLists(languageSite);
  const urlOf = (list: List | undefined): string | undefined =>
    list && lists.includes(list) ? list.url : undefined;
  const searchUrl = settings.search ? `${language.prefix}/search/` : undefined;

  const missing = settings.image && missingImage(settings.image, site);
  if (missing) problems.push({ ...missing, ...settings.placeOf('image') });

  const menuFile = data.get('menu');
  const ownMenu = menuFile && readMenu(menuFile, context, problems);
  const menu = ownMenu ?? top.slice(0, menuSize);
  const links = ownMenu ? flattenMenu(ownMenu) : menu;
  const linked = new Set([home, ...links].map(({ url }) => url));
  const search = { title: wording.translate('Search'), url: searchUrl };
  const more = [...(ownMenu ? [] : lists), search].filter(({ url }) => url && !linked.has(url));

  const translatedData = [...data]
    .filter(([name, file]) => name !== file.name)
    .map(([name, { value }]) => [name, value]);

  return {
    siteName: language.siteName,
    siteDescription: language.siteDescription,
    siteUrl: `${settings.siteUrl}/`,
    author: settings.author,
    showThumbnails: settings.showThumbnails,
    language: language.code,
    direction: language.direction,
    homeUrl: home.url ?? `${language.prefix}/`,
    archiveUrl: urlOf(languageSite.archive),
    tagsUrl: urlOf(languageSite.taxonomies.get('tags')),
    seriesUrl: urlOf(languageSite.taxonomies.get('series')),
    searchUrl,
    feedUrl: (feeds.main[0] ?? feeds.ofQueries[0])?.url,
    children: top,
    menu,
    navigation: [...links, ...more],
    counts: toField(countsOf(context)),
    data: toField({
      ...site.unrecorded.index.data.values,
      ...Object.fromEntries(translatedData),
    }),
  };
}

/** How many results each query has that does not depend on the page. Each runs only if it is read. */
function countsOf({ site, languageSite: { language } }: FieldContext): object {
  const { recorder, settings } = site;
  // Only the number is recorded, so a page stays as it is when other results take the place of these.
  const countOf = (name: string): number =>
    recorder.withLog(undefined, () => site.query(name, language).length);
  const read = recorder.define(`counts.${language.code}`, (name) => String(countOf(name)));
  const counts = {};
  for (const [name, query] of settings.queries) {
    if (isRelative(query)) continue;
    Object.defineProperty(counts, name, {
      enumerable: true,
      get() {
        read(name);
        return countOf(name);
      },
    });
  }
  return counts;
}

/** The lists that a header links to: titled `lists`, the archive and the taxonomies, unless empty. */
function mainLists({ queryLists, archive, taxonomies }: LanguageSite): List[] {
  const own = [...taxonomies.values()].filter(({ taxonomy }) => !taxonomy.isBuiltIn);
  const builtIn = ['series', 'tags'].flatMap((name) => taxonomies.get(name) ?? []);
  return [
    ...queryLists.filter(({ selection }) => selection.title && selection.items.length > 0),
    ...(archive.entries.length > 0 ? [archive] : []),
    ...[...own, ...builtIn].filter(({ children }) => children.length > 0),
  ];
}
