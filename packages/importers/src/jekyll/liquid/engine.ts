import { type Problem, ProblemError } from '@stampwork/problems';
import {
  Context,
  type Emitter,
  Liquid,
  LiquidError,
  type Template,
  type Token,
  toValueSync,
} from 'liquidjs';
import { applyEdits, type Edit, type Span } from '../../markdown/edits.js';
import { hidden, withoutHidden } from '../../markdown/hidden-text.js';
import { nodesOf, parseBody, spanOf } from '../../markdown/parse.js';
import type { Table } from '../../markdown/site/values.js';
import { type JekyllDocument, splitFrontmatter } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { jekyllFilters, markdownify } from './filters.js';
import { JekyllParser } from './parser.js';
import { placeholder, restoreMarkdown } from './placeholders.js';
import { createBudgets, type Rendering, renderingRegister } from './rendering.js';
import { HighlightTag, IncludeTag, LinkTag } from './tags.js';
import { createVariables } from './variables.js';

/** A body with its Liquid evaluated. */
export interface Rendered {
  text: string;
  /** The Markdown that each placeholder in `text` stands for. */
  asides: string[];
  /** What could not be evaluated, with its place in the source. */
  problems: Problem[];
}

export interface RenderOptions {
  /** Renders as if the site had no posts. */
  withoutPosts?: boolean;
  /** The path of a layout, to render in place of the body. */
  layout?: string;
}

export type Render = (document: JekyllDocument, options?: RenderOptions) => Rendered;

const tags = {
  include: IncludeTag,
  include_cached: IncludeTag,
  include_relative: IncludeTag,
  link: LinkTag,
  post_url: LinkTag,
  highlight: HighlightTag,
  codeblock: HighlightTag,
};

/** The tags whose text a reader may never have seen. */
const blockTag = /\{%-?\s*(end)?(comment|if|unless|case|for|capture|raw)\b.*?%\}/gs;

/** Evaluates Liquid as Jekyll does. It reads nothing but the source, and runs no plugin. */
export function createRenderer(site: JekyllSite): Render {
  const liquid = createLiquid(site);
  const parser = new JekyllParser(liquid);
  const budgetFor = createBudgets();
  const files = new Map<string, Template[]>();
  const contents = new Map<JekyllDocument, string>();
  const variables = createVariables(site, contentOf);
  const globals = { usual: variables.globals(site.posts), withoutPosts: variables.globals([]) };

  function load(path: string, text?: string): Template[] {
    const templates = files.get(path) ?? parser.parse(text ?? site.source.text(path), path);
    files.set(path, templates);
    return templates;
  }

  function contentOf(document: JekyllDocument): string {
    if (!contents.has(document)) {
      // A body that includes its own content would never end, so there it is empty.
      contents.set(document, '');
      const { text, asides } = render(document);
      const whole = withoutHidden(restoreMarkdown(text, asides));
      contents.set(document, document.format === 'markdown' ? markdownify(whole) : whole);
    }
    return contents.get(document) ?? '';
  }

  function render(
    document: JekyllDocument,
    { withoutPosts, layout }: RenderOptions = {},
  ): Rendered {
    const { path, data, format } = document;
    const body = layout ? splitFrontmatter(site.source.text(layout)).body : document.body;
    const rendered: Rendered = { text: body, asides: [], problems: [] };
    if (data.render_with_liquid === false || !/\{[{%]/.test(body)) return rendered;

    const code = format === 'markdown' && !layout ? codeSpans(body) : [];
    const output = createEmitter();
    const rendering: Rendering = {
      site,
      document,
      spend: budgetFor(path),
      depth: 0,
      load,
      isInCode: ({ input, begin }) =>
        input === body && code.some(({ start, end }) => start <= begin && begin < end),
      takesMarkdown: (emitter) => emitter === output && format !== 'other',
      setAside: (markdown) => placeholder(rendered.asides.push(markdown) - 1),
      warn(token: Token, message: string): void {
        const line = (token.getPosition()[0] ?? 1) + (token.file ? 0 : document.lineOffset);
        const place = { file: token.file ?? path, line };
        rendered.problems.push({ severity: 'warning', rule: 'import-template', ...place, message });
      },
    };

    try {
      const scope = withoutPosts ? globals.withoutPosts : globals.usual;
      const context = createContext({ ...scope, page: variables.page(document) }, rendering);
      const templates = layout ? load(layout, body) : parser.parse(body);
      toValueSync(liquid.renderer.renderTemplates(templates, context, output));
      return { ...rendered, text: output.buffer };
    } catch (error) {
      if (!LiquidError.is(error)) throw error;
      if (error.originalError instanceof ProblemError) throw error.originalError;
      const fault = error.message.replace(/, (?:file|line):.*/s, '');
      const message = `The Liquid of \`${path}\` could not be evaluated (${fault}), so it shows as typed, apart from its conditions and loops, which are now \`%%\` comments. Rewrite it as Markdown.`;
      rendering.warn(error.token, message);
      return { ...rendered, text: hideBlocks(body), asides: [] };
    }
  }

  function createContext(scope: Table, rendering: Rendering): Context {
    const { spend } = rendering;
    // liquidjs's own limits measure time, which differs by machine, and they do not add up over a site.
    const limiters = {
      renderLimit: { check: () => spend('steps', 1) },
      memoryLimit: { use: (amount: number) => spend('size', amount), check() {} },
    };
    const context = Object.assign(new Context(scope, liquid.options, { sync: true }), limiters, {
      liquid,
    });
    context.setRegister(renderingRegister, rendering);
    return context;
  }

  return render;
}

function createLiquid(site: JekyllSite): Liquid {
  const liquid = new Liquid({
    // With templates given, liquidjs itself never opens a file.
    templates: {},
    jekyllWhere: true,
    timezoneOffset: site.config.timeZone,
    locale: 'en-US',
  });
  for (const [name, tag] of Object.entries(tags)) liquid.registerTag(name, tag);
  for (const [name, filter] of Object.entries(jekyllFilters(site))) {
    liquid.registerFilter(name, filter);
  }
  return liquid;
}

/** Writes values as Ruby does: a list as its items, and nothing for null. */
function createEmitter(): Emitter {
  return {
    buffer: '',
    write(value) {
      this.buffer += [value].flat(Number.POSITIVE_INFINITY).join('');
    },
  };
}

/** Hides each outermost block of a body that cannot be evaluated. One that is never closed takes the rest. */
function hideBlocks(body: string): string {
  const open: { name: string; start: number }[] = [];
  const edits: Edit[] = [];
  function hide({ name, start }: (typeof open)[number], end: number): void {
    const typed = body.slice(start, end);
    if (name === 'raw' || !typed.replace(blockTag, '').trim()) return;
    edits.push({ start, end, text: name === 'comment' ? '' : hidden(typed) });
  }
  for (const { 0: typed, 1: isEnd, 2: name = '', index } of body.matchAll(blockTag)) {
    const inner = open.at(-1);
    if (isEnd && inner?.name === name) {
      open.pop();
      if (open.length === 0) hide(inner, index + typed.length);
    } else if (!isEnd && inner?.name !== 'raw' && inner?.name !== 'comment') {
      open.push({ name, start: index });
    }
  }
  if (open[0]) hide(open[0], body.length);
  return applyEdits(body, edits);
}

function codeSpans(body: string): Span[] {
  if (!body.includes('{{')) return [];
  const blocks = body.matchAll(/\{%-?\s*highlight\b[\s\S]*?endhighlight/g);
  return [
    ...nodesOf(parseBody(body), 'code', 'inlineCode').map(spanOf),
    ...[...blocks].map(({ 0: typed, index }) => ({ start: index, end: index + typed.length })),
  ];
}
