import { createRequire } from 'node:module';
import type { Root } from 'mdast';
import type * as Satteri from 'satteri';
import { mendTree } from './mend.js';
import { type Extensions, recogniseSyntax } from './syntax.js';

/** Gives a document's tree, or the reason to leave the document to `remark-parse`. */
export type NativeParser = (document: string) => Root | string;

export function createNativeParser(
  extensions: Extensions,
  reference: (document: string) => Root,
): NativeParser {
  const syntax = recogniseSyntax(extensions, reference);
  if (!syntax) return () => 'a plugin adds its own syntax';
  const satteri = loadSatteri();
  if (!satteri) return () => 'satteri does not load on this platform';
  const math = syntax.math && { singleDollarTextMath: syntax.singleDollar };

  return (document) => {
    // satteri has one switch for both kinds of frontmatter.
    const frontmatter = syntax.fences.some((fence) => document.startsWith(fence));
    const features = { gfm: syntax.gfm, math, frontmatter };
    const tree = satteri.markdownToMdast(document, { features }) as Root;
    mendTree(tree);
    return tree;
  };
}

/** Parsing is synchronous, so only `require` can put off the cost until it is needed. */
function loadSatteri(): typeof Satteri | undefined {
  try {
    return createRequire(import.meta.url)('satteri');
  } catch {
    return undefined;
  }
}
