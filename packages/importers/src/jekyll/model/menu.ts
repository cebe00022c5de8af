import { fromHtml } from 'hast-util-from-html';
import { select, selectAll } from 'hast-util-select';
import { toString as plainText } from 'hast-util-to-string';
import { isTable, tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import type { MenuItem, OldMenu } from '../../model.js';
import type { Render } from '../liquid/engine.js';
import { type JekyllDocument, layoutChain } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { createUrlRewriter } from './links.js';

const menuKey =
  /^(?:(?:main|primary|top|site)[-_]?)?(?:menus?|nav|navigation|navbar)(?:[-_]?links)?$/;

/** The site's menus. The main one is from where themes commonly keep it, or else from the home page's layout. */
export function readMenus(site: JekyllSite, render: Render): OldMenu[] {
  const home = site.documents.find(({ writtenUrl }) => writtenUrl === '/') ?? site.posts[0];
  if (!home) return [];
  const rewriteUrl = createUrlRewriter(site);
  const declared = [site.data, site.config.values]
    .flatMap((values) => Object.entries(values).filter(([key]) => menuKey.test(key)))
    .map(([, value]) => itemsOf(tableOf(value).main ?? value));
  const withBase = ({ title, url }: MenuItem): MenuItem => ({
    title,
    url: /^[a-z]+:|^\/\//.test(url) ? url : site.config.basePath + url.replace(/^\/?/, '/'),
  });

  const items =
    [...declared, headerPages(site)].find((one) => one.length > 0)?.map(withBase) ??
    fromLayouts(home, site, render);
  const main = items
    .map(({ title, url }) => ({ title, url: rewriteUrl(url, { ...home, body: '' }) }))
    // The theme's header leads home already.
    .filter(
      ({ url }, index, all) => url !== '/' && all.findIndex((one) => one.url === url) === index,
    );
  const footer = [site.data, site.data.navigation, site.config.values]
    .flatMap((values) => Object.entries(tableOf(values)))
    .flatMap(([key, value]) => (key.startsWith('footer') ? itemsOf(value) : []))
    .filter(({ url }) => /^(?:\/|[a-z]+:)\S*$/.test(url));
  return [{ items: main }, { name: 'footer', items: footer }];
}

/** A list of links, or a map from titles to addresses. Submenus are flattened. */
function itemsOf(value: unknown): MenuItem[] {
  if (Array.isArray(value)) return value.flatMap(itemsOf);
  if (!isTable(value)) return [];
  const title = textOf(value.title ?? value.name ?? value.text ?? value.label);
  const url = textOf(value.url ?? value.link ?? value.href ?? value.path);
  if (title) return url ? [{ title, url }] : Object.values(value).flatMap(itemsOf);
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'string' ? [{ title: key, url: inner }] : itemsOf(inner),
  );
}

/** Minima's menu: the pages that `header_pages` names. */
function headerPages({ config, documents }: JekyllSite): MenuItem[] {
  const paths = textsOf(config.values.header_pages ?? tableOf(config.values.minima).nav_pages);
  return paths.flatMap((path) => {
    const page = documents.find((one) => one.path === path && one.state === 'published');
    const title = textOf(page?.data.title);
    return page && title ? [{ title, url: page.writtenUrl }] : [];
  });
}

function fromLayouts(home: JekyllDocument, site: JekyllSite, render: Render): MenuItem[] {
  const layouts = layoutChain(textOf(home.data.layout) ?? '', site).reverse();
  const html = layouts.map((layout) => render(home, { layout, withoutPosts: true }).text).join('');
  const nav = select('nav', fromHtml(html));
  return selectAll('a[href]', nav).flatMap((link) => {
    const title = plainText(link).replace(/\s+/g, ' ').trim();
    const url = String(link.properties.href).trim();
    return title && /^(?:\/|https?:)/.test(url) ? [{ title, url }] : [];
  });
}
