import { parseBody } from './parse.js';

/**
 * HTML laid out so that Markdown leaves it alone. A blank line would end it, and what came next
 * would be read as Markdown, or as code if it were indented.
 */
export function htmlAsMarkdown(html: string): string {
  const compact = withoutBlankLines(html.trim());
  const isLeftAlone = parseBody(compact).children.every(({ type }) => type === 'html');
  return isLeftAlone ? compact : `<div>\n${compact}\n</div>`;
}

/** Drops blank lines, apart from those that show, which become character references. */
export function withoutBlankLines(html: string): string {
  return html
    .replace(/<(pre|textarea)\b.*?<\/\1>/gis, (block) => block.replace(/\n(?=[ \t]*\n)/g, '&#10;'))
    .replace(/\n\s*\n/g, '\n');
}
