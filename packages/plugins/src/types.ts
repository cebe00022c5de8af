import type { Options as RemarkRehypeOptions } from 'remark-rehype';
import type { PluggableList } from 'unified';
import type {} from 'vfile';

/** The default export of a site's plugins file. */
export interface Plugins {
  /** Run on the mdast of each body. */
  remarkPlugins?: PluggableList;
  /** Options for `remark-rehype`, such as `handlers`. */
  remarkRehype?: RemarkRehypeOptions;
  /** Run on the hast of each body. */
  rehypePlugins?: PluggableList;
  /** Run on the hast of each finished page. */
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
