import { plainText } from '../html/tree.js';
import type { MenuItem, OldMenu } from '../model.js';
import type { Blog } from './blog.js';
import type { Item } from './item.js';
import { textIn } from './languages.js';

/**
 * The top level of each menu. An export does not say which one the theme showed, so the main one is the
 * one whose name says so, or the only one. `urlOf` gives nothing for what is not published.
 */
export function readMenus(blog: Blog, urlOf: (link: Item) => string | undefined): OldMenu[] {
  const menuOf = ({ terms }: Item): string => terms[0]?.slug ?? '';
  const links = blog.items.filter(
    ({ type, status }) => type === 'nav_menu_item' && status === 'publish',
  );
  const names = [...new Set(links.map(menuOf))];
  const main =
    names.length === 1
      ? names[0]
      : names.find((one) => /main|primary|header|top|principal|haupt/.test(one));
  const itemsOf = (name: string): MenuItem[] =>
    links
      .filter(
        (link) => menuOf(link) === name && !Number(link.meta._menu_item_menu_item_parent?.[0]),
      )
      .sort((a, b) => a.order - b.order)
      .map((link) => ({
        title: plainText(
          textIn(link.title || (targetOf(link, blog)?.title ?? ''), undefined, blog.languages),
        ),
        url: urlOf(link) ?? '',
      }))
      .filter(({ title, url }) => title && url && url !== '#');
  return names.map((name) => ({ name: name === main ? undefined : name, items: itemsOf(name) }));
}

/** The post or page that a menu's link leads to. */
export function targetOf({ meta }: Item, blog: Blog): Item | undefined {
  const isPost = meta._menu_item_type?.[0] === 'post_type';
  return isPost ? blog.byId.get(meta._menu_item_object_id?.[0] ?? '') : undefined;
}
