import { createRequire } from 'node:module';
import type { Root } from 'mdast';
import type * as Satteri from 'satteri';
import { reviewBlocks } from './review-blocks.js';
import { createSourceCheck } from './source-doubts.js';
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
  const checkSource = createSourceCheck(syntax);

  return (document) => {
    const doubt = checkSource(document);
    if (doubt) return doubt;
    // satteri has one switch for both kinds of frontmatter.
    const frontmatter = syntax.fences.some((fence) => document.startsWith(fence));
    const features = { gfm: syntax.gfm, math: document.includes('$') && math, frontmatter };
    const tree = satteri.markdownToMdast(document, { features }) as Root;
    // A first line that fails as frontmatter still keeps micromark from opening lists and quotes.
    if (frontmatter && !/^(?:yaml|toml)$/.test(tree.children[0]?.type ?? '')) {
      return 'unclosed frontmatter';
    }
    return reviewBlocks(tree, document, syntax.gfm) ?? tree;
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
