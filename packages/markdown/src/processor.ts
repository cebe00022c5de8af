import type { Root as Hast } from 'hast';
import type { Root as Mdast } from 'mdast';
import type { Processor } from 'unified';
import { loadAdditions } from './additions.js';
import type { MarkdownSettings } from './markdown-settings.js';
import { rehypePrint } from './print/plugin.js';
import { rehypeRawHtml } from './raw-html/plugin.js';
import { rehypeNearestPositions, rehypeSteps, remarkSteps } from './site-plugins.js';
import { supervise } from './supervise.js';
import { createSyntax } from './syntax.js';
import { remarkToHast } from './to-hast.js';
import type { BodyPlugins, BodySettings, Tally } from './types.js';

export type BodyProcessor = Processor<Mdast, Mdast, Hast, Hast, string>;

/** The unified processor for bodies: the site's plugins, with our own steps around them. */
export async function createProcessor(
  settings: BodySettings,
  markdown: MarkdownSettings,
  plugins: BodyPlugins,
  timings: Tally | undefined,
): Promise<BodyProcessor> {
  const { remarkPlugins = [], rehypePlugins = [] } = plugins;
  const hasPlugins = remarkPlugins.length + rehypePlugins.length > 0;
  const additions = await loadAdditions(settings, markdown);
  const handlers = { ...additions.remarkRehype.handlers, ...plugins.remarkRehype?.handlers };
  const toHast = { ...additions.remarkRehype, ...plugins.remarkRehype, handlers };

  const processor = createSyntax(settings.parser, markdown, remarkPlugins)
    .use(additions.beforeRemarkPlugins)
    .use(remarkSteps(remarkPlugins, markdown, toHast))
    .use(additions.afterRemarkPlugins)
    .use(remarkToHast, toHast)
    .use(rehypeRawHtml, { passThrough: toHast.passThrough, whole: hasPlugins })
    .use(additions.beforeRehypePlugins)
    .use(rehypeSteps(rehypePlugins))
    .use(hasPlugins ? [rehypeNearestPositions] : [])
    .use(additions.afterRehypePlugins)
    .use(rehypePrint) as unknown as BodyProcessor;
  supervise(processor, { timings, pluginsFile: plugins.file });
  return processor;
}
