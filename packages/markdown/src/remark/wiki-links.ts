import { slug } from 'github-slugger';
import type { Image, Link, PhrasingContent, Root } from 'mdast';
import type { VFile } from 'vfile';
import { text } from '../mdast.js';
import { eachTypedText, type TypedText } from '../typed-text.js';

const wikiLink = /(!?)\[\[([^[\]|\n]+)(?:\|([^[\]\n]*))?\]\]/g;
const imageName = /\.(?:apng|avif|bmp|gif|heic|heif|jpe?g|png|svg|tiff?|webp)$/i;
const size = /(?:^|\|)\s*(\d+)(?:x(\d+))?$/;

// A small number, a list of numbers, a quoted string, a character class or a shell's test.
const code = /^(?:\d{1,3}|[\d.\s-]*,[\d.,\s-]*|\s*(["']).*\1\s*|:\w+:|\s+[-!"$].*\s)$/;

// The target travels in the URL, and so survives `rehype-raw`, a sanitizer and any other plugin.
const prefix = '/.wiki/';

/** The `name#heading` that a URL made here stands for. */
export function wikiTarget(url: string): string | undefined {
  return partOf(url, 0);
}

/** The text that takes the place of a link which finds nothing, if it looks more like code. */
export function wikiFallback(url: string): string | undefined {
  return partOf(url, 1);
}

function partOf(url: string, index: number): string | undefined {
  const part = url.startsWith(prefix) && url.slice(prefix.length).split('/')[index];
  return part ? Buffer.from(part, 'base64url').toString() : undefined;
}

function toUrl(target: string, fallback?: string): string {
  if (target.startsWith('#')) {
    const anchor = target.slice(target.lastIndexOf('#') + 1).trim();
    return `#${anchor.startsWith('^') ? encodeURIComponent(anchor) : slug(anchor)}`;
  }
  const parts = fallback ? [target, fallback] : [target];
  return prefix + parts.map((part) => `${Buffer.from(part).toString('base64url')}/`).join('');
}

/** Makes links of `[[name#heading|label]]`, and images of `![[name.png|alt|width]]`. */
export function remarkWikiLinks(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (!source.includes('[[')) return;
    eachTypedText(tree, source, '[[', (typed, _, inLink) => (inLink ? undefined : split(typed)));
  };
}

function split({ node, isEscaped, positionOf, slice }: TypedText): PhrasingContent[] | undefined {
  const nodes: PhrasingContent[] = [];
  let taken = 0;

  for (const match of node.value.matchAll(wikiLink)) {
    const { 0: whole, 1: bang = '', 2: name = '', 3: label = '', index } = match;
    const target = name.trim();
    const opening = index + bang.length;
    if (isEscaped(opening) || isEscaped(opening + 1) || !target) continue;
    const isSubscript = /[\w)\]]/.test(node.value.charAt(index - 1));
    const isCode = !bang && !label && (isSubscript || code.test(name));
    const made =
      bang && imageName.test(target)
        ? image(target, label.trim())
        : link(target, label.trim(), isCode ? whole : undefined);
    nodes.push(...slice(taken, index));
    taken = index + whole.length;
    nodes.push({ ...made, position: positionOf(index, taken) });
  }

  return taken === 0 ? undefined : [...nodes, ...slice(taken)];
}

function link(target: string, label: string, fallback: string | undefined): Link {
  return { type: 'link', url: toUrl(target, fallback), children: text(label || target) };
}

function image(target: string, label: string): Image {
  const [, width, height] = size.exec(label) ?? [];
  const alt = label.replace(size, '').trim() || target;
  return { type: 'image', url: toUrl(target), alt, data: { hProperties: { width, height } } };
}
