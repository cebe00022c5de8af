/** The fields under `site`. */

import { type Archive, fieldOf, isRootPath, type LanguageSite } from '@stampwork/routes';
import { createWording, type Wording } from '../wording.js';
import { toField } from './context.js';

/** A menu is on every page, so the one that Stampwork makes may not grow with the site. */
const menuSize = 8;

interface MenuItem {
  title: string;
  url?: string;
  children?: MenuItem[];
}

export function siteFields(archive: Archive, languageSite: LanguageSite): Record<string, unknown> {
  const { settings } = archive;
  const { language, home, feeds, top, taxonomies, data } = languageSite;
  const wording = createWording(language);
  const indexes = [...taxonomies.values()].filter(({ children }) => children.length > 0);
  const indexOf = (name: string) => indexes.find(({ taxonomy }) => taxonomy.name === name);
  const archiveUrl = languageSite.archive.entries.length > 0 ? languageSite.archive.url : undefined;
  const searchUrl = settings.search ? `${language.prefix}/search/` : undefined;

  const translated = [...data].flatMap(([name, file]) =>
    name === file.name ? [] : [[name, file.value]],
  );
  const menuFile = data.get('menu');
  const menu = menuFile
    ? menuFrom(
        menuFile.rows.map(({ value }) => value),
        archive,
        languageSite,
        wording,
      )
    : top.slice(0, menuSize);
  const lists = [
    ...languageSite.queryLists.filter(({ selection }) => selection.title),
    archiveUrl ? languageSite.archive : undefined,
    ...indexes.filter(({ taxonomy }) => !taxonomy.isBuiltIn),
    indexOf('series'),
    indexOf('tags'),
  ];
  const search = { title: wording.translate('Search'), url: searchUrl };
  const inMenu = new Set([home, ...menu].map(({ url }) => url));

  return {
    siteName: language.siteName,
    siteDescription: language.siteDescription,
    siteUrl: `${settings.siteUrl}/`,
    author: settings.author,
    language: language.code,
    direction: language.direction,
    homeUrl: home.url ?? `${language.prefix}/`,
    archiveUrl,
    tagsUrl: indexOf('tags')?.url,
    seriesUrl: indexOf('series')?.url,
    searchUrl,
    feedUrl: (feeds.main[0] ?? feeds.ofQueries[0])?.url,
    children: top,
    menu,
    moreMenu: [...(menuFile ? [] : lists), search].filter(
      (item) => item?.url && !inMenu.has(item.url),
    ),
    data: toField({ ...archive.data.values, ...Object.fromEntries(translated) }),
  };
}

/** The rows of the menu file, with their titles and URLs in the page's language. */
function menuFrom(
  rows: unknown,
  archive: Archive,
  languageSite: LanguageSite,
  wording: Wording,
): MenuItem[] {
  const { prefix } = languageSite.language;
  return (Array.isArray(rows) ? rows : []).map((row) => {
    const url = String(fieldOf(row, 'url') ?? '');
    const isTranslated = prefix && isRootPath(url) && archive.plan.find(prefix + url);
    return {
      title: wording.translate(String(fieldOf(row, 'title') ?? '')),
      url: isTranslated ? prefix + url : url,
      children: menuFrom(fieldOf(row, 'children'), archive, languageSite, wording),
    };
  });
}
