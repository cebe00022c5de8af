import type { VersionOf } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { type Attribute, mapUrls, type StoredBody } from '@stampwork/markdown';
import type { Place } from '@stampwork/problems';
import { isRootPath, type Resolved, resolveAgainst } from '@stampwork/routes';
import { applyBaseUrl } from './base-url.js';
import { type BodyPlace, fillBody } from './fill-body.js';
import { printDefinitionList, printPopovers, termsToDefine } from './glossary.js';
import type { ImagePlace, Loading, Picture, Pictures } from './pictures.js';
import type { Read, Recorder } from './reads.js';
import type { AttributeGap, LinkGap } from './template-printer.js';
import type { RenderContext } from './types.js';

export interface PlacementContext extends RenderContext {
  pictures: Pictures;
  recorder: Recorder;
  versionOf: VersionOf;
}

/** A URL in a template that only the finished site can judge. */
export interface PageLink {
  /** From the site's root. */
  url: string;
  typed: string;
  place: Place;
}

/**
 * Fills the gaps of one page or feed, in their order. With `summary`, it gives for each body and
 * image only a short text that changes when they would, which is enough to tell whether to print.
 */
export class Placement {
  /** The ids on the page, apart from those of its own body. */
  readonly ids: string[] = [];
  readonly links: PageLink[] = [];
  /** The images whose WebP copies it shows. */
  readonly wanted = new Set<Picture>();
  /** Whether a summary has left out any body or image. */
  isAbridged = false;
  readonly #context: PlacementContext;
  readonly #url: string;
  readonly #isSummary: boolean;
  readonly #defined = new Set<string>();
  #own: Entry | undefined;
  #loadings: readonly Loading[] = [];
  #shown = 0;

  constructor(
    context: PlacementContext,
    page: { url: string; entry?: Entry },
    form: 'html' | 'summary',
  ) {
    this.#context = context;
    this.#url = page.url;
    this.#own = page.entry;
    this.#isSummary = form === 'summary';
  }

  /** Enters a slot that has `data-images`, or with nothing leaves it. */
  setLoading(loading: Loading | undefined): void {
    this.#loadings = loading ? [loading, ...this.#loadings] : this.#loadings.slice(1);
  }

  attributes(gap: AttributeGap): Attribute[] {
    const { pictures, links } = this.#context;
    if (gap.type === 'link') return [[gap.name, this.#link(gap)]];
    if (gap.type === 'id') {
      if (gap.name === 'id' || gap.name === 'name') this.ids.push(gap.value);
      return [[gap.name, gap.value]];
    }
    if (this.#loadings.length === 0) return [];
    const url = links.withoutBase(gap.src);
    if (!this.#isSummary) return pictures.attributesOf(url, gap.given, this.#imagePlace());
    return [['image', this.#read(`image:${url}`) + JSON.stringify(this.#loadings)]];
  }

  /** A body, followed by the popovers of its terms. Only the page's own keeps its ids. */
  body(entry: Entry): string {
    const body = this.#context.bodies.get(entry) as StoredBody;
    const isOwn = entry === this.#own;
    this.#shown++;
    if (isOwn) this.#own = undefined;
    const idPrefix = isOwn ? '' : `entry-${this.#shown}-`;
    if (!isOwn) for (const id of body.ids) this.ids.push(idPrefix + id);
    const place: BodyPlace = {
      ...this.#imagePlace(),
      medium: 'page',
      idPrefix,
      home: isOwn ? '' : entry.url,
    };
    return this.#withTerms(entry, place, this.#defined);
  }

  /** A body with absolute URLs, and with nothing that needs a browser. */
  feedItem(entry: Entry): string {
    const { siteUrl } = this.#context.archive.settings;
    const toUrl = (url: string): string => {
      const path = url.startsWith('#') ? entry.url + url : url;
      return isRootPath(path) ? siteUrl + path : path;
    };
    const place: BodyPlace = {
      ...this.#imagePlace(),
      toUrl,
      medium: 'feed',
      idPrefix: '',
      home: '',
    };
    return this.#context.bodies.has(entry) ? this.#withTerms(entry, place, new Set()) : '';
  }

  #withTerms(entry: Entry, place: BodyPlace, defined: Set<string>): string {
    const { bodies, glossary, links } = this.#context;
    const body = bodies.get(entry) as StoredBody;
    const html = this.#fill(`body:${entry.file}`, body, links.linksInBody(entry), place);
    const definitions = termsToDefine(body, glossary, defined).map((term) => {
      const own = { ...place, idPrefix: `${term.id}--`, home: '' };
      const definition = glossary.get(term.name) as StoredBody;
      this.ids.push(term.id);
      return {
        ...term,
        html: this.#fill(`term:${term.name}`, definition, links.linksInTerm(term.name), own),
      };
    });
    return html + (place.medium === 'page' ? printPopovers : printDefinitionList)(definitions);
  }

  #fill(read: Read, body: StoredBody, links: readonly Resolved[], place: BodyPlace): string {
    if (!this.#isSummary) return fillBody(body, links, place, this.#context.pictures);
    const { idPrefix, home, loadings, toUrl } = place;
    const targets = links.map(({ url }) => url && toUrl(url));
    return JSON.stringify([
      this.#read(read),
      idPrefix,
      home,
      loadings,
      targets,
      toUrl(home || '/'),
    ]);
  }

  #link(gap: LinkGap): string {
    const { pictures, links } = this.#context;
    const isImage = gap.tagName === 'img' && gap.name === 'src';
    return mapUrls(gap, (typed) => {
      let url = links.withoutBase(typed);
      if (gap.place && gap.unchecked.includes(typed)) {
        const full = isRootPath(url) ? url : resolveAgainst(url, this.#url);
        this.links.push({ url: full, typed, place: gap.place });
      }
      if (isImage && this.#isSummary) return url + this.#read(`image:${url}`) + this.#toUrl(url);
      if (isImage) url = pictures.sourceOf(url, this.#imagePlace());
      return this.#toUrl(url);
    }) as string;
  }

  /** What stands for a body or an image in a summary. */
  #read(read: Read): string {
    this.isAbridged = true;
    this.#context.recorder.note(read);
    return this.#context.versionOf(read);
  }

  #toUrl = (url: string): string => applyBaseUrl(url, this.#url, this.#context);

  #imagePlace(): ImagePlace {
    return { loadings: this.#loadings, toUrl: this.#toUrl, wanted: this.wanted };
  }
}
