import path from 'node:path';
import { declaredDependencies, namedDependencies, stringsInOptions } from '@stampwork/plugins';
import { fromMessage, isError, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { Root } from 'hast';
import { VFile } from 'vfile';
import { beforeParsing } from './additions.js';
import { type Body, emptyBody, toBody } from './body.js';
import { checkCommentsInCode, commentProblems } from './comments.js';
import { type MarkdownSettings, markdownSettingsOf } from './markdown-settings.js';
import { type BodyProcessor, createProcessor } from './processor.js';
import { pluginData } from './site-plugins.js';
import { timed } from './supervise.js';
import { parseWithinLimits } from './syntax.js';
import type { BodyPlugins, BodySettings, BodySource, RenderedBody, Tally } from './types.js';

declare module 'vfile' {
  interface DataMap {
    /** The site's own address. */
    siteUrl: string;
  }
}

/** Runs one source through the processor. With `takeTree`, the tree goes there and is not printed. */
export type Convert = (
  source: BodySource,
  takeTree?: (tree: Root) => void,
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
        siteUrl: settings.siteUrl,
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
