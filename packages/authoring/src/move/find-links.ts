import { findComments } from '@stampwork/content';
import { createSyntax, markdownSettingsOf, parseWithinLimits } from '@stampwork/markdown';
import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import type { Reference } from '@stampwork/routes';
import type { Settings } from '@stampwork/settings';
import { Parser } from 'htmlparser2';
import type { Definition, Image, Link as LinkNode } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { visit } from 'unist-util-visit';
import { VFile } from 'vfile';
import type { Span } from '../source/source.js';

/** A link as it was written, without its query and fragment. */
export type Link = Reference & { isInComment?: boolean };

/** A link, and where its text stands. */
type Written = Link & Span;

/** Finds the links in Markdown. `matter` is the frontmatter, which may have settings for it. */
type LinkFinder = (markdown: string, matter: Readonly<Record<string, unknown>>) => Written[];

/** What follows `](` or `]:`: a destination in angle brackets, or a bare one. */
const destination =
  /(\][(:](?:[ \t]|\n[ \t>]*)*)(?=<((?:\\.|[^\\<>\n])*)>|((?:\\.|[^\s\\()]|\((?:[^\s()]|\([^\s()]*\))*\))+))/g;
const wikiName = /(?<!\\)(\[\[[ \t]*)([^[\]|#\\\n]+)(?=[^[\]\n]*\]\])/g;
const withoutWikiLinks = [
  'code',
  'inlineCode',
  'math',
  'inlineMath',
  'html',
  'link',
  'linkReference',
  'image',
  'definition',
];

/** Gives a function that finds where links are written in Markdown. Code holds none. */
export function createLinkFinder(site: Settings): LinkFinder {
  const syntaxes = new Map<string, ReturnType<typeof createSyntax>>();

  return (markdown, matter) => {
    if (!/\][(:]|\[\[|<|:\/\//.test(markdown)) return [];
    const settings = markdownSettingsOf(site.markdown, matter);
    const syntax = syntaxes.get(JSON.stringify(settings)) ?? createSyntax('auto', settings);
    syntaxes.set(JSON.stringify(settings), syntax);
    const found: Written[] = [];
    const isLiteral = new Uint8Array(markdown.length);
    visit(parseWithinLimits(syntax, new VFile(markdown)), (node) => {
      const start = node.position?.start.offset ?? 0;
      const end = node.position?.end.offset ?? 0;
      if (withoutWikiLinks.includes(node.type)) isLiteral.fill(1, start, end);
      if (node.type === 'html') {
        found.push(...inHtml(markdown.slice(start, end), node.value, start));
      } else if ('url' in node) {
        found.push(...inLink(markdown.slice(start, end), node, start));
      }
    });
    for (const { 1: opening = '', 2: name = '', index } of settings.wikiLinks
      ? markdown.matchAll(wikiName)
      : []) {
      const start = index + opening.length;
      const value = name.trimEnd();
      if (!isLiteral[index]) found.push({ type: 'name', value, start, end: start + value.length });
    }
    const comments = findComments(markdown);
    return found.map((link) => ({
      ...link,
      isInComment: comments.some(({ start, end }) => start <= link.start && link.start < end),
    }));
  };
}

function toWritten(typed: string, start: number): Written {
  const [path = ''] = typed.split(/\?|(?<!&)#/, 1);
  return { type: 'path', value: decodeString(path), start, end: start + path.length };
}

/** Finds the URL within a link's source. The tree gives only the place of the whole link. */
function inLink(
  written: string,
  { url }: LinkNode | Image | Definition,
  offset: number,
): Written[] {
  if (written === url || written === `<${url}>`) {
    return [toWritten(url, offset + written.indexOf(url))];
  }
  // The last match counts, since the link's text may hold an image.
  return [...written.matchAll(destination)]
    .flatMap(({ 1: lead = '', 2: angled, 3: bare = '', index }) => {
      const start = offset + index + lead.length + (angled === undefined ? 0 : 1);
      return decodeString(angled ?? bare) === url ? toWritten(angled ?? bare, start) : [];
    })
    .slice(-1);
}

/** Finds the URLs in the attributes of raw HTML. */
function inHtml(written: string, value: string, offset: number): Written[] {
  // The `>` of a block quote would end a tag that runs over several lines.
  const html =
    written === value ? value : written.replace(/^[ \t>]+/gm, (marks) => ' '.repeat(marks.length));
  const found: Written[] = [];
  let tagName = '';
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        tagName = name;
      },
      onattribute(name, urls) {
        let at = html.indexOf('=', parser.startIndex);
        rewriteUrls(tagName, name, urls, (url) => {
          at = html.indexOf(url, at);
          found.push(toWritten(url, offset + at));
          at += url.length;
          return url;
        });
      },
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return found;
}
