import rehypeAssetUrls from '@stampwork/rehype-asset-urls';
import remarkCaptions from '@stampwork/remark-captions';
import remarkSnippets, { type Snippet } from '@stampwork/remark-snippets';
import type { Root as Hast } from 'hast';
import type { Root as Mdast } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { rehypeAccessible } from './accessible.js';
import { remarkCallouts } from './callouts.js';
import { rehypeCode } from './code.js';
import { rehypeHeadings } from './headings.js';
import { checkDepth } from './limits.js';
import { rehypeMath } from './math.js';
import { rehypePrint } from './print.js';
import { rehypeRawHtml } from './raw-html.js';
import { supervise } from './supervise.js';
import { createSyntax } from './syntax.js';
import { createTermSnippet } from './terms.js';
import { remarkToHast } from './to-hast.js';
import type { BodyPlugins, BodySettings, Tally } from './types.js';
import { remarkWikiLinks } from './wiki-links.js';
import { rehypeWords } from './words.js';

export type BodyProcessor = Processor<Mdast, Mdast, Hast, Hast, string>;

/**
 * Our syntax is read before the site's remark plugins, which might rewrite its punctuation. Our
 * markup is added after the site's rehype plugins, which so meet the trees they were written for:
 * a site's own highlighter or maths renderer gets the first turn, and a sanitizer sees less.
 */
export function createProcessor(
  settings: BodySettings,
  plugins: BodyPlugins,
  timings: Tally | undefined,
): BodyProcessor {
  const { language, words = {} } = settings;
  const translate = (phrase: string): string =>
    (Object.hasOwn(words, phrase) && words[phrase]) || phrase;
  const processor = createSyntax(settings.parser)
    .use(remarkSnippets, { snippets: snippetsOf(settings), language })
    .use(remarkWikiLinks)
    .use(remarkCallouts, translate)
    .use(remarkCaptions, { foldLabel: translate('Read more') })
    .use(remarkFoldDepth)
    .use(plugins.remarkPlugins ?? [])
    .use(remarkToHast, {
      allowDangerousHtml: true,
      footnoteLabel: translate('Footnotes'),
      footnoteBackLabel: (note, use) =>
        `${translate('Back to reference')} ${note + 1}${use > 1 ? `-${use}` : ''}`,
    })
    .use(rehypeRawHtml)
    .use(plugins.rehypePlugins ?? [])
    .use(rehypeWords)
    .use(rehypeHeadings)
    .use(rehypeMath)
    .use(rehypeCode, { highlight: settings.highlight })
    .use(rehypeAccessible)
    .use(rehypeAssetUrls)
    .use(rehypePrint, { allowDangerousHtml: true });
  supervise(processor, timings);
  return processor;
}

/** A site's own `Term.html` takes the place of the built-in snippet. */
function snippetsOf({ snippets, terms }: BodySettings): Record<string, Snippet> {
  const files = Object.entries(snippets).map(([name, { file, text }]) => {
    return [name, { path: file, value: text }] as const;
  });
  return { Term: createTermSnippet(terms), ...Object.fromEntries(files) };
}

/** Each fold lies within the one before, so folds can make a flat source too deep. */
function remarkFoldDepth(): (tree: Mdast, file: VFile) => undefined {
  return (tree, file) => {
    if (String(file).includes('@@Fold')) checkDepth(tree);
  };
}
