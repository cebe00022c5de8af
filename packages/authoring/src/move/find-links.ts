import { createSyntax, parseWithinLimits } from '@stampwork/markdown';
import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import { Parser } from 'htmlparser2';
import type { Definition, Image, Link } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import { visit } from 'unist-util-visit';
import { VFile } from 'vfile';
import type { Span } from '../source/source.js';

/** A URL without its query and fragment, or the name in a wiki link. */
export interface Written extends Span {
  value: string;
  isWiki?: boolean;
}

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
export function createLinkFinder(): (markdown: string) => Written[] {
  const syntax = createSyntax('auto');

  return (markdown) => {
    if (!/\][(:]|\[\[|<|:\/\//.test(markdown)) return [];
    const found: Written[] = [];
    const closed = new Uint8Array(markdown.length);
    visit(parseWithinLimits(syntax, new VFile(markdown)), (node) => {
      const start = node.position?.start.offset ?? 0;
      const end = node.position?.end.offset ?? 0;
      if (withoutWikiLinks.includes(node.type)) closed.fill(1, start, end);
      if (node.type === 'html') {
        found.push(...inHtml(markdown.slice(start, end), node.value, start));
      } else if ('url' in node) {
        found.push(...inLink(markdown.slice(start, end), node, start));
      }
    });
    for (const { 1: opening = '', 2: name = '', index } of markdown.matchAll(wikiName)) {
      const start = index + opening.length;
      const value = name.trimEnd();
      if (!closed[index]) found.push({ start, end: start + value.length, value, isWiki: true });
    }
    return found;
  };
}

function toWritten(typed: string, start: number): Written {
  const [path = ''] = typed.split(/\?|(?<!&)#/, 1);
  return { start, end: start + path.length, value: decodeString(path) };
}

/** The tree gives a link's URL and its place, but not the URL's own place. */
function inLink(written: string, { url }: Link | Image | Definition, offset: number): Written[] {
  if (written === url || written === `<${url}>`) {
    return [toWritten(url, offset + written.indexOf(url))];
  }
  // The last one, since the link's text may hold an image.
  return [...written.matchAll(destination)]
    .flatMap(({ 1: lead = '', 2: angled, 3: bare = '', index }) => {
      const start = offset + index + lead.length + (angled === undefined ? 0 : 1);
      return decodeString(angled ?? bare) === url ? toWritten(angled ?? bare, start) : [];
    })
    .slice(-1);
}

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
