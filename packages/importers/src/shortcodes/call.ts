import type { Template } from './visibility.js';

/** Text as it is to be shown, or a shortcode. */
export type Piece = string | Call;

/** One use of a shortcode in a body. */
export interface Call {
  name: string;
  /** By name, or by position from `1`. */
  args: Record<string, unknown>;
  /** What stands between its two tags, if it has two. */
  inner?: Piece[];
  parent?: Call;
  /** How many calls come before it among its siblings. */
  ordinal: number;
  /** Whether its result was read as Markdown. */
  isMarkdown: boolean;
  typed: string;
  /** In the body, from 1. */
  line: number;
}

/** The values with which a shortcode is run. */
export interface Input {
  args: Call['args'];
  inner: string | undefined;
}

/** What the shortcodes of one page leave for one another. Values are replaced, never changed. */
export type PageStore = Map<string, unknown>;

/** A shortcode's template. */
export interface Definition {
  /** Its path in the source. A built-in one has none. */
  file?: string;
  /** Its source. If the template cannot be run, this is read to tell whether it shows its inner text. */
  template(): Template;
  /** Whether its result is always read as Markdown. */
  isMarkdown?: boolean;
  /** Throws `Unsupported` if the template needs more than an import can give. */
  render(call: Call, input: Input, store: PageStore): string;
}

/** Where a call stands. `url` is any place in Markdown that takes no markup. */
export type Context = 'prose' | 'code' | 'html' | 'url';

/** Markdown that takes the place of a call. */
export interface Replacement {
  text: string;
  /** Whether it needs blank lines around it. */
  isBlock: boolean;
  /** The plain texts and addresses in it that the report says were kept. */
  kept?: string[];
}

/** A body, and the meaning of the shortcodes in it. */
export interface ShortcodeBody {
  /** Its path in the new site. */
  file: string;
  /** The lines of frontmatter before it. */
  linesAbove: number;
  pieces: Piece[];
  isHtml: boolean;
  /** The images beside the file, which a gallery shows without naming them. */
  images(): string[];
  definitionOf(call: Call): Definition | undefined;
  /** The Markdown for a built-in shortcode. It also stands in for a site's own of that name. */
  builtIn?(call: Call, input: Input, context: Context): Replacement | undefined;
}

export function inline(text: string): Replacement {
  return { text, isBlock: false };
}

export function block(text: string): Replacement {
  return { text, isBlock: true };
}
