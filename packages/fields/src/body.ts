/** A body as HTML in one place: its stored text with each gap filled, and then its definitions. */

import type { Entry } from '@stampwork/content';
import type { ImagePlace } from '@stampwork/images';
import type { ResolvedLink } from '@stampwork/links';
import {
  type Attribute,
  type AttributeGap,
  type FillableBody,
  fillGaps,
  fillLinks,
  type IdGap,
  type OnlyGap,
} from '@stampwork/markdown';
import { decodePath, isRootPath } from '@stampwork/urls';
import type { FieldContext } from './context.js';
import { printDefinitionList, printPopovers, termsToDefine } from './glossary.js';

/** A body or its lead, and where each of its links leads. */
interface LinkedBody {
  body: FillableBody;
  links: readonly ResolvedLink[];
}

/** Where a body is shown. */
export interface BodyPlace extends ImagePlace {
  medium: 'page' | 'feed';
  /** Whether its parts will go through views. */
  hasViews?: boolean;
  /** Put before each of its ids, so that it can share a page with other bodies. */
  idPrefix: string;
  /** The URL for a fragment that is not among the ids as they are shown here. */
  home: string;
  /** The names of the glossary terms that are defined there already. */
  defined: Set<string>;
  /** Gets the ids of the definitions. */
  ids: string[];
}

export function printBody(found: LinkedBody, place: BodyPlace, context: FieldContext): string {
  const { site } = context;
  const html = fill(found, place, context);
  const definitions = termsToDefine(found.body, site, place.defined).map((term) => {
    const own = { ...place, idPrefix: `${term.id}--`, home: '' };
    place.ids.push(term.id);
    return { ...term, html: fill(site.definitionOf(term.name) as LinkedBody, own, context) };
  });
  return html + (place.medium === 'page' ? printPopovers : printDefinitionList)(definitions);
}

/** An entry's body with absolute URLs, and with nothing that needs a browser, as for a feed. */
export function absoluteBodyOf(entry: Entry, context: FieldContext): string {
  const { site } = context;
  const found = site.bodyOf(site.read(entry));
  function toUrl(url: string): string {
    const path = url.startsWith('#') ? entry.url + url : url;
    return isRootPath(path) ? site.settings.siteUrl + path : path;
  }
  const place = {
    toUrl,
    loadings: [],
    idPrefix: '',
    home: '',
    defined: new Set<string>(),
    ids: [],
  };
  return found ? printBody(found, { ...place, medium: 'feed' }, context) : '';
}

function fill({ body, links }: LinkedBody, place: BodyPlace, { pictures }: FieldContext): string {
  const { medium, idPrefix, home, toUrl } = place;
  const ids = new Set(idPrefix ? body.ids : []);
  const isOwn = (id: string): boolean => ids.has(id) || ids.has(decodePath(id));
  const rename = (id: string): string => (isOwn(id) ? idPrefix + id : id);
  const anchorUrl = (url: string): string =>
    toUrl(isOwn(url.slice(1)) ? `#${idPrefix}${url.slice(1)}` : home + url);

  /** Nothing for a link that must not lead anywhere. Its text, or an image's `alt`, stays. */
  function urlOf(index: number): string | undefined {
    const { link, url } = links[index] ?? {};
    if (url?.startsWith('#')) return anchorUrl(url);
    return url && toUrl(link?.kind === 'image' ? pictures.sourceOf(url) : url);
  }

  function renameIn({ name, value }: IdGap): string {
    if (!idPrefix) return value;
    if (name === 'id' || name === 'name') return rename(value);
    return value.replace(value.includes('url(#') ? /(?<=url\(#)[^)]+/g : /\S+/g, rename);
  }

  function attributesOf(gap: AttributeGap): Attribute[] {
    if (gap.type === 'link') return fillLinks(gap, urlOf);
    if (gap.type === 'anchor') return [[gap.name, anchorUrl(gap.url)]];
    if (gap.type === 'id') return [[gap.name, renameIn(gap)]];
    return pictures.attributesOf(links[gap.src ?? -1]?.url ?? '', gap.given, place);
  }

  function shows({ where, link = -1 }: OnlyGap): boolean {
    if (where === 'view') return place.hasViews === true;
    return where === medium || where === (links[link]?.url === undefined ? 'unlinked' : 'linked');
  }

  return fillGaps(body.html, attributesOf, shows);
}
