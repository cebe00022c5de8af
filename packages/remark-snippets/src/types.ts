import type { ElementContent, Parents as HastParents } from 'hast';
import type { Data, Parent, PhrasingContent } from 'mdast';
// Declares the `data` fields that `remark-rehype` reads.
import type {} from 'mdast-util-to-hast';
import type { VFile } from 'vfile';

export type Position = NonNullable<HastParents['position']>;

/** Makes the HTML for a call from its arguments. `undefined` leaves the call as typed. */
export type ComputedSnippet = (
  args: Record<string, string>,
  context: { file: VFile; place?: Position },
) => ElementContent[] | undefined;

/** HTML, HTML with the path to name in messages, or a function. */
export type Snippet = string | { readonly value: string; readonly path: string } | ComputedSnippet;

export interface Options {
  /** By name, or by name and variant: `Image`, `Image.Blog`. */
  readonly snippets?: Readonly<Record<string, Snippet>> | null;
  /** The language of month names in date formats. Default: `en`. */
  readonly language?: string | null;
}

/** An element of a snippet. It has children only where Markdown stands within it. */
export interface SnippetElement extends Parent {
  type: 'snippetElement';
  data: Data & { hName: string };
  children: PhrasingContent[];
  /** Whether to lift it out of a paragraph, even if HTML would allow it there. */
  block?: boolean;
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snippetElement: SnippetElement;
  }
  interface RootContentMap {
    snippetElement: SnippetElement;
  }
}
