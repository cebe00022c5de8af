/** All that only the sites of Scribere, a blog engine with the same model, need. */

import type { FieldContext } from '@stampwork/fields';
import type { SiteIndex } from '@stampwork/routes';
import type { MetaKey, Settings } from '@stampwork/settings';
import type { Subject } from '@stampwork/site';
import type { Element, ElementContent, Properties } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';

/** `templates/about.html` is the page `/about/`, unless something else is. */
export function planScribereAbout({ settings, routes, entries }: SiteIndex): void {
  const template = settings.layers[0]?.templates.get('about.html');
  if (!template || entries.some(({ layout }) => layout === 'about')) return;
  routes.offer({ type: 'template', url: '/about/', language: settings.languages[0], template });
}

/** What each `data-slot` stands for, in Stampwork's own terms. */
const slots = new Map([
  ['page-title', '<template data-field="head.title"></template>'],
  ['page-heading', '<template data-field="title"></template>'],
  ['page-intro', '<template data-field="summary"></template>'],
  [
    'page-body',
    `<template data-field="scribereArticles" data-view="article" data-wrap="article"></template>
<ul class="summary-list" data-omit-empty><template data-field="scribereSummaries" data-view="summary-list"></template></ul>
<p class="summary-empty" data-field="scribereEmpty"></p>`,
  ],
  [
    'page-extra',
    `<ul class="year-list" data-omit-empty><template data-field="scribereYears" data-view="scribere/year"></template></ul>
<template data-partial="pagination"></template>`,
  ],
]);

export const scribereViews = {
  'scribere/year': '<li data-omit-empty><a data-field-href="url" data-field="shortTitle"></a></li>',
};

/** The fields behind the slots. A Scribere home page shows whole articles, and other lists summaries. */
export const scribereFields: Record<
  string,
  (subject: Subject, items: readonly unknown[], context: FieldContext) => unknown
> = {
  scribereArticles: ({ kind }, items) => kind === 'home' && items,
  scribereSummaries: ({ kind }, items) => kind !== 'home' && items,
  scribereYears: (subject, _items, { site }) =>
    ['archive', 'term', 'year'].includes(subject.kind) && site.childrenOf(subject),
  scribereEmpty: (_subject, items, { wording }) =>
    items.length === 0 && wording.translate('Nothing here yet.'),
};

export function adaptScribereElement(node: Element, archiveUrl: string | undefined): void {
  const { properties } = node;
  if (properties.dataHref === 'archive-root') {
    node.properties = { ...properties, dataHref: undefined, href: archiveUrl };
  }
  const slot = slots.get(String(properties.dataSlot));
  if (!slot) return;
  const children = fromHtml(slot, { fragment: true }).children as ElementContent[];
  // A `<template>` would hide them; as an outlet that nothing fills, it shows its own content.
  if (node.content) {
    Object.assign(node, {
      properties: { dataOutlet: 'scribere' },
      content: { type: 'root', children },
    });
  } else {
    node.children = children;
  }
}

const metaFields: Record<MetaKey, string> = {
  'meta-description': '{head.description}',
  'og-site-name': '{site.siteName}',
  'og-title': '{head.name}',
  'og-description': '{head.description}',
  'og-url': '{head.url}',
  'og-type': '{head.ogType}',
  'og-image': '{head.image}',
  'twitter-card': '{head.card}',
  'twitter-title': '{head.name}',
  'twitter-description': '{head.description}',
  'twitter-image': '{head.image}',
  'article-published-time': '{head.published}',
  'article-section': '{head.section}',
  'color-scheme': 'light',
  'theme-color': '{themeColor}',
  'canonical-url': '{head.url}',
  'feed-url': '{head.feedUrl}',
  'site-name': '{site.siteName}',
  'page-title': '{head.title}',
};

/** The `meta` setting as the partial that `<!-- meta:head -->` stands for. */
export function scribereHead(meta: NonNullable<Settings['meta']>): string {
  const tags = meta.map(
    ({
      tag,
      attrs = {},
      valueKey,
      valueAttr = tag === 'title' ? 'text' : 'content',
      titleKey,
    }): Element => {
      const properties: Properties = { ...attrs };
      const pattern = valueKey && !attrs[valueAttr] && metaFields[valueKey];
      if (pattern && valueAttr === 'text') properties.dataField = pattern.replace(/[{}]/g, '');
      else if (pattern) properties[`data-format-${valueAttr}`] = pattern;
      if (titleKey) properties['data-format-title'] = metaFields[titleKey];
      return { type: 'element', tagName: tag, properties, children: [] };
    },
  );
  // An unlisted page must stay out of search engines, whatever the list says.
  tags.push(h('meta', { name: 'robots', dataFieldContent: 'head.robots' }));
  return tags.map((tag) => toHtml(tag)).join('\n');
}
