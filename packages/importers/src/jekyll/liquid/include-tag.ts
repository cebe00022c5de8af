import { posix } from 'node:path';
import { type Context, type Emitter, Tag } from 'liquidjs';
import { textOf } from '../../markdown/site/values.js';
import { liquidLimits, overLimit } from './budget.js';
import { standInFor } from './plugin-tag.js';
import { renderingOf } from './rendering.js';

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
