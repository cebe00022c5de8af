import type { ElementContent, Root } from 'hast';
import { select } from 'hast-util-select';
import { h } from 'hastscript';
import rehypeRemark from 'rehype-remark';
import { unified } from 'unified';
import { handlers, nodeHandlers } from './handlers.js';
import { mendMarkdown } from './mend-markdown.js';
import { printMarkdown } from './print-markdown.js';
import { tidy } from './tidy.js';
import { isElement, parseHtml, plainText, replaceElements } from './tree.js';

const converter = unified().use(rehypeRemark, { handlers, nodeHandlers });

/** Markdown for some HTML. What Markdown cannot say stays HTML. A tree is changed on the way. */
export function htmlToMarkdown(html: string | Root): string {
  const tree = typeof html === 'string' ? parseHtml(html) : html;
  tidy(tree);
  // The wrapper puts loose text into paragraphs.
  const markdown = converter.runSync(h(null, h('div', tree.children as ElementContent[])));
  mendMarkdown(markdown);
  return printMarkdown(markdown, select('inline-math', tree) !== undefined);
}

/** A title or a summary, which may hold bold, italic and code but no HTML. */
export function htmlToPhrase(html: string): string {
  const text = plainText(html);
  if (!/<(?:em|i|b|strong|code)\b/.test(html) && !/[*`\\]|\b_|\]\(|&#?\w+;|<\w+:/.test(text))
    return text;
  const tree = parseHtml(html);
  replaceElements(tree, (element) =>
    isElement(element, 'em', 'i', 'b', 'strong', 'code') ? undefined : element.children,
  );
  // The word before it keeps it from being escaped as the start of a block.
  tree.children.unshift({ type: 'text', value: 'a ' });
  const phrase = htmlToMarkdown(tree).slice(2).trim();
  return /<\/(?:em|strong)>/.test(phrase) ? text : phrase;
}
