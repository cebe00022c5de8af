import { fromHtml } from 'hast-util-from-html';
import { select, selectAll } from 'hast-util-select';
import { toString as toPlainText } from 'hast-util-to-string';
import { htmlToMarkdown } from '../html/to-markdown.js';
import { block, inline, type Replacement } from './call.js';
import { figure, hasMarks } from './fallback.js';

/**
 * A Markdown image for an output that is one image in several sizes, with at most a link and a
 * caption. Stampwork makes those sizes itself, so nothing of such a template needs keeping.
 */
export function responsiveImage(html: string): Replacement | undefined {
  if (!/srcset/i.test(html)) return undefined;
  const tree = fromHtml(html, { fragment: true });
  const [image, second] = selectAll('img', tree);
  const caption = select('figcaption', tree);
  const words = caption ? toPlainText(caption).trim() : '';
  const others = select('iframe, video, audio, object, embed, source[media*=scheme]', tree);
  if (!image?.properties.src || second || others || toPlainText(tree).trim() !== words)
    return undefined;

  const src = String(image.properties.src);
  const link = select('a:has(img)', tree)?.properties.href?.toString();
  const markdown = htmlToMarkdown({ type: 'root', children: caption?.children ?? [] }).trim();
  const text = figure({
    src,
    alt: image.properties.alt?.toString(),
    link: link === src ? undefined : link,
    caption: markdown.replaceAll('\\', '') === words && !hasMarks(words) ? words : markdown,
  });
  return words || select('figure, div, p', tree) ? block(text) : inline(text);
}
