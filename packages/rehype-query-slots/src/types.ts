import type { Element, Root } from 'hast';
import type { VFileMessage } from 'vfile-message';
import type { Printer } from './printers.js';

/** HTML, with the path to name in messages if there is one. */
export type Source = string | { readonly value: string; readonly path?: string };

export interface Options<Page = unknown> {
  /** Results by query name. A function is a query that depends on the page. */
  readonly queries?: Readonly<
    Record<string, readonly unknown[] | ((page: Page) => readonly unknown[])>
  >;
  /** Views by name: HTML, or a function from a result to a tree. */
  readonly views?: Readonly<
    Record<string, Source | ((item: unknown, page: Page) => Root | undefined)>
  >;
  readonly partials?: Readonly<Record<string, Source>>;
  /** Fields that read the same everywhere, such as `site` for `site.siteName`. */
  readonly globals?: Readonly<Record<string, unknown>>;
  /**
   * Reads one field of a result or of the page; `as` is the element's `data-as`. A HAST root is
   * markup, and anything else is text. By default, reads own properties. What calls `page` is
   * stamped anew for each page.
   */
  readonly field?: (
    item: unknown,
    name: string,
    as: string | undefined,
    page: () => Page,
  ) => unknown;
  /**
   * Whether a name such as `Avg. price` is tried as one key before it is split at its dots. On by
   * default, unless there is a `field`, which would then be asked for such names.
   */
  readonly dottedKeys?: boolean;
  /** The `aria-current` of a link in a `<nav>`. By default, compares it with the page's `url`. */
  readonly current?: (href: string, page: Page) => string | undefined;
  /**
   * Whether a link gives an element its `data-current-class`. `item` is that of the view in which
   * the link stands, or else the page. By default, a link does if it has an `aria-current`.
   */
  readonly isCurrent?: (href: string, page: Page, item: unknown) => boolean;
  /** The language of dates and numbers in formats. Default: `en`. */
  readonly language?: string;
}

export interface StamperOptions<Page = unknown> extends Options<Page> {
  /** Hears each fault, so that one run finds them all. By default, a fatal one is thrown. */
  readonly report?: (message: VFileMessage) => void;
  /** @internal The URL that a value stands for at the start of a URL attribute, if not its text. */
  readonly urlOf?: (value: unknown) => string | undefined;
  /** May change each source's tree once, after it is parsed. */
  readonly prepare?: (tree: Root, path: string | undefined) => void;
  /** With `toHtml`: may return a filter for what a slot stamps, going by its attributes. */
  readonly filter?: (slot: Element) => ((html: string, page: () => Page) => string) | undefined;
}

/** Compiles templates. What does not depend on the page is stamped once for each stamper. */
export interface Stamper<Page = unknown> {
  toTree(template: Source | Root): (page: Page) => Root;
  toHtml(template: Source | Root): (page: Page) => string;
  /** @internal Compiles to any other kind of output. `log` is as in `Run`. */
  compileWith<T>(
    printer: Printer<T>,
  ): (template: Source | Root) => (page: Page, log?: unknown[]) => T;
}
