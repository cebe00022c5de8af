import type { Options as RemarkRehypeOptions } from 'remark-rehype';
import type { Pluggable, PluggableList } from 'unified';
import type {} from 'vfile';

/** A list as unified takes it. The name of an installed package may stand for its plugin. */
type PluginList = (Pluggable | string | [name: string, ...options: unknown[]])[];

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
