import type { Root } from 'mdast';
import type { Parser, Processor } from 'unified';
import type { MarkdownSettings } from '../markdown-settings.js';
import { maskBareUrls } from './bare-urls.js';
import { maskCjkEmphasis } from './cjk-emphasis.js';
import { maskColonsInPlainText } from './directives.js';
import { maskDisplayMath } from './display-math.js';
import { maskPlainDollars } from './dollars.js';
import { type Mask, parseMasked } from './masks.js';
import { maskMathBrackets } from './math-brackets.js';
import { liftDisplayMath } from './math-nodes.js';
import { maskTemplateTags } from './template-tags.js';
import { maskPlainTildes } from './tildes.js';

/**
 * Looks in a tree for one kind of misreading, and gives the masks that mend it. `parseWith` shows
 * how the source reads with further masks.
 */
type Correction = (source: string, tree: Root, parseWith: (masks: Mask[]) => Root) => Mask[];

/**
 * Reads Markdown as its author meant it where the parser alone would not. A source is parsed again
 * after each correction that finds something, so most are parsed once.
 */
export function remarkCorrections(this: Processor, markdown: MarkdownSettings): undefined {
  const parser = this.parser as Parser<Root>;
  // What hides other markup comes first, and emphasis, which depends on its neighbours, last.
  const corrections: Correction[] = [
    ...(markdown.math ? [maskDisplayMath, maskPlainDollars] : []),
    ...(markdown.mathBrackets ? [maskMathBrackets] : []),
    maskTemplateTags,
    maskPlainTildes,
    maskCjkEmphasis,
  ];

  // Asked at each parse, since the site's plugins are attached after this one.
  const hasDirectives = (): boolean =>
    (this.data('fromMarkdownExtensions') ?? [])
      .flat()
      .some(({ enter }) => enter && 'directiveText' in enter);

  this.parser = (source, file) => {
    // These need no tree. Unmasked, many of them would send the source to the slower parser.
    let masks = maskBareUrls(source);
    const parseWith = (more: Mask[]): Root =>
      parseMasked(source, [...masks, ...more], (masked) => parser(masked, file));

    let tree = parseWith([]);
    for (const correct of hasDirectives() ? [maskColonsInPlainText, ...corrections] : corrections) {
      const more = correct(source, tree, parseWith);
      if (more.length === 0) continue;
      tree = parseWith(more);
      masks = [...masks, ...more];
    }
    if (masks.length > 0) liftDisplayMath(tree);
    return tree;
  };
}
