import type { PluggableList } from 'unified';
import type { Body } from './body.js';
import type { MarkdownSettings } from './markdown-settings.js';

export type { Body, Heading, Link, Term } from './body.js';

/** All that a body depends on, apart from the settings. */
export interface BodySource {
  /** The path from the site's root, with forward slashes. */
  file: string;
  /** The whole file with `\n` line ends. Any frontmatter is fenced from the first line. */
  text: string;
  /** The URL that relative ones resolve against: encoded, from the site's root, ending in `/`. */
  url: string;
  /** The frontmatter, with what cascades to it. */
  matter?: Record<string, unknown>;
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
  /** The site's. A file's frontmatter may override them. */
  markdown?: Partial<MarkdownSettings>;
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
