import path from 'node:path';
import { declaredDependencies, namedDependencies, stringsInOptions } from '@stampwork/plugins';
import { fromMessage, isError, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { Root as Hast } from 'hast';
import type { Root as Mdast } from 'mdast';
import type { Processor } from 'unified';
import { VFile } from 'vfile';
import { beforeParsing, loadAdditions } from './additions.js';
import { type Body, emptyBody, toBody } from './body.js';
import { checkCommentsInCode, commentProblems } from './comments.js';
import { type MarkdownSettings, markdownSettingsOf } from './markdown-settings.js';
import { rehypePrint } from './print/plugin.js';
import { rehypeRawHtml } from './raw-html/plugin.js';
import { pluginData, rehypeNearestPositions, rehypeSteps, remarkSteps } from './site-plugins.js';
import { supervise, timed } from './supervise.js';
import { createSyntax, parseWithinLimits } from './syntax.js';
import { remarkToHast } from './to-hast.js';
import type { BodyPlugins, BodySettings, BodySource, RenderedBody, Tally } from './types.js';

/** Runs one source through the processor. With `takeTree`, the tree goes there and is not printed. */
export type Convert = (
  source: BodySource,
  takeTree?: (tree: Hast) => void,
) => Promise<RenderedBody>;

export function createConverter(
  settings: BodySettings,
  plugins: BodyPlugins,
  { parsers, timings }: { parsers: Tally; timings: Tally | undefined },
): Convert {
  const processors = new Map<string, Promise<BodyProcessor>>();
  const listed = [...(plugins.remarkPlugins ?? []), ...(plugins.rehypePlugins ?? [])];
  const hasPlugins = listed.length > 0 || plugins.remarkRehype !== undefined;
  const options = stringsInOptions(listed);

  function processorFor(markdown: MarkdownSettings): Promise<BodyProcessor> {
    const key = JSON.stringify(markdown);
    const processor = processors.get(key) ?? createProcessor(settings, markdown, plugins, timings);
    processors.set(key, processor);
    return processor;
  }

  return async (source, takeTree) => {
    const { matter = {} } = source;
    const markdown = markdownSettingsOf(settings.markdown, matter);
    const file = new VFile({
      cwd: settings.root,
      path: path.join(settings.root, source.file),
      value: source.text,
      data: {
        assetBase: source.url,
        matter,
        markdown,
        dependencies: [],
      },
    });
    // Found first, as plugins may change the frontmatter.
    const named = hasPlugins ? namedDependencies(file, options) : [];
    const finish = (body: Body, cacheable: boolean): RenderedBody => ({
      ...body,
      problems: [...commentProblems(file, source.file), ...body.problems],
      dependencies: [...new Set([...named, ...declaredDependencies(file)])],
      cacheable,
    });
    try {
      const processor = await processorFor(markdown);
      beforeParsing(file);
      const mdast = timed(timings, 'parse', () => parseWithinLimits(processor, file));
      checkCommentsInCode(mdast, file);
      const label = parserLabel(file, settings);
      parsers[label] = (parsers[label] ?? 0) + 1;
      const tree = await processor.run(mdast, file);
      takeTree?.(tree);
      const html = takeTree
        ? ''
        : timed(timings, 'stringify', () => processor.stringify(tree, file));
      const problems = problemsOf(file, source);
      const body = toBody(file, { html, data: pluginData(file), problems });
      return finish(body, !hasPlugins || !problems.some(isError));
    } catch (error) {
      const problem = toFailure(error, source);
      const body = emptyBody([...problemsOf(file, source), problem], file);
      return finish(body, !hasPlugins && problem.rule !== 'plugin-failed');
    }
  };
}

function parserLabel({ data: { parser } }: VFile, settings: BodySettings): string {
  if (parser?.partly) return `satteri, with a few blocks by remark-parse (${parser.partly})`;
  if (parser) return parser.reason ? `${parser.name} (${parser.reason})` : parser.name;
  return `remark-parse (${settings.parser === 'small-job' ? 'too little text to load satteri' : 'as asked'})`;
}

function problemsOf(file: VFile, source: BodySource): Problem[] {
  return file.messages.map((message) => fromMessage(message, source.file));
}

function toFailure(error: unknown, { file }: BodySource): Problem {
  if (error instanceof ProblemError) return toProblem(error, file);
  const message = `Cannot render this file: ${error}. Check any plugin that adds syntax or nodes.`;
  return { severity: 'error', rule: 'plugin-failed', file, message };
}

type BodyProcessor = Processor<Mdast, Mdast, Hast, Hast, string>;

/** The unified processor for bodies: the site's plugins, with our own steps around them. */
async function createProcessor(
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
