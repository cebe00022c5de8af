import type { Options as RemarkRehypeOptions } from 'remark-rehype';
import type { Pluggable, PluggableList } from 'unified';
import type {} from 'vfile';

/** A list as unified takes it. The name of an installed package may stand for its plugin. */
type PluginList = (Pluggable | string | [name: string, ...options: unknown[]])[];

/** A result of a query: the fields that a template sees, as plain values. */
export interface OutputPage {
  /** Markup becomes its text, and a page or a term `{ title, url }`. */
  readonly [field: string]: unknown;
  readonly title: string;
  /** From the site's root, without the base path. */
  readonly url: string;
  /** Its body, with absolute URLs. */
  readonly html: string;
}

type Rendered = string | Uint8Array | PromiseLike<string | Uint8Array>;

/** One file, made from all the results of a query. */
interface OutputOfAll {
  /** The URL of the file, from the site's root. */
  path: string;
  query?: string;
  each?: undefined;
  /** Makes the URL a field, `outputs.NAME`, of every page. */
  name?: string;
  render(pages: OutputPage[]): Rendered;
}

/** A file for each result of a query. */
interface OutputOfEach {
  /** Gives the URL of a result's file, from the site's root. */
  path(page: OutputPage): string;
  each: string;
  query?: undefined;
  /** Makes the URL a field, `outputs.NAME`, of that result. */
  name?: string;
  render(page: OutputPage): Rendered;
}

/** A kind of file that a site adds to its output. */
export type Output = OutputOfAll | OutputOfEach;

/** The default export of a site's plugins file. */
export interface Plugins {
  /** Run on the mdast of each body. */
  remarkPlugins?: PluginList;
  /** Options for `remark-rehype`, such as `handlers`. */
  remarkRehype?: RemarkRehypeOptions;
  /** Run on the hast of each body. */
  rehypePlugins?: PluginList;
  /** Run on the hast of each finished page. */
  pagePlugins?: PluginList;
  /** Files that the site adds to its output. */
  outputs?: Output[];
}

/** `Plugins`, with the plugin in the place of each name. */
export interface LoadedPlugins extends Plugins {
  remarkPlugins?: PluggableList;
  rehypePlugins?: PluggableList;
  pagePlugins?: PluggableList;
}

declare module 'vfile' {
  interface DataMap {
    /** The frontmatter, after `cascade`. It is empty on a page that has no file. */
    matter: Record<string, unknown>;
    /** Add the files and folders that a plugin reads: absolute, or from the site's root. */
    dependencies: (string | URL)[];
    /** For page plugins: the page's URL, without the base path. */
    url: string;
    /** For page plugins: the fields that the page's template has. */
    fields: Readonly<Record<string, unknown>>;
  }
}
