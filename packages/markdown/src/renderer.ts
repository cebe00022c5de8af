import path from 'node:path';
import { fromMessage, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { VFile } from 'vfile';
import { beforeParsing } from './additions.js';
import { emptyBody, toBody } from './body.js';
import { type MarkdownSettings, markdownSettingsOf } from './markdown-settings.js';
import { type BodyProcessor, createProcessor } from './processor.js';
import { timed } from './supervise.js';
import { parseWithinLimits } from './syntax.js';
import type { Body, BodyPlugins, BodySettings, BodySource, Renderer, Tally } from './types.js';

export function createRenderer(
  settings: BodySettings,
  plugins: BodyPlugins = {},
  profile = false,
): Renderer {
  const parsers: Tally = {};
  const timings: Tally = {};
  const clock = profile ? timings : undefined;
  const processors = new Map<string, Promise<BodyProcessor>>();

  async function convert(file: VFile, markdown: MarkdownSettings): Promise<string> {
    // Made here, so that a plugin that cannot be set up is reported like any other problem.
    const key = JSON.stringify(markdown);
    const made = processors.get(key) ?? createProcessor(settings, markdown, plugins, clock);
    processors.set(key, made);
    const processor = await made;
    beforeParsing(file);
    const mdast = timed(clock, 'parse', () => parseWithinLimits(processor, file));
    const label = parserLabel(file);
    parsers[label] = (parsers[label] ?? 0) + 1;
    const hast = await processor.run(mdast, file);
    return timed(clock, 'stringify', () => processor.stringify(hast, file));
  }

  async function render(source: BodySource): Promise<Body> {
    const { matter = {} } = source;
    const markdown = markdownSettingsOf(settings.markdown, matter);
    const file = new VFile({
      cwd: settings.root,
      path: path.join(settings.root, source.file),
      value: source.text,
      data: { assetBase: source.url, matter, markdown },
    });
    try {
      const html = await convert(file, markdown);
      return toBody(file, { html, data: {}, problems: problemsOf(file, source) });
    } catch (error) {
      return emptyBody([...problemsOf(file, source), failure(error, source)]);
    }
  }

  return { render, parsers, timings };
}

function parserLabel({ data: { parser } }: VFile): string {
  if (!parser) return 'remark-parse (as asked)';
  return parser.reason ? `${parser.name} (${parser.reason})` : parser.name;
}

function problemsOf(file: VFile, source: BodySource): Problem[] {
  return file.messages.map((message) => fromMessage(message, source.file));
}

function failure(error: unknown, { file }: BodySource): Problem {
  if (error instanceof ProblemError) return toProblem(error, file);
  const message = `Cannot render this file: ${error}. Check any plugin that adds syntax or nodes.`;
  return { severity: 'error', file, message };
}
