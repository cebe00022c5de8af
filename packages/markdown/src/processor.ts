import type { Root as Hast } from 'hast';
import type { Root as Mdast } from 'mdast';
import type { Processor } from 'unified';
import { loadAdditions } from './additions.js';
import type { MarkdownSettings } from './markdown-settings.js';
import { rehypePrint } from './print.js';
import { rehypeRawHtml } from './raw-html.js';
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
  const additions = await loadAdditions(settings, markdown);
  const processor = createSyntax(settings.parser, markdown)
    .use(additions.beforeRemarkPlugins)
    .use(plugins.remarkPlugins ?? [])
    .use(additions.afterRemarkPlugins)
    .use(remarkToHast, additions.remarkRehype)
    .use(rehypeRawHtml)
    .use(additions.beforeRehypePlugins)
    .use(plugins.rehypePlugins ?? [])
    .use(additions.afterRehypePlugins)
    .use(rehypePrint, { allowDangerousHtml: true });
  supervise(processor, timings);
  return processor;
}
