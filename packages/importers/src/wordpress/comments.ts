import { count } from '@stampwork/problems';
import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import { htmlToMarkdown } from '../html/to-markdown.js';
import { plainText, replaceElements } from '../html/tree.js';
import { parseClassic } from './paragraphs.js';
import { childrenNamed, childText, type XmlRecord } from './xml-records.js';

/** Removes scripts and images from a comment. A stranger wrote it, and `--download` would fetch its images. */
const sanitize = rehypeSanitize({
  ...defaultSchema,
  tagNames: defaultSchema.tagNames?.filter((tag) => !['picture', 'source', 'input'].includes(tag)),
});

/** Replies below this depth are not indented further. */
const maxDepth = 3;

/** The comments that a post showed, as a fold to follow its body. Pingbacks are not among them. */
export function printComments(post: XmlRecord): string {
  const comments = childrenNamed(post, 'wp:comment')
    .filter((comment) => childText(comment, 'wp:comment_approved') === '1')
    .filter((comment) => ['', 'comment'].includes(childText(comment, 'wp:comment_type')))
    .map((comment) => ({
      id: childText(comment, 'wp:comment_id'),
      parent: childText(comment, 'wp:comment_parent'),
      author: plainText(childText(comment, 'wp:comment_author')).replace(/@\S+\.\w+/, ''),
      date: childText(comment, 'wp:comment_date'),
      html: childText(comment, 'wp:comment_content'),
    }))
    .sort((a, b) => Date.parse(`${a.date}Z`) - Date.parse(`${b.date}Z`));
  if (comments.length === 0) return '';

  const thread = h('div');
  const places = new Map<string, { replies: Element; depth: number }>();
  for (const { id, parent, author, date, html } of comments) {
    const { replies, depth } = places.get(parent) ?? { replies: thread, depth: 0 };
    const byline = h(
      'p',
      h('a', { id: `comment-${id}` }),
      h('b', author || 'Anonymous'),
      `, ${date.slice(0, 10)}`,
    );
    const quote = h('blockquote', byline, cleanBody(html));
    replies.children.push(quote);
    places.set(id, depth < maxDepth ? { replies: quote, depth: depth + 1 } : { replies, depth });
  }
  return `@@Fold: ${count(comments.length, 'comment')}\n\n${htmlToMarkdown(h(null, thread))}`;
}

function cleanBody(html: string): ElementContent[] {
  const tree = sanitize(parseClassic(html, (href) => h('a', { href }, href)));
  replaceElements(tree, ({ tagName, properties, children }) => {
    // A comment's headings are no part of the post's contents.
    if (/^h[1-6]$/.test(tagName)) return h('p', h('b', children));
    if (tagName !== 'img') return undefined;
    const href = String(properties.src ?? '');
    return h('a', { href }, String(properties.alt || href));
  });
  return tree.children as ElementContent[];
}
