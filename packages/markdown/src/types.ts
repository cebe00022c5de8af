import type { Problem } from '@stampwork/problems';
import type { PluggableList } from 'unified';

/** All that a body depends on, apart from the settings. */
export interface BodySource {
  /** The path from the site's root, with forward slashes. */
  file: string;
  /** The whole file with `\n` line ends. Any frontmatter is fenced from the first line. */
  text: string;
  /** The URL that relative ones resolve against: encoded, from the site's root, ending in `/`. */
  url: string;
}

/** A template file, as read. */
export interface HtmlSource {
  file: string;
  text: string;
}

/** Plain data, so that it can key the cache and cross threads. */
export interface BodySettings {
  /** The site's folder, which is the `cwd` of each vfile. */
  root: string;
  parser: 'auto' | 'remark';
  highlight: boolean;
  /** By file name without its extension: `Image`, `Image.Blog`. */
  snippets: Record<string, HtmlSource>;
  /** The names in the glossary. */
  terms: string[];
  /** For month names in snippets. */
  language?: string;
  /** Translations of the few words that a body gets from us, such as `Footnotes`. */
  words?: Record<string, string>;
}

export interface BodyPlugins {
  remarkPlugins?: PluggableList;
  rehypePlugins?: PluggableList;
}

export interface Heading {
  depth: number;
  id: string;
  text: string;
}

export interface Term {
  name: string;
  id: string;
}

/** A URL in a body that stays within the site. */
export interface Link {
  /** As the author wrote it, when that was a relative URL. */
  relative?: string;
  /**
   * As it stands in the HTML: from the site's root without the base path, or a bare `#fragment`.
   */
  url: string;
  /** `image` for the `src` of an `<img>`, `file` for anything else that the page loads. */
  kind: 'link' | 'image' | 'file';
  /**
   * For `[[name#heading]]` and `![[name]]`: the name and heading, which only the index can resolve.
   */
  wiki?: string;
  line?: number;
  column?: number;
}

/** A rendered body: plain data, and a pure function of its source and the settings. */
export interface Body {
  html: string;
  headings: Heading[];
  ids: string[];
  /** Without those to its own ids. */
  links: Link[];
  /**
   * The glossary terms that it names, each once, spelled as in the glossary, with their popovers'
   * ids.
   */
  terms: Term[];
  words: number;
  problems: Problem[];
}

/** Milliseconds, or counts, by name. */
export type Tally = Record<string, number>;

export interface Renderer {
  /** Never rejects: a refused source or a failing plugin gives an empty body with an error. */
  render(source: BodySource): Promise<Body>;
  /** How many bodies each parser took, by a label that says why. */
  readonly parsers: Tally;
  /** The time that each plugin took. Filled only when profiling. */
  readonly timings: Tally;
}

/** A body whose HTML is in UTF-8, which keeps a large archive off the JavaScript heap. */
export type StoredBody = Omit<Body, 'html'> & { html: Uint8Array };
