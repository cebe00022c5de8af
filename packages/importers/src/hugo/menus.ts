import { isTable, type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { MenuItem, OldMenu } from '../model.js';
import type { HugoPage } from './pages.js';
import type { HugoSite, Language } from './site.js';

/** The menus of each language, from the settings and from frontmatter. */
export function readMenus(pages: readonly HugoPage[], site: HugoSite): OldMenu[] {
  return site.languages.flatMap((language) => {
    if (language.isDisabled) return [];
    const own = pages.filter(({ owner, withheld }) => owner === language && !withheld);
    const named = own.flatMap(({ fields }) => {
      const typed = fields.menus ?? fields.menu;
      return isTable(typed) ? Object.keys(typed) : textsOf(typed);
    });
    const names = [...new Set([...Object.keys(menusOf(language)), ...named])];
    const main = names.includes('main')
      ? 'main'
      : names.find((name) => !/footer|social/.test(name));
    return names.map((name) => ({
      name: name === main ? undefined : name,
      language: language.code,
      items: itemsOf(name, language, own, site),
    }));
  });
}

function menusOf({ values }: Language): Table {
  return tableOf(values.menus ?? values.menu);
}

function itemsOf(
  name: string,
  language: Language,
  pages: readonly HugoPage[],
  site: HugoSite,
): MenuItem[] {
  const [menus, { prefix }] = [menusOf(language), language];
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
