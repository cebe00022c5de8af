/** The tags that Jekyll adds to Liquid. */

import { posix } from 'node:path';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import {
  type Context,
  type Emitter,
  type Liquid,
  type Parser,
  Tag,
  type TagToken,
  type Template,
  type TopLevelToken,
} from 'liquidjs';
import { textOf } from '../../markdown/site/values.js';
import { splitName } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { standInFor } from './plugin-tag.js';
import { liquidLimits, overLimit, renderingOf } from './rendering.js';

/** `highlight`, which becomes a fenced code block. */
export class HighlightTag extends Tag {
  private readonly templates: Template[] = [];

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
    super(token, rest, liquid);
    const stream = parser.parseStream(rest);
    stream
      .on(`tag:end${token.name}`, () => stream.stop())
      .on('template', (template: Template) => this.templates.push(template))
      .start();
  }

  *render(context: Context, emitter: Emitter): Generator<unknown, string, unknown> {
    const rendering = renderingOf(context);
    const inner = String(yield this.liquid.renderer.renderTemplates(this.templates, context));
    const code = inner.replace(/^[ \t]*\n+/, '').trimEnd();
    const { args } = this.token;
    const language = (/\blang:(\S+)/.exec(args) ?? /^([\w.+#-]+)/.exec(args))?.[1]?.toLowerCase();
    if (!rendering.takesMarkdown(emitter)) {
      return toHtml(h('pre', h('code', { className: language && `language-${language}` }, code)));
    }

    const marked = /\b(?:mark|hl)_lines="([\d ]+)"/.exec(args)?.[1]?.trim().split(/ +/);
    const info = `${language ?? ''}${marked ? ` {${marked.join(',')}}` : ''}`;
    const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return rendering.setAside(`${fence}${info}\n${code}\n${fence}`);
  }
}

const fileName = /^(?:\{\{.*?\}\}|\S)*/;
const parameter = /([\w-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([\w.-]+))/gs;

/** `include`, `include_cached` and `include_relative`. */
export class IncludeTag extends Tag {
  *render(context: Context, emitter: Emitter): Generator<unknown, void, unknown> {
    const rendering = renderingOf(context);
    const { site, document } = rendering;
    const [typed = ''] = fileName.exec(this.token.args) ?? [];
    const name = String(this.liquid.parseAndRenderSync(typed, context));

    const include: Record<string, unknown> = {};
    const parameters = this.token.args.slice(typed.length).matchAll(parameter);
    for (const [, key = '', double, single, variable] of parameters) {
      const quoted = double?.replaceAll('\\"', '"') ?? single?.replaceAll("\\'", "'");
      include[key] = variable ? this.liquid.evalValueSync(variable, context) : quoted;
    }

    const isRelative = this.name === 'include_relative';
    const folder = isRelative ? posix.dirname(document.path) : site.config.folders.includes;
    const path = posix.join(folder, name);
    // Jekyll refuses `..` too, which keeps an include away from all that it does not publish.
    if (name.includes('..') || !site.source.isFile(path)) {
      const message = `\`${folder}\` has no \`${name}\`, which may be the theme's. Its text, image or link was kept: check the page, and write a snippet if it needs more.`;
      rendering.warn(this.token, message);
      // Galleries and rows of features take their items from a key of the page's frontmatter.
      const items = document.data[textOf(include.id) ?? posix.parse(name).name];
      emitter.write(standInFor(name, { items: Array.isArray(items) && items, ...include }));
      return;
    }

    if (++rendering.depth > liquidLimits.depth) {
      throw overLimit(document.path, `${liquidLimits.depth} includes within one another`);
    }
    context.push({ include });
    yield this.liquid.renderer.renderTemplates(rendering.load(path), context, emitter);
    context.pop();
    rendering.depth--;
  }
}

/** `link` and `post_url`, which give the URL of a file. */
export class LinkTag extends Tag {
  render(context: Context): string {
    const { site, warn } = renderingOf(context);
    const typed = String(this.liquid.parseAndRenderSync(this.token.args, context));
    const name = typed.trim().replace(/^\//, '');
    const url = this.name === 'post_url' ? postUrl(name, site) : fileUrl(name, site);
    if (!url) warn(this.token, `The site does not publish \`${name}\`. Correct the link.`);
    return site.config.basePath + (url ?? `/${name}`);
  }
}

function postUrl(name: string, { posts }: JekyllSite): string | undefined {
  const { day, slug } = splitName(`${name}.md`);
  const matches = posts.filter((post) => post.name.day === day && post.name.slug === slug);
  const folder = `${posix.dirname(name)}/`;
  return (matches.find(({ path }) => path.includes(folder)) ?? matches[0])?.url;
}

function fileUrl(name: string, { documents, staticFiles, config }: JekyllSite): string | undefined {
  const paths = [name, posix.join(config.folders.collections, name)];
  const published = documents.filter(({ state }) => state === 'published');
  return [...published, ...staticFiles].find(({ path }) => paths.includes(path))?.url;
}
