import type { Element, ElementContent, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import { embed } from '../html/embeds.js';
import {
  attribute,
  hasClass,
  isElement,
  parseHtml,
  plainText,
  replaceElements,
} from '../html/tree.js';
import { limits } from '../limits.js';
import { parseClassic } from './paragraphs.js';
import { expandShortcodes, type ShortcodeContext } from './shortcodes.js';

export interface BodyContext extends ShortcodeContext {
  /** The post's `footnotes` field, which is JSON. */
  footnotes: string | undefined;
  /** The new address for one of the blog's pages or files. */
  relink(address: string): string;
}

/** A block with no HTML of its own, which WordPress fills in each time that it shows the page. */
const dynamicBlock = /<!-- wp:([\w/-]+) (?:(\{(?:(?!-->).)*\}) )?\/-->/gs;
/** A block that holds such blocks, and is reported in their place. */
const loopBlock =
  /<!-- wp:(query|comments|navigation|social-links) (?:\{(?:(?!-->).)*\} )?-->.*?<!-- \/wp:\1 -->/gs;

/** A post's body as plain HTML, as WordPress would have shown it. */
export function prepareBody(stored: string, context: BodyContext): Root {
  const hasBlocks = stored.includes('<!-- wp:');
  const html = withFormulas(expandShortcodes(expandBlocks(stored, context), context));
  const tree = hasBlocks ? parseHtml(html) : parseClassic(html);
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

/** Puts reusable blocks in their places, and reports the blocks that have no text to keep. */
function expandBlocks(stored: string, { blog, leftOut }: BodyContext): string {
  let room = limits.textBytes;

  function expand(html: string, within: readonly string[]): string {
    const withoutLoops = html.replace(
      loopBlock,
      (all, name: string) => `<!-- wp:${name} /-->${all.replace(dynamicBlock, '')}`,
    );
    return withoutLoops.replace(dynamicBlock, (_, name: string, settings = '') => {
      const id = name === 'block' ? (/"ref":(\d+)/.exec(settings)?.[1] ?? '') : '';
      const body = within.includes(id) ? undefined : blog.blocks.get(id);
      // Blocks that use one another could otherwise grow without bound.
      room -= body ? body.length + 1024 : 0;
      if (body !== undefined && room > 0) return expand(body, [...within, id]);
      if (name !== 'footnotes') leftOut(`wp:${name}`);
      return '';
    });
  }

  return expand(stored, []);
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
