import type { ElementContent, Root } from 'hast';
import { select } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { h } from 'hastscript';
import rehypeRemark from 'rehype-remark';
import { unified } from 'unified';
import { asComment } from '../markdown/literal-text.js';
import { handlers, nodeHandlers } from './handlers.js';
import { mendMarkdown } from './mend-markdown.js';
import { printMarkdown } from './print-markdown.js';
import { takeHidden, tidy } from './tidy.js';
import { isBlock, isElement, parseHtml, plainText, replaceElements } from './tree.js';

const converter = unified().use(rehypeRemark, { handlers, nodeHandlers });

/**
 * Markdown for some HTML. What Markdown cannot say stays HTML, and what did not show goes into a
 * comment at the end. A tree is changed on the way.
 */
export function htmlToMarkdown(html: string | Root): string {
  const tree = typeof html === 'string' ? parseHtml(html) : html;
  const taken = takeHidden(tree);
  // A hidden copy of what shows, such as the plain text of a listing, is no loss.
  const letters = taken.length > 0 ? toText(tree).replace(/\s+/g, '') : '';
  const isCopy = (text: string): boolean => text.length > 8 && letters.includes(text);
  const hidden = taken.filter((one) => !isCopy(toText(one).replace(/\s+/g, '')));
  const shown = convert(tree);
  const rest = hidden.length > 0 && convert(h(null, hidden));
  return rest ? `${shown && `${shown}\n`}${asComment(`\n${rest}`)}\n` : shown;
}

function convert(tree: Root): string {
  tidy(tree);
  // The wrapper puts loose text into paragraphs.
  const markdown = converter.runSync(h(null, h('div', tree.children as ElementContent[])));
  mendMarkdown(markdown);
  return printMarkdown(markdown, select('inline-math, display-math', tree) !== undefined);
}

/** A title or a summary, which may hold bold, italic and code but no HTML. */
export function htmlToPhrase(html: string): string {
  if (!html.includes('<')) return textToPhrase(plainText(html));
  const tree = parseHtml(html);
  takeHidden(tree);
  replaceElements(tree, (element) => {
    if (isElement(element, 'em', 'i', 'b', 'strong', 'code')) return undefined;
    if (isElement(element, 'script', 'style')) return [];
    const isBreak = isBlock(element) || isElement(element, 'br');
    return isBreak ? [space, ...element.children, space] : element.children;
  });
  const plain = textToPhrase(
    toText(tree)
      .replace(/[\t-\r ]+/g, ' ')
      .trim(),
  );
  if (!select('*', tree)) return plain;
  // The word before it keeps it from being escaped as the start of a block.
  tree.children.unshift({ type: 'text', value: 'a ' });
  const phrase = convert(tree).slice(2).trim();
  return /<\/(?:em|strong)>/.test(phrase) ? plain : phrase;
}

const space = { type: 'text', value: ' ' } as const;

/** Plain text as a title or a summary that shows just that. */
export function textToPhrase(text: string): string {
  return text.replace(
    /[*`\\]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\](?=\()|&(?=#?\w+;)|<(?=\S+>)/gu,
    '\\$&',
  );
}
