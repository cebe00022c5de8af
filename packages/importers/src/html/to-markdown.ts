import type { ElementContent, Root } from 'hast';
import { select } from 'hast-util-select';
import { h } from 'hastscript';
import type { Options } from 'mdast-util-to-markdown';
import rehypeRemark from 'rehype-remark';
import remarkGfm from 'remark-gfm';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { handlers, nodeHandlers } from './handlers.js';
import { mendMarkdown } from './mend-markdown.js';
import { tidy } from './tidy.js';
import { isElement, parseHtml, plainText, replaceElements } from './tree.js';

/** Text that Stampwork would take for a snippet, a comment, a mark, a fold or a heading's id. */
const ownSyntax: NonNullable<Options['unsafe']> = [
  { character: '{', after: '[{#]', inConstruct: 'phrasing' },
  { character: '%', after: '%', inConstruct: 'phrasing' },
  { character: '=', before: '[^=\\w]', after: '=[^\\s=]', inConstruct: 'phrasing' },
  { character: '@', after: '@', atBreak: true },
];

/** Where no formula is meant, it is enough to escape each dollar sign that could end one. */
const closingDollar = { character: '$', before: '\\S', after: '(?!\\d)' };

const converter = unified().use(rehypeRemark, { handlers, nodeHandlers });
const printers = {
  withMath: createPrinter({ character: '$' }),
  withoutMath: createPrinter(closingDollar),
};

function createPrinter(dollar: { character: string }): { stringify(tree: never): string } {
  const unsafe = [...ownSyntax, { ...dollar, inConstruct: 'phrasing' as const }].map((pattern) => ({
    ...pattern,
    notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw', 'titleQuote'],
  })) as Options['unsafe'];
  return unified()
    .use(remarkGfm, { tablePipeAlign: false })
    .use(remarkStringify, { bullet: '-', rule: '-', unsafe } as Options);
}

/** Markdown for some HTML. What Markdown cannot say stays HTML. A tree is changed on the way. */
export function htmlToMarkdown(html: string | Root): string {
  const tree = typeof html === 'string' ? parseHtml(html) : html;
  tidy(tree);
  // The wrapper puts loose text into paragraphs.
  const markdown = converter.runSync(h(null, h('div', tree.children as ElementContent[])));
  mendMarkdown(markdown);
  const printer = select('inline-math', tree) ? printers.withMath : printers.withoutMath;
  return printer.stringify(markdown as never);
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
