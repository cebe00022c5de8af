import { htmlToMarkdown } from '../../html/to-markdown.js';
import { htmlAsMarkdown } from '../../markdown/html-content.js';

const script = /<(script|style)\b[\s\S]*?<\/\1>/gi;
const comment = /<!--(?!more-->)[\s\S]*?-->/g;

/** An HTML body as Markdown. One with a script or styles of its own needs its markup, and keeps it. */
export function fromHtmlBody(html: string): string {
  const needsMarkup = /<(?:script|style|form|canvas)\b/i.test(html);
  return needsMarkup ? `${htmlAsMarkdown(html)}\n` : htmlToMarkdown(html);
}

/** The text around an HTML list of posts. Its scripts and styles served the list that is gone. */
export function fromHtmlList(html: string): string {
  return htmlToMarkdown(html.replace(script, '').replace(comment, ''));
}
