import { posix } from 'node:path';
import type { Entry } from '@stampwork/content';
import type { Loading } from '@stampwork/images';
import {
  type Attribute,
  attributesOf,
  type FillableBody,
  type Gap,
  gapFor,
  gapOfNode,
  type IdGap,
  type ImageGap,
  imageGapFor,
  mapUrls,
  printAttributes,
  printParts,
  toReference,
  type UrlGap,
  urlsIn,
} from '@stampwork/markdown';
import type { Place } from '@stampwork/problems';
import type { Printer } from '@stampwork/rehype-query-slots';
import { isWithdrawn } from '@stampwork/routes';
import type { Site } from '@stampwork/site';
import { hasScheme, isRootPath, splitUrl } from '@stampwork/urls';
import type { Element, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Page } from './types.js';

/** A template's attribute with a URL whose form or soundness depends on the page. */
export interface TemplateLinkGap extends Omit<UrlGap, 'type'> {
  type: 'link';
  /** Those of its URLs that have to be checked for each page, and where they were written. */
  unchecked: string[];
  place?: Place;
}

export type AttributeGap = TemplateLinkGap | IdGap | ImageGap;

/** The body of an entry. */
export interface BodyGap {
  type: 'body';
  entry: Entry;
  /** The start of the body, if only that is shown. */
  lead?: FillableBody;
  views?: BodyViews;
}

/** A compiled view for a part of a body. */
export interface BodyView {
  path: string;
  stamp(page: Page): Stamped;
}

/** The views for parts, by their names within `views/body/`. */
export type BodyViews = ReadonlyMap<string, BodyView>;

/** The start of what a slot with `data-images` stamped, or with no `loading` its end. */
interface LoadingGap {
  type: 'loading';
  loading?: Loading;
}

/** What a template gives for one page: text and gaps, nested so that pages can share parts. */
export type Stamped = string | AttributeGap | BodyGap | LoadingGap | readonly Stamped[];

const mostKnownLinks = 50_000;

/** Prints a template's fixed parts once, and leaves gaps for what depends on the page. */
export function createTemplatePrinter(site: Site): Printer<Stamped> {
  function isSound(url: string): boolean {
    const route = site.find(splitUrl(url)[0]);
    // A file on demand is published by the pages that fill this link.
    return route !== undefined && !isWithdrawn(route) && !(route.type === 'copy' && route.onDemand);
  }

  /** The `href` of the usual link, which is the same on every page. It is printed once for all. */
  const printPageLink = site.recorder.share((url: string): string | undefined => {
    if (site.settings.urls === 'relative' || !/^\/(?!\/)[\w/.%-]*$/.test(url)) return undefined;
    return isSound(url)
      ? printAttributes([['href', publishedUrl(site.withoutBase(url), '/', site)]])
      : undefined;
  }, mostKnownLinks);

  /** A root path that a template spells out is checked once, and not here. */
  function adapt(gap: Gap, place: Place | undefined, isFromField: boolean): Stamped {
    if (gap.type !== 'url') return gap;
    const urls = urlsIn(gap);
    if (urls.every((url) => hasScheme.test(url))) {
      return isFromField
        ? printField([gap.name, gap.value])
        : printAttributes([[gap.name, gap.value]]);
    }
    const unchecked = urls.filter((url) => {
      if (!place || hasScheme.test(url)) return false;
      if (!isRootPath(url)) return !(isFromField && url.startsWith('#'));
      return isFromField && !isSound(url);
    });
    if (unchecked.length > 0 || gap.tagName === 'img' || site.settings.urls === 'relative') {
      return { ...gap, type: 'link', unchecked, place };
    }
    const value = mapUrls(gap, (url) => publishedUrl(site.withoutBase(url), '/', site));
    return printAttributes([[gap.name, value as string]]);
  }

  function nodes(list: readonly RootContent[], space: 'html' | 'svg', file?: string): Stamped {
    const only = list.length === 1 && gapOfNode<BodyGap>(list[0] as RootContent);
    if (only) return only;
    return join(printParts(list, space, (gap, node) => adapt(gap, placeOf(node, file), false)));
  }

  function element(
    shell: Element,
    space: 'html' | 'svg',
    file?: string,
  ): ReturnType<Printer<Stamped>['element']> {
    const place = placeOf(shell, file);
    const closing = toHtml(shell, { space }).endsWith(`</${shell.tagName}>`)
      ? `</${shell.tagName}>`
      : '';
    const parts = printParts<Stamped>([shell], space, (gap) =>
      gap.type === 'image' ? '' : adapt(gap, place, false),
    );
    const last = parts.pop() as string;
    const opening = join([...parts, last.slice(0, -closing.length - 1)]);
    const fixed = shell.tagName === 'img' ? attributesOf(shell) : undefined;

    function printAttribute(attribute: Attribute): Stamped {
      const gap = gapFor(shell, attribute);
      return gap ? adapt(gap, place, true) : printField(attribute);
    }

    const print = (attribute: Attribute): Stamped =>
      (shell.tagName === 'a' && attribute[0] === 'href' && printPageLink(attribute[1])) ||
      printAttribute(attribute);

    return (attributes, children) => {
      const tag = [opening, ...attributes.map(print)];
      if (fixed) tag.push(imageGapFor([...fixed, ...attributes]));
      tag.push('>');
      if (closing) tag.push(children ?? '', closing);
      return join(tag);
    };
  }

  return {
    nodes,
    element,
    join,
    compact,
    text: (value) => value.replace(/[&<]/g, toReference),
    code: (value) => value,
    filter(slot) {
      const loading = loadingOf(slot);
      return loading && ((output) => [{ type: 'loading', loading }, output, { type: 'loading' }]);
    },
  };
}

/**
 * Gives a URL from the site's root its published form on the page at `from`: with the base path,
 * absolute, or relative. Bodies, fields and templates all go through this.
 */
export function publishedUrl(url: string, from: string, site: Site): string {
  const { urls, basePath, siteUrl } = site.settings;
  if (!isRootPath(url)) return url;
  if (urls === 'absolute') return siteUrl + url;
  // A host shows the 404 page at any depth, where no relative URL would hold.
  if (urls === 'root' || from.endsWith('/404.html')) return basePath + url;

  // It names the file itself, since a disk serves no `index.html` for a folder.
  const [path, rest] = splitUrl(url);
  const file = (site.find(path)?.url ?? path).replace(/\/$/, '/index.html');
  const relative = posix.relative(from.replace(/[^/]*$/, ''), file);
  return (/^[^/]*:/.test(relative) ? `./${relative}` : relative) + rest;
}

/** Joins neighbouring texts at once, so that most of a page is a few long strings. */
function join(parts: readonly Stamped[]): Stamped {
  let joined: Stamped[] | undefined;
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
    } else {
      joined ??= [];
      joined.push(text, part);
      text = '';
    }
  }
  joined?.push(text);
  return joined ?? text;
}

/**
 * The same parts in one list, with each run of text as one piece of memory. V8 keeps a sum of
 * strings as a tree of them, which it would otherwise walk again for each page that has it.
 */
function compact(stamped: Stamped): Stamped {
  const joined = join(addLeaves([], stamped));
  // Reading a character has V8 join the tree.
  for (const part of addLeaves([], joined)) if (typeof part === 'string') part.charCodeAt(0);
  return joined;
}

function addLeaves(leaves: Stamped[], stamped: Stamped): Stamped[] {
  if (typeof stamped === 'string' || 'type' in stamped) leaves.push(stamped);
  else for (const part of stamped) addLeaves(leaves, part);
  return leaves;
}

function placeOf({ position }: Element, file: string | undefined): Place | undefined {
  return file ? { file, line: position?.start.line, column: position?.start.column } : undefined;
}

function printField([name, value]: Attribute): string {
  return ` ${name}="${value.replace(/[&"]/g, toReference)}"`;
}

function loadingOf({ properties: { dataImages, dataSizes } }: Element): Loading | undefined {
  if (dataImages === undefined) return undefined;
  const words = String(dataImages).split(/\s+/);
  return {
    lazy: words.includes('lazy'),
    responsive: words.includes('responsive'),
    sizes: dataSizes?.toString(),
  };
}
