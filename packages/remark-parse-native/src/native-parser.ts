import { createRequire } from 'node:module';
import type { Root } from 'mdast';
import type * as Satteri from 'satteri';
import { reparseBlocks } from './reparse.js';
import { reviewBlock } from './review-blocks.js';
import {
  createSourceCheck,
  type FallbackReason,
  replaceUnusualSpaces,
  restoreUnusualSpaces,
} from './source-differences.js';
import { type Extensions, recogniseSyntax } from './syntax.js';

/** With no tree, `remark-parse` must parse the document. With both, it parsed a few blocks. */
export type NativeParser = (document: string) => { tree?: Root; reason?: FallbackReason };

export function createNativeParser(
  extensions: Extensions,
  reference: (document: string) => Root,
): NativeParser {
  const syntax = recogniseSyntax(extensions, reference);
  if (!syntax) return () => ({ reason: 'a plugin adds its own syntax' });
  const satteri = loadSatteri();
  if (!satteri) return () => ({ reason: 'satteri does not load on this platform' });
  const math = syntax.math && { singleDollarTextMath: syntax.singleDollar };
  const checkSource = createSourceCheck(syntax);

  const parse: NativeParser = (document) => {
    let reason = checkSource(document);
    if (reason) return { reason };
    // satteri has one switch for both kinds of frontmatter.
    const frontmatter = syntax.fences.some((fence) => document.startsWith(fence));
    const features = { gfm: syntax.gfm, math: document.includes('$') && math, frontmatter };
    const tree = satteri.markdownToMdast(document, { features }) as Root;
    // A first line that fails as frontmatter still keeps micromark from opening lists and quotes.
    if (frontmatter && !/^(?:yaml|toml)$/.test(tree.children[0]?.type ?? '')) {
      return { reason: 'unclosed frontmatter' };
    }

    const suspects = new Set<number>();
    for (let index = 0; index < tree.children.length; index++) {
      const found = reviewBlock(tree, index, document, syntax.gfm);
      if (found) suspects.add(index);
      reason ??= found;
    }
    const isWhole = !reason || reparseBlocks(tree, suspects, document, reference);
    return isWhole ? { tree, reason } : { reason };
  };

  return (document) => {
    const replaced = replaceUnusualSpaces(document);
    const result = parse(replaced ?? document);
    if (replaced && result.tree) restoreUnusualSpaces(result.tree);
    return result;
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
