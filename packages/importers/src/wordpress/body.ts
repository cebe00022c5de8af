import type { Element, ElementContent, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Link } from 'mdast';
import { defaultHandlers, toHast } from 'mdast-util-to-hast';
import { embed } from '../html/embeds.js';
import {
  attribute,
  hasClass,
  isElement,
  parseHtml,
  plainText,
  replaceElements,
} from '../html/tree.js';
import { parseBody, spanOf } from '../markdown/parse.js';
import { renderBlocks } from './blocks.js';
import type { BodyContext } from './context.js';
import { parseClassic } from './paragraphs.js';
import { expandShortcodes } from './shortcodes.js';

/** A post's body as plain HTML, as WordPress would have shown it. What it hid is marked `hidden`. */
export function prepareBody(stored: string, context: BodyContext): Root {
  const { item, findings } = context;
  const [format = ''] = item.meta._tc_post_format ?? [];
  if (format.startsWith('textile')) findings.asTyped.add('Textile');
  const isMarkdown = format.startsWith('markdown');
  const blocks = renderBlocks(stored, context.blog.blocks, findings);
  const html = withFormulas(expandShortcodes(isMarkdown ? fromMarkdown(blocks) : blocks, context));
  const tree = isMarkdown || stored.includes('<!-- wp:') ? parseHtml(html) : parseClassic(html);
  for (const part of findings.hidden) {
    tree.children.push(h('div', { hidden: true }, parseHtml(part).children as ElementContent[]));
  }
  const notes = readFootnotes(context.footnotes);
  const labels = new Map(notes.map(({ id }, index) => [id, String(index + 1)]));
  for (const { id, content } of notes) {
    const children = parseHtml(content).children as ElementContent[];
    tree.children.push(h('footnote-definition', { name: labels.get(id) }, children));
  }

  replaceElements(tree, (element) => {
    const { properties } = element;
    const label = labels.get(attribute(element, 'dataFn'));
    if (label) return h('footnote-reference', { name: label });
    for (const name of ['href', 'src']) {
      if (properties[name]) properties[name] = context.relink(attribute(element, name));
    }
    return plainForm(element);
  });
  return tree;
}

function plainForm(element: Element): ElementContent | undefined {
  const classes = attribute(element, 'className');
  if (hasClass(element, 'wp-block-embed__wrapper')) {
    const address = toText(element).trim();
    return /^https?:\/\/\S+$/.test(address) ? h('p', embed(address)) : undefined;
  }
  if (hasClass(element, 'wp-smiley') || hasClass(element, 'emoji')) {
    return isElement(element, 'img')
      ? { type: 'text', value: attribute(element, 'alt') }
      : undefined;
  }
  if (hasClass(element, 'wp-block-verse')) {
    const lines = toHtml(element.children).replaceAll('\n', '<br>');
    return h('p', parseHtml(lines).children as ElementContent[]);
  }
  // The first gallery block was a list, which its stylesheet laid out as a grid.
  if (isElement(element, 'ul', 'li') && /\b(?:blocks|block)-gallery\b/.test(classes))
    return h('div', element.children);
  // The button of a file stands right after its link, and the preview above it repeats both.
  if (hasClass(element, 'wp-block-file__button')) return h('span', ' ', element);
  if (hasClass(element, 'wp-block-file__embed')) return h('span');
  if (hasClass(element, 'wp-caption')) return h('figure', element.children);
  if (hasClass(element, 'wp-caption-text')) return h('figcaption', element.children);
  return hasClass(element, 'wp-caption-dt') ? h('span', element.children) : undefined;
}

/** The HTML of a post that the plugin Text Control read as Markdown. */
function fromMarkdown(markdown: string): string {
  const tree = toHast(parseBody(markdown), {
    allowDangerousHtml: true,
    handlers: {
      // A bare address stays text, since it may be the argument of a shortcode.
      link: (state, node: Link) =>
        /[[<]/.test(markdown.charAt(spanOf(node).start)) && node.position
          ? defaultHandlers.link(state, node)
          : state.all(node),
      footnoteReference: (_, { identifier }) => h('footnote-reference', { name: identifier }),
      footnoteDefinition: (state, node) =>
        h('footnote-definition', { name: node.identifier }, state.all(node)),
    },
  });
  return toHtml(tree, {
    allowDangerousHtml: true,
    characterReferences: { useNamedReferences: true },
  });
}

/** WordPress.com writes a formula as `$latex x^2$`, with any options after an `&`. */
function withFormulas(html: string): string {
  return html.replace(/<(pre|code)\b.*?<\/\1>|\$latex[ =]([^$]+)\$/gs, (all, _, tex?: string) =>
    tex ? toHtml(h('inline-math', plainText(tex).replace(/(?:&(?:s|bg|fg)=[\w-]+)+$/, ''))) : all,
  );
}

function readFootnotes(json: string | undefined): { id: string; content: string }[] {
  try {
    const notes: { id?: unknown; content?: unknown }[] = JSON.parse(json ?? '[]');
    return notes.map(({ id, content }) => ({ id: String(id), content: String(content ?? '') }));
  } catch {
    // WordPress shows no notes for such a field either.
    return [];
  }
}
