import {
  type Attribute,
  attributesOf,
  type Gap,
  gapFor,
  gapNode,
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
import { hasScheme, isRootPath, isWithdrawn } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import type { Element, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { applyBaseUrl } from './base-url.js';
import type { Loading } from './pictures.js';
import type { RenderContext } from './types.js';

/** A template's attribute with a URL whose form or soundness depends on the page. */
export interface LinkGap extends Omit<UrlGap, 'type'> {
  type: 'link';
  /** Those of its URLs that have to be checked for each page, and where they were written. */
  unchecked: string[];
  place?: Place;
}

export type AttributeGap = LinkGap | IdGap | ImageGap;

/** The body of the entry with this file. */
export interface BodyGap {
  type: 'body';
  file: string;
}

/** The start of what a slot with `data-images` stamped, or with no `loading` its end. */
export interface LoadingGap {
  type: 'loading';
  loading?: Loading;
}

/** What a template gives for one page: text and gaps, nested so that pages can share parts. */
export type Stamped = string | AttributeGap | BodyGap | LoadingGap | readonly Stamped[];

const mostKnownLinks = 100;

/** Prints a template's fixed parts once, and leaves gaps for what depends on the page. */
export function createTemplatePrinter(context: RenderContext): Printer<Stamped> {
  const { archive, links } = context;

  function isSound(url: string): boolean {
    const route = archive.plan.find(splitUrl(url)[0]);
    return route !== undefined && !isWithdrawn(route);
  }

  /** A root path that a template spells out is checked once, and not here. */
  function adapt(gap: Gap, place: Place | undefined, isFromField: boolean): Stamped {
    if (gap.type !== 'url') return gap as IdGap | ImageGap;
    const unchecked = urlsIn(gap).filter((url) => {
      if (!place || hasScheme.test(url)) return false;
      if (!isRootPath(url)) return !(isFromField && url.startsWith('#'));
      return isFromField && !isSound(url);
    });
    if (unchecked.length > 0 || gap.tagName === 'img' || archive.settings.urls === 'relative') {
      return { ...gap, type: 'link', unchecked, place };
    }
    const value = mapUrls(gap, (url) => applyBaseUrl(links.withoutBase(url), '/', context));
    return printAttributes([[gap.name, value as string]]);
  }

  function nodes(list: readonly RootContent[], space: 'html' | 'svg', file?: string): Stamped {
    const only = list.length === 1 && gapOfNode<BodyGap>(list[0] as RootContent);
    if (only) return only;
    const parts = printParts<Stamped>(list, space, (gap, node) =>
      adapt(gap, placeOf(node, file), false),
    );
    return join(parts as Stamped[]);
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
    const opening = join([...(parts as Stamped[]), last.slice(0, -closing.length - 1)]);
    const fixed = shell.tagName === 'img' ? attributesOf(shell) : undefined;

    // A menu gives the same few links on every page.
    const knownLinks = new Map<string, Stamped>();
    function printAttribute(attribute: Attribute): Stamped {
      const [name, value] = attribute;
      const known = name === 'href' ? knownLinks.get(value) : undefined;
      if (known !== undefined) return known;
      const gap = gapFor(shell, attribute);
      const printed = gap ? adapt(gap, place, true) : printField(attribute);
      if (name === 'href' && knownLinks.size < mostKnownLinks) knownLinks.set(value, printed);
      return printed;
    }

    return (attributes, children) => {
      const tag = [opening, ...attributes.map(printAttribute)];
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
    filter(slot) {
      const loading = loadingOf(slot);
      return loading && ((output) => [{ type: 'loading', loading }, output, { type: 'loading' }]);
    },
  };
}

/** The same marks as the printer's `filter` sets, for a page that is stamped as a tree. */
export const markLoading: Printer<readonly RootContent[]>['filter'] = (slot) => {
  const loading = loadingOf(slot);
  const start: LoadingGap = { type: 'loading', loading };
  return loading && ((nodes) => [gapNode(start), ...nodes, gapNode({ type: 'loading' })]);
};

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
export function compact(stamped: Stamped): Stamped {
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
