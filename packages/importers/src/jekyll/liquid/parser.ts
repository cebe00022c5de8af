import {
  type Context,
  type Emitter,
  type Liquid,
  LiquidError,
  Output,
  Parser,
  type Template,
  type TopLevelToken,
  TypeGuards,
  toValue,
} from 'liquidjs';
import { withFloats } from './numbers.js';
import { PluginTag } from './plugin-tag.js';
import { renderingOf } from './rendering.js';

/** A parser that is as lenient as Ruby's, and reads the tags of plugins without running them. */
export class JekyllParser extends Parser {
  private readonly engine: Liquid;

  constructor(liquid: Liquid) {
    super(liquid);
    this.engine = liquid;
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): Output {
    return this.toTemplate(token, rest) as Output;
  }

  private toTemplate(token: TopLevelToken, rest: TopLevelToken[]): Template {
    if (TypeGuards.isTagToken(token)) {
      const isKnown = Object.hasOwn(this.engine.tags, token.name);
      if (!isKnown) return new PluginTag(token, rest, this.engine);
      return withFloats(super.parseToken(token, rest));
    }
    if (TypeGuards.isHTMLToken(token)) {
      const text = token.getContent();
      return { token, render: (context, emitter) => write(text, context, emitter) };
    }
    let output: Template | undefined;
    try {
      output = withFloats(super.parseToken(token, rest));
    } catch (error) {
      if (!LiquidError.is(error)) throw error;
    }
    const parsed = output instanceof Output ? output : undefined;
    return { token, render: (context, emitter) => renderOutput(token, parsed, context, emitter) };
  }
}

function write(value: unknown, context: Context, emitter: Emitter): void {
  const before = emitter.buffer.length;
  emitter.write(value);
  renderingOf(context).spend('size', emitter.buffer.length - before);
}

function* renderOutput(
  token: TopLevelToken,
  output: Output | undefined,
  context: Context,
  emitter: Emitter,
): Generator<unknown, void, unknown> {
  const rendering = renderingOf(context);
  const typed = token.getText();
  // Jekyll drops the braces of another template language, but a code sample means to show them.
  if (rendering.isInCode(token) && !(output && isLiquid(typed, context))) {
    return write(typed, context, emitter);
  }
  if (!output) return;

  const [filter, ...others] = output.value.filters;
  if (filter?.name === 'markdownify' && others.length === 0 && rendering.takesMarkdown(emitter)) {
    const markdown = String(toValue(yield output.value.initial.evaluate(context)) ?? '').trim();
    if (markdown.includes('\n\n')) return write(rendering.setAside(markdown), context, emitter);
  }
  write(toValue(yield output.value.value(context)), context, emitter);
}

/** Whether an output starts with a string, or with a variable that the page has. */
function isLiquid(typed: string, context: Context): boolean {
  const [, quote, name] = /^\{\{-?\s*(?:(["'])|([\w-]+))/.exec(typed) ?? [];
  return quote !== undefined || (name !== undefined && Object.hasOwn(context.getAll(), name));
}
