import { isTable, type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { MenuItem, OldMenu } from '../model.js';
import type { HugoPage } from './pages.js';
import type { HugoSite, Language } from './site.js';

/** The main menu of each language, from the settings and from frontmatter. */
export function readMenus(pages: readonly HugoPage[], site: HugoSite): OldMenu[] {
  return site.languages.flatMap((language) => {
    const own = pages.filter(({ owner, withheld }) => owner === language && !withheld);
    return language.isDisabled
      ? []
      : { language: language.code, items: menuOf(language, own, site) };
  });
}

function menuOf(
  { values, prefix }: Language,
  pages: readonly HugoPage[],
  site: HugoSite,
): MenuItem[] {
  const menus = tableOf(values.menus ?? values.menu);
  const name = 'main' in menus ? 'main' : (Object.keys(menus)[0] ?? 'main');
  const fromPages = pages.flatMap(({ fields, url }) => {
    const typed = fields.menus ?? fields.menu;
    const entry = isTable(typed) ? typed[name] : textsOf(typed).includes(name) ? {} : undefined;
    return entry === undefined
      ? []
      : { name: fields.linktitle ?? fields.title, weight: fields.weight, ...tableOf(entry), url };
  });
  const entries = [...[menus[name] ?? []].flat().map(tableOf), ...fromPages].sort(
    (a: Table, b: Table) => (Number(a.weight) || 1e9) - (Number(b.weight) || 1e9),
  ) as Table[];

  /** An entry that only heads others leads to the first of them. */
  function urlOf(entry: Table): string | undefined {
    const path = textOf(entry.pageref)?.replace(/^\/|\/$|\.md$/g, '');
    const page = pages.find(({ segments }) => segments.join('/') === path);
    const child = entries.find(
      ({ parent }) => parent && parent === (entry.identifier ?? entry.name),
    );
    const typed =
      page?.url ??
      textOf(entry.url) ??
      (path === undefined ? textOf(child?.url) : `${prefix}/${path}/`);
    const url =
      site.baseUrl && typed?.startsWith(site.baseUrl) ? typed.slice(site.baseUrl.length) : typed;
    return url === undefined || /^(?:[a-z]+:|\/|#)/i.test(url) ? url : `${prefix}/${url}`;
  }

  return entries.flatMap((entry) => {
    const [title, url] = [textOf(entry.name ?? entry.title ?? entry.identifier), urlOf(entry)];
    return title && url && !entry.parent ? { title, url } : [];
  });
}
