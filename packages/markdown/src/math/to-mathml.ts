import type { Element } from 'hast';
import { Parser } from 'htmlparser2';
import temml, { type Options } from 'temml';
import { element } from '../tree.js';

/** Renders TeX as a `<math>` element, or as an `<a>` for a lone `\ref`. Throws on bad TeX. */
export function toMathml(tex: string, options: Options): Element {
  const markup = temml.renderToString(tex, { ...options, throwOnError: true });
  const root = element('span', {}, []);
  const open = [root];
  // Temml's markup is well-formed, so it needs none of the slower repairs of a full HTML parser.
  const parser = new Parser(
    {
      onopentag(tagName, attributes) {
        const properties = Object.entries(attributes).map(([name, value]) =>
          name === 'class' ? ['className', value.split(' ')] : [name, value],
        );
        const node = element(tagName, Object.fromEntries(properties), []);
        open.at(-1)?.children.push(node);
        open.push(node);
      },
      ontext: (value) => open.at(-1)?.children.push({ type: 'text', value }),
      onclosetag: () => open.pop(),
    },
    { recognizeSelfClosing: true, lowerCaseAttributeNames: false },
  );
  parser.end(markup);
  const [first] = root.children;
  return first?.type === 'element' && root.children.length === 1 ? first : root;
}
