import type { LoadedPlugins } from '@stampwork/plugins';
import type { Root } from 'hast';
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
  /** `remark` and `small-job` both mean `remark-parse` alone, and differ in the reason given. */
  parser: 'auto' | 'remark' | 'small-job';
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

export type BodyPlugins = Omit<LoadedPlugins, 'pagePlugins' | 'outputs'> & {
  /** The file that lists them, from the site's root. */
  file?: string;
};

/** Milliseconds, or counts, by name. */
export type Tally = Record<string, number>;

/** A body, and what the cache must know of it. */
export interface RenderedBody extends Body {
  /** The absolute paths of the files and folders that plugins read. */
  dependencies: string[];
  /** False after an error that may not happen again, such as a plugin's failed download. */
  cacheable: boolean;
}

export interface RenderedTree {
  /** It may hold `raw` nodes, such as MathML. It is empty if there was an error. */
  tree: Root;
  /** What is known of it. Its `html` is empty. */
  body: Body;
}

/** Neither function rejects: a refused source or a failing plugin gives a body with an error. */
export interface Renderer {
  render(source: BodySource): Promise<RenderedBody>;
  renderTree(source: BodySource): Promise<RenderedTree>;
  /** How many bodies each parser took, by a label that says why. */
  readonly parsers: Tally;
  /** The time that each plugin took. Filled only when profiling. */
  readonly timings: Tally;
}

/** A body as the cache holds it. All but `html`, `version` and `problems` is decoded on demand. */
export interface StoredBody extends Readonly<Omit<Body, 'html'>> {
  /** In UTF-8, which keeps a large archive off the JavaScript heap. */
  readonly html: Uint8Array;
  /** A hash of all the rest, apart from `problems`. */
  readonly version: string;
}
