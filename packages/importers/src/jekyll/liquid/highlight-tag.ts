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
import { renderingOf } from './rendering.js';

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
