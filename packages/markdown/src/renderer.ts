import path from 'node:path';
import { fromMessage, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { VFile } from 'vfile';
import { toLink } from './links.js';
import { type BodyProcessor, createProcessor } from './processor.js';
import { timed } from './supervise.js';
import { parseWithinLimits } from './syntax.js';
import { termId } from './terms.js';
import type { Body, BodyPlugins, BodySettings, BodySource, Renderer, Tally } from './types.js';

export function createRenderer(
  settings: BodySettings,
  plugins: BodyPlugins = {},
  profile = false,
): Renderer {
  const parsers: Tally = {};
  const timings: Tally = {};
  const clock = profile ? timings : undefined;
  let made: BodyProcessor | undefined;

  async function convert(file: VFile): Promise<string> {
    // Made here, so that a plugin that cannot be set up is reported like any other problem.
    made ??= createProcessor(settings, plugins, clock);
    const processor = made;
    const mdast = timed(clock, 'parse', () => parseWithinLimits(processor, file));
    const label = parserLabel(file);
    parsers[label] = (parsers[label] ?? 0) + 1;
    const hast = await processor.run(mdast, file);
    return timed(clock, 'stringify', () => processor.stringify(hast, file));
  }

  async function render(source: BodySource): Promise<Body> {
    const file = new VFile({
      cwd: settings.root,
      path: path.join(settings.root, source.file),
      value: source.text,
      data: { assetBase: source.url },
    });
    try {
      return toBody(await convert(file), file, source);
    } catch (error) {
      const problems = [...problemsOf(file, source), failure(error, source)];
      return { html: '', headings: [], ids: [], links: [], terms: [], words: 0, problems };
    }
  }

  return { render, parsers, timings };
}

function parserLabel({ data: { parser } }: VFile): string {
  if (!parser) return 'remark-parse (as asked)';
  return parser.reason ? `${parser.name} (${parser.reason})` : parser.name;
}

function toBody(html: string, file: VFile, source: BodySource): Body {
  const { assetUrls = [], bodyOutline, bodyTerms = [], bodyWords = 0 } = file.data;
  const ids = bodyOutline?.ids ?? [];
  // Such as each heading's link to itself, which nothing outside the body could break or move.
  const settled = new Set(ids.flatMap((id) => [`#${id}`, `#${encodeURIComponent(id)}`]));
  return {
    html,
    headings: bodyOutline?.headings ?? [],
    ids,
    links: assetUrls.filter(({ url }) => !settled.has(url)).map(toLink),
    terms: [...bodyTerms].map((name) => ({ name, id: termId(name) })),
    words: bodyWords,
    problems: problemsOf(file, source),
  };
}

function problemsOf(file: VFile, source: BodySource): Problem[] {
  return file.messages.map((message) => fromMessage(message, source.file));
}

function failure(error: unknown, { file }: BodySource): Problem {
  if (error instanceof ProblemError) return toProblem(error, file);
  const message = `Cannot render this file: ${error}. Check any plugin that adds syntax or nodes.`;
  return { severity: 'error', file, message };
}
