import { Parser } from 'htmlparser2';
import type { Document } from '../markdown/document.js';
import type { Span } from '../markdown/edits.js';
import { nodesOf, parseBody, spanOf } from '../markdown/parse.js';

/** An absolute address, and where it is written in a file's frontmatter and body together. */
export interface Address extends Span {
  url: string;
  /** A `file` is linked to or played, and may as well be a page. */
  kind: 'image' | 'file' | 'enclosure';
}

/** The attributes that hold an address, by element. */
const attributes: Record<string, Address['kind']> = {
  'img src': 'image',
  'video poster': 'image',
  'a href': 'file',
  'audio src': 'file',
  'source src': 'file',
  'video src': 'file',
};

/** The absolute addresses in a file's `thumbnail`, `enclosure`, images, links and players. */
export function findAddresses({ fields, head, body }: Document): Address[] {
  const text = head + body;
  const found: Address[] = [];

  /** Adds the last spelling of `url` within a span: a link's text comes before its address. */
  function add(kind: Address['kind'], url: unknown, { start, end }: Span, offset = 0): void {
    if (typeof url !== 'string' || !/^(?:https?:)?\/\//i.test(url)) return;
    const match = [...text.slice(offset + start, offset + end).matchAll(spellings(url))].at(-1);
    if (!match) return;
    const at = offset + start + match.index;
    found.push({ kind, url, start: at, end: at + match[0].length });
  }

  /** Adds the first spelling of `url` after a key, whose value may be on a later line. */
  function addField(key: string, kind: Address['kind'], url: unknown): void {
    const start = head.search(new RegExp(String.raw`^[\t "[]*${key}\b`, 'im'));
    if (start === -1 || typeof url !== 'string') return;
    const [match] = head.slice(start).matchAll(spellings(url));
    if (match) add(kind, url, { start, end: start + match.index + match[0].length });
  }

  addField('thumbnail', 'image', fields.thumbnail);
  addField('enclosure', 'enclosure', Object(fields.enclosure).url ?? fields.enclosure);
  if (!body.includes('//')) return found;

  const tree = parseBody(body);
  const shown = new Set(nodesOf(tree, 'imageReference').map(({ identifier }) => identifier));
  for (const node of nodesOf(tree, 'image', 'link', 'definition', 'html')) {
    const span = spanOf(node);
    if (node.type === 'html') {
      for (const { kind, url, ...within } of findInHtml(body.slice(span.start, span.end))) {
        add(kind, url, within, head.length + span.start);
      }
    } else if (/[![]/.test(body.charAt(span.start))) {
      // A bare address is its own text, and so stays as it is.
      const isImage =
        node.type === 'definition' ? shown.has(node.identifier) : node.type === 'image';
      add(isImage ? 'image' : 'file', node.url, span, head.length);
    }
  }
  return found;
}

function findInHtml(html: string): Address[] {
  const found: Address[] = [];
  let tag = '';
  const parser: Parser = new Parser({
    onopentagname(name) {
      tag = name;
    },
    onattribute(name, url) {
      const kind = attributes[`${tag} ${name}`];
      if (kind) found.push({ kind, url, start: parser.startIndex, end: parser.endIndex + 1 });
    },
  });
  parser.end(html);
  return found;
}

/** Matches an address with any of the escapes that Markdown and HTML allow in it. */
function spellings(url: string): RegExp {
  const pattern = url.replace(/[!-/:-@[-`{-~]/g, (mark) =>
    mark === '&'
      ? String.raw`\\?&(?:amp;|#0*38;|#x26;)?`
      : String.raw`\\?\x${mark.charCodeAt(0).toString(16)}`,
  );
  return new RegExp(pattern, 'g');
}
