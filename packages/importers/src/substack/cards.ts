import type { Element, ElementContent } from 'hast';
import { select } from 'hast-util-select';
import { h } from 'hastscript';
import { attribute, parseHtml, replaceElements, textIn } from '../html/tree.js';

/** What the editor stores about a part of a post, as JSON in its `data-attrs`. */
export type Data = Record<string, unknown>;

export function text(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** A link, below the words that it quotes if there are any. */
export function card(href: string, label: string, quoted = ''): Element | undefined {
  if (!href) return undefined;
  const link = h('p', h('a', { href }, label || href));
  const lines = quoted.split('\n').flatMap((line) => [h('br'), line]);
  return quoted ? h('blockquote', h('p', lines.slice(1)), link) : link;
}

/** A tweet as a quotation, with what it showed. Its avatar and its counts of likes are left out. */
export function tweet(element: Element, data: Data): Element {
  const href = text(data.url) || attribute(select('a', element), 'href');
  const words = data.full_text ? wordsOf(data) : h('p', textIn('.tweet-text', element));
  const author = authorOf(data) || textIn('.tweet-author-name', element) || href;
  const date = textIn('.tweet-date', element);
  const photos: Data[] = Array.isArray(data.photos) ? data.photos.map(Object) : [];
  const quoted: Data = Object(data.quoted_tweet);
  const link: Data = Object(data.expanded_url);
  return h(
    'blockquote',
    words,
    photos.map((photo) =>
      h('p', h('img', { src: text(photo.img_url), alt: text(photo.alt_text) })),
    ),
    data.video_url
      ? h('video', { src: text(data.video_url), controls: true, preload: 'none' })
      : [],
    quoted.full_text ? h('blockquote', wordsOf(quoted), h('p', authorOf(quoted))) : [],
    card(text(link.url ?? link.expanded_url), text(link.title), text(link.description)),
    h('p', h('a', { href }, author), date && `, ${date}`),
  );
}

/** The tags that Substack puts round a tweet's links and hashtags, or else a `<` of the tweet's own. */
const markup = /(<(a|span) class="tweet-[\w-]+"(?: [a-z]+="[^"<>]*")*>[^<]*<\/\2>)|</g;

/** A stranger wrote a tweet, so all of it is text but Substack's own tags. A line end is a break. */
function wordsOf(data: Data): Element {
  const html = text(data.full_text).replace(markup, (_, own?: string) => own ?? '&lt;');
  const tree = parseHtml(html.replaceAll('\n', '<br>'));
  replaceElements(tree, ({ tagName, properties: { href }, children }) =>
    tagName === 'span' ? children : h(tagName, { href }, children),
  );
  return h('p', tree.children as ElementContent[]);
}

function authorOf({ name, username }: Data): string {
  return `${text(name)} ${username ? `@${text(username)}` : ''}`.trim();
}
