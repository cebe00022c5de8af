import rehypeAssetUrls from '@stampwork/rehype-asset-urls';
import remarkCaptions from '@stampwork/remark-captions';
import remarkSnippets, { type Snippet } from '@stampwork/remark-snippets';
import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import type { Options as RemarkRehypeOptions } from 'remark-rehype';
import type { PluggableList } from 'unified';
import type { VFile } from 'vfile';
import { rehypeLostText, remarkKeepText } from './checks/lost-text.js';
import { remarkChecks } from './checks/plugin.js';
import { cutComments } from './comments.js';
import { checkDepth } from './limits.js';
import { checkMarkdownSettings, type MarkdownSettings } from './markdown-settings.js';
import { rehypeMathInHtml, remarkNoteHtml } from './math/in-html.js';
import { rehypeMath } from './math/typeset.js';
import { remarkCorrections } from './parsing/plugin.js';
import { rehypeAccessible } from './rehype/accessible.js';
import { rehypeCode } from './rehype/code.js';
import { rehypeExcerpt } from './rehype/excerpt.js';
import { rehypeHeadings } from './rehype/headings.js';
import { rehypeWords } from './rehype/words.js';
import { remarkBlockIds } from './remark/block-ids.js';
import { remarkCallouts } from './remark/callouts.js';
import { remarkFenceOptions } from './remark/fences.js';
import { remarkHeadingAttributes } from './remark/heading-attributes.js';
import { remarkBreaks, remarkJoinCjkLines } from './remark/line-ends.js';
import { remarkMarks } from './remark/marks.js';
import { createTermSnippet } from './remark/terms.js';
import { loadTypography } from './remark/typography.js';
import { remarkWikiLinks } from './remark/wiki-links.js';
import type { BodySettings } from './types.js';

/** Stampwork's own steps, by where they run among the site's plugins. */
export interface Additions {
  /** Before the site's remark plugins, which might rewrite the punctuation of our syntax. */
  beforeRemarkPlugins: PluggableList;
  /** After them, as some read line ends and fences as they were typed. */
  afterRemarkPlugins: PluggableList;
  /** Options for `remark-rehype`. The site's own win. */
  remarkRehype: RemarkRehypeOptions;
  /** After raw HTML has been parsed. */
  beforeRehypePlugins: PluggableList;
  /** After them, so that a site's own highlighter or maths renderer gets the first turn. */
  afterRehypePlugins: PluggableList;
}

/** Runs on each file before it is parsed. It may report on the source, and change it. */
export function beforeParsing(file: VFile): void {
  checkMarkdownSettings(file);
  if (file.data.markdown?.comments) cutComments(file);
}

/** The plugins that extend the parser. None of them changes the text of the tree. */
export function syntaxAdditions(markdown: MarkdownSettings): PluggableList {
  return [remarkGfm, ...(markdown.math ? [remarkMath] : []), [remarkCorrections, markdown]];
}

/** Called once for each language and each combination of `markdown` settings that files use. */
export async function loadAdditions(
  settings: BodySettings,
  markdown: MarkdownSettings,
): Promise<Additions> {
  const { language, words = {} } = settings;
  const translate = (phrase: string): string =>
    (Object.hasOwn(words, phrase) && words[phrase]) || phrase;
  return {
    beforeRemarkPlugins: [
      [remarkSnippets, { snippets: snippetsOf(settings), language }],
      remarkHeadingAttributes,
      ...(markdown.wikiLinks ? [remarkWikiLinks] : []),
      remarkMarks,
      [remarkCallouts, translate],
      ...(markdown.wikiLinks ? [remarkBlockIds] : []),
      [remarkCaptions, { foldLabel: translate('Read more') }],
      remarkFoldDepth,
    ],
    afterRemarkPlugins: [
      remarkChecks,
      remarkFenceOptions,
      ...(await loadTypography(markdown)),
      markdown.breaks ? remarkBreaks : remarkJoinCjkLines,
      remarkKeepText,
      ...(markdown.math ? [remarkNoteHtml] : []),
    ],
    remarkRehype: {
      allowDangerousHtml: true,
      footnoteLabel: translate('Footnotes'),
      footnoteBackLabel: (note, use) =>
        `${translate('Back to reference')} ${note + 1}${use > 1 ? `-${use}` : ''}`,
    },
    beforeRehypePlugins: [rehypeLostText, rehypeMathInHtml],
    afterRehypePlugins: [
      rehypeWords,
      rehypeMath,
      rehypeExcerpt,
      rehypeHeadings,
      [rehypeCode, { highlight: settings.highlight }],
      rehypeAccessible,
      rehypeAssetUrls,
    ],
  };
}

/** A site's own `Term.html` takes the place of the built-in snippet. */
function snippetsOf({ snippets, terms }: BodySettings): Record<string, Snippet> {
  const files = Object.entries(snippets).map(([name, { file, text }]) => {
    return [name, { path: file, value: text }] as const;
  });
  return { Term: createTermSnippet(terms), ...Object.fromEntries(files) };
}

/** Checks the depth again after folds, as each lies within the one before. */
function remarkFoldDepth(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    if (String(file).includes('@@Fold')) checkDepth(tree);
  };
}
