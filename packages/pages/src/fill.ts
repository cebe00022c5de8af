/** Fills the gaps that a stamped page has for bodies, images and URLs. */

import { type FieldContext, needFile, printBody } from '@stampwork/fields';
import type { Loading } from '@stampwork/images';
import type { TemplateLink } from '@stampwork/links';
import { type Attribute, mapUrls, printAttributes } from '@stampwork/markdown';
import type { LinkedBody } from '@stampwork/site';
import { isRootPath, resolveAgainst, splitUrl } from '@stampwork/urls';
import { applyBodyViews } from './body-views.js';
import {
  type AttributeGap,
  type BodyGap,
  type BodyView,
  publishedUrl,
  type Stamped,
  type TemplateLinkGap,
} from './template-printer.js';
import type { Page } from './types.js';

export interface FilledPage {
  html: string;
  /** The ids on the page, apart from those of its own body. */
  ids: string[];
  /** The URLs from its template that have still to be checked. */
  links: TemplateLink[];
}

export function fillPage(stamped: Stamped, page: Page, context: FieldContext): FilledPage {
  const { site, pictures } = context;
  const ids: string[] = [];
  const links: TemplateLink[] = [];
  const defined = new Set<string>();
  const toUrl = (url: string): string => publishedUrl(url, page.route.url, site);
  let loadings: readonly Loading[] = [];
  let own = page.entry;
  let shown = 0;

  /** Only the page's own body keeps its ids, and only the first time that it is shown. */
  function fillBody({ entry, lead, views }: BodyGap): string {
    const whole = site.bodyOf(entry) as LinkedBody;
    const found = lead ? { ...whole, body: lead } : whole;
    const isOwn = entry === own && !lead;
    shown++;
    if (isOwn) own = undefined;
    const idPrefix = isOwn ? '' : `entry-${shown}-`;
    if (!isOwn) for (const id of found.body.ids) ids.push(idPrefix + id);
    const home = isOwn ? '' : site.read(entry).url;
    const place = { medium: 'page', idPrefix, home, loadings, toUrl, defined, ids } as const;
    if (!views) return printBody(found, place, context);

    const rootUrls = new Map<string, string>();
    function toKnownUrl(url: string): string {
      const published = toUrl(url);
      rootUrls.set(published, url);
      return published;
    }
    const html = printBody(found, { ...place, toUrl: toKnownUrl, hasViews: true }, context);
    return applyBodyViews(html, views, {
      stamp: fillPart,
      rootUrlOf: (url) => rootUrls.get(url) ?? url,
      report: site.recorder.report,
    });
  }

  /** The slot's `data-images` has been applied to the part's image, and is not for the view's own. */
  function fillPart(view: BodyView, part: Page['part']): string {
    const outer = loadings;
    loadings = [];
    const html = fill(view.stamp({ ...page, part }));
    loadings = outer;
    return html;
  }

  // Most templates have a link such as `#Content`, which needs no parsing.
  const resolve = (url: string): string =>
    url.startsWith('#') ? page.route.url + url : resolveAgainst(url, page.route.url);

  function fillLink(gap: TemplateLinkGap): string {
    const isImage = gap.tagName === 'img' && gap.name === 'src';
    return mapUrls(gap, (typed) => {
      const url = site.withoutBase(typed);
      if (gap.place && gap.unchecked.includes(typed)) {
        const full = isRootPath(url) ? url : resolve(url);
        links.push({ url: full, typed, place: gap.place });
        const route = isRootPath(url) ? site.find(splitUrl(url)[0]) : undefined;
        if (route?.type === 'copy' && route.onDemand) needFile(route.url, site);
      }
      return toUrl(isImage ? pictures.sourceOf(url) : url);
    }) as string;
  }

  function attributesOf(gap: AttributeGap): Attribute[] {
    if (gap.type === 'link') return [[gap.name, fillLink(gap)]];
    if (gap.type === 'id') {
      if (gap.name === 'id' || gap.name === 'name') ids.push(gap.value);
      return [[gap.name, gap.value]];
    }
    if (loadings.length === 0) return [];
    return pictures.attributesOf(site.withoutBase(gap.src), gap.given, { loadings, toUrl });
  }

  function fill(part: Stamped): string {
    if (typeof part === 'string') return part;
    if (!('type' in part)) {
      let text = '';
      for (const inner of part) text += fill(inner);
      return text;
    }
    if (part.type === 'body') return fillBody(part);
    if (part.type !== 'loading') return printAttributes(attributesOf(part));
    loadings = part.loading ? [part.loading, ...loadings] : loadings.slice(1);
    return '';
  }

  return { html: fill(stamped), ids, links };
}
