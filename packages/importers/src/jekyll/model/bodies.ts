import { htmlToMarkdown } from '../../html/to-markdown.js';
import { aroundFormulas } from '../../markdown/formulas.js';
import { keepHeadingIds } from '../../markdown/heading-ids.js';
import { commentHidden } from '../../markdown/hidden-text.js';
import { htmlAsMarkdown } from '../../markdown/html-content.js';
import { escapeNewSyntax } from '../../markdown/literal-text.js';
import { lowerHeadings } from '../../markdown/lower-headings.js';
import { replaceAddresses, replaceOutsideCode } from '../../markdown/parse.js';
import { tableOf, textOf } from '../../markdown/site/values.js';
import { kramdownHeadingIds } from '../kramdown/heading-ids.js';
import { fromKramdown } from '../kramdown/index.js';
import { restoreMarkdown } from '../liquid/placeholders.js';
import type { JekyllSite } from '../site/site.js';
import { createUrlRewriter } from './links.js';
import type { Entry } from './roles.js';

/** Makes the Markdown of an entry from its rendered body. */
export function createBodyConverter(site: JekyllSite, math: boolean): (entry: Entry) => string {
  const { values } = site.config;
  const kramdown = tableOf(values.kramdown);
  const parser = textOf(values.markdown)?.toLowerCase() ?? 'kramdown';
  const isGfm = (textOf(kramdown.input) ?? 'GFM').toUpperCase() === 'GFM';
  const options = {
    math,
    markdownInHtml: kramdown.parse_block_html === true,
    tightHeadings: !isGfm || /^(?:redcarpet|rdiscount|maruku)$/.test(parser),
  };
  const isCommonMark = /^(?:commonmark|gfm)/.test(parser);
  const convert = (markdown: string): string => {
    const text = isCommonMark ? markdown : fromKramdown(markdown, options);
    return math ? aroundFormulas(text, escapeNewSyntax) : escapeNewSyntax(text);
  };
  const rewriteUrl = createUrlRewriter(site);

  return ({ document, rendered, shown, listing }) => {
    const { text, asides } = rendered;
    const isHtml = document.format === 'html';
    const fromHtml = listing ? fromHtmlList : fromHtmlBody;
    const markdown = isHtml ? fromHtml(text) : convert(text);
    let body = restoreMarkdown(markdown, asides.map(convert));
    if (text !== document.body) body = withoutGaps(body, document.body);
    if (kramdown.auto_ids !== false && !isCommonMark && (!isHtml || asides.length > 0)) {
      body = keepHeadingIds(body, kramdownHeadingIds(isGfm, textOf(kramdown.auto_id_prefix)));
    }
    const title = textOf(document.data.title);
    if (title && shown.title) body = lowerHeadings(body, title);
    const media = shown.media.map(htmlToMarkdown).filter((one) => !body.includes(one.trim()));
    if (media.length > 0) body = `\n${media.join('\n')}${body.replace(/^\n*/, '\n')}`;
    const separator = textOf(document.data.excerpt_separator ?? values.excerpt_separator);
    if (separator?.startsWith('<!--')) body = body.replace(separator, '<!--more-->');
    return commentHidden(replaceAddresses(body, (url) => rewriteUrl(url, document)));
  };
}

/** Drops the runs of blank lines that tags leave behind. */
function withoutGaps(body: string, typed: string): string {
  const [start = ''] = /^\n?/.exec(typed) ?? [];
  const compact = replaceOutsideCode(body, /<pre\b[\s\S]*?<\/pre>|\n(?:[ \t]*\n){2,}/g, ([gap]) =>
    gap.startsWith('<') ? gap : '\n\n',
  );
  return compact.trim() && `${start}${compact.replace(/^\s*\n/, '').trimEnd()}\n`;
}

const script = /<(script|style)\b[\s\S]*?<\/\1>/gi;
const comment = /<!--(?!more-->)[\s\S]*?-->/g;

/** An HTML body as Markdown. One with a script or styles of its own needs its markup, and keeps it. */
function fromHtmlBody(html: string): string {
  const needsMarkup = /<(?:script|style|form|canvas)\b/i.test(html);
  return needsMarkup ? `${htmlAsMarkdown(html)}\n` : htmlToMarkdown(html);
}

/** The text around an HTML list of posts. Its scripts and styles served the list that is gone. */
function fromHtmlList(html: string): string {
  return htmlToMarkdown(html.replace(script, '').replace(comment, ''));
}
