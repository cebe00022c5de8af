import { htmlTagNames } from 'html-tag-names';
import type { Html, Root } from 'mdast';
import type { VFile } from 'vfile';
import { endOf, indexLines, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import { hasEmptyLine } from '../parsing/source-text.js';
import { inform, quote, warn } from '../report.js';
import { type HtmlToken, tokenizeHtml } from './html-tokens.js';

const showIt = 'put it in backticks, or write `&lt;` for `<`';

const known = new Set(htmlTagNames);
const names = (list: string): Set<string> => new Set(list.split(' '));

/** Unclosed, these take the rest of the body, and show it as raw text or not at all. */
const swallowing = names(
  'audio canvas datalist dialog iframe math noembed noframes noscript object plaintext script select style svg template textarea title video xmp',
);
/** Unclosed, these hold the rest of the body, and may hide it by an attribute. */
const containers = names('article aside div section');
/** People write these bare and unclosed on purpose. */
const standalone = names('br dd dt hr li p wbr');

/** A tag or a comment, and where it starts in the source. */
type Tag = Exclude<HtmlToken, { kind: 'text' }> & { start: number; closed: boolean };

/** Reports text that a browser takes for a tag, and tags that take the rest of the body. */
export function checkHtml(tree: Root, source: string, file: VFile): void {
  if (!source.includes('<')) return;
  const lines = indexLines(source);
  const told = new Set<string>();

  for (const tag of findTags(tree, source)) {
    const { start, typed } = tag;
    const end = start + typed.length;

    const hiding = takesRest(tag, source);
    if (hiding) {
      const closer = tag.kind === 'open' ? `</${tag.name}>` : '-->';
      const what = tag.kind === 'open' ? `<${tag.name}>` : '<!--';
      const slash = tag.kind === 'open' && tag.selfClosing ? ' (`/>` does not close it)' : '';
      const reason = `\`${what}\` is never closed${slash}, so the text after it is inside it. Add \`${closer}\`. If it is text, ${showIt}.`;
      const report = hiding === 'surely' ? warn : inform;
      report(file, 'unclosed-element', reason, lines.positionOf(start, source.length));
    } else if (isText(tag, source)) {
      const reason = `${quote(typed)} reads as an HTML tag, so no reader sees it. To show it, ${showIt}.`;
      warn(file, 'text-as-tag', reason, lines.positionOf(start, end));
    } else if (tag.kind === 'open' && isUnknown(tag) && !told.has(tag.name)) {
      told.add(tag.name);
      const reason = `HTML has no element \`${tag.name}\`, so no reader sees the tag. If it is text, ${showIt}.`;
      inform(file, 'unknown-tag', reason, lines.positionOf(start, end));
    }
  }
}

/** The tags to check. Matched end tags are left out, as is the inside of SVG and MathML. */
function findTags(tree: Root, source: string): Tag[] {
  const tags: Tag[] = [];
  const open = new Map<string, { tag: Tag; index: number }[]>();

  eachNode(tree, (node) => {
    if (node.type !== 'html' || !node.position) return;
    for (const token of tokenizeHtml(node.value)) {
      if (token.kind === 'text') continue;
      const opener = token.kind === 'close' && open.get(token.name)?.pop();
      if (opener) {
        opener.tag.closed = true;
        if (isForeign(token.name)) tags.length = Math.min(tags.length, opener.index);
        continue;
      }
      const tag = { ...token, start: offsetOf(token, node, source), closed: false };
      if (tag.kind === 'open') {
        if (tag.selfClosing && isForeign(tag.name)) continue;
        const same = open.get(tag.name) ?? [];
        open.set(tag.name, same);
        same.push({ tag, index: tags.length });
      }
      tags.push(tag);
    }
  });
  return tags;
}

function isForeign(name: string): boolean {
  return name === 'svg' || name === 'math';
}

/** A token's offset in the source, which in a list or a quotation has more indentation than the node. */
function offsetOf({ index, typed }: HtmlToken, node: Html, source: string): number {
  const least = startOf(node) + index;
  const within = source.slice(least, endOf(node)).indexOf(typed.split(/\s/, 1)[0] ?? '');
  return least + Math.max(0, within);
}

/** Whether a tag hides the words after it for want of an end, and how sure it is to be a mistake. */
function takesRest(tag: Tag, source: string): 'surely' | 'perhaps' | undefined {
  if (tag.kind === 'close') return undefined;
  if (tag.kind === 'comment') {
    if (!tag.typed.startsWith('<!--')) return undefined;
    if (!/--!?>$/.test(tag.typed)) return 'surely';
    // The end of a later comment has closed it.
    return hasEmptyLine(tag.typed.slice(0, tag.typed.lastIndexOf('<!--'))) ? 'perhaps' : undefined;
  }
  const { name, attributes, start, typed } = tag;
  // Likewise the end of a later script.
  const isRunOn =
    name === 'script' && tag.selfClosing && !isAt(/\s*<\/script/iy, source, start + typed.length);
  if (tag.closed && !isRunOn) return undefined;
  const hides = swallowing.has(name) || (containers.has(name) && hidden.test(attributes));
  const folds = name === 'details' && !/\bopen\b/.test(attributes);
  if (!(hides || folds) || !isAt(nextWord, source, start + typed.length)) return undefined;
  return hides ? 'surely' : 'perhaps';
}

const hidden = /(?:^|\s)hidden(?![\w-])(?![^=]*["'])|display\s*:\s*none/i;
const nextWord = /(?:<[^<>]*>|[^<\p{L}\p{N}])*[\p{L}\p{N}]/uy;

function isAt(sticky: RegExp, source: string, offset: number): boolean {
  sticky.lastIndex = offset;
  return sticky.test(source);
}

/** Whether a tag was meant to be read: `List<String>`, `the <div> element`, or `a<b and c>d`. */
function isText(tag: Tag, source: string): boolean {
  if (tag.kind === 'comment') {
    // A browser takes for a comment whatever starts with `<?` or `<!`.
    const endsLine = isAt(/[ \t]*(?:[\r\n<]|$)/y, source, tag.start + tag.typed.length);
    return /^<(?:\?xml|!doctype)/i.test(tag.typed) ? !endsLine : /^<(?:\?|![a-z])/i.test(tag.typed);
  }
  const { name, closed, start, typed } = tag;
  const before = source.slice(Math.max(0, start - 2), start);
  const after = source.slice(start + typed.length, start + typed.length + 2);
  const isWord =
    /[\p{L},] $|[(\p{sc=Han}]$/u.test(before) && /^(?: \p{L}|[.,;:)\p{sc=Han}，。])/u.test(after);
  if (tag.kind === 'close') return isWord && before.endsWith(' ');

  const { attributes, selfClosing } = tag;
  if (selfClosing || attributes.includes('=')) return false;
  // As in `between <style> and </style>`.
  if (closed) return isWord && after.startsWith(' ') && (name === 'script' || name === 'style');
  if (!known.has(name)) return !/^[a-z][\w.]*[-:][\w.-]+$/.test(name);
  if (standalone.has(name) && !attributes) return false;
  if (attributes) return /[\p{L}\p{N})] ?$/u.test(before) && /^ ?[\p{L}\p{N}(=]/u.test(after);
  const isGeneric = /\w$/.test(before) && /^<[A-Z](?:[a-z]+)?>/.test(typed);
  return isGeneric || isWord;
}

/** Whether a tag is neither HTML's nor a custom element's. A bare, unclosed `<your-name>` is neither. */
function isUnknown({ name, attributes, closed, selfClosing }: Tag & { kind: 'open' }): boolean {
  if (known.has(name)) return false;
  return !/[-:]/.test(name) || !(closed || selfClosing || attributes);
}
