import { slug } from 'github-slugger';
import type { Image, Link, Parent, PhrasingContent, Root, Text } from 'mdast';
import type { VFile } from 'vfile';
import { createLocator, type Locate, type Position } from './wiki-locator.js';

const wikiLink = /(!?)\[\[([^[\]|\n]+)(?:\|([^[\]\n]*))?\]\]/g;
const imageName = /\.(?:apng|avif|bmp|gif|jpe?g|png|svg|webp)$/i;
const size = /(?:^|\|)\s*(\d+)(?:x(\d+))?$/;

// The target travels in the URL, and so survives `rehype-raw`, a sanitizer and any other plugin.
const prefix = '/.wiki/';

/** The `name#heading` that a URL made here stands for. */
export function wikiTarget(url: string): string | undefined {
  if (!url.startsWith(prefix)) return undefined;
  return Buffer.from(url.slice(prefix.length, -1), 'base64url').toString();
}

function toUrl(target: string): string {
  if (target.startsWith('#')) return `#${slug(target.slice(target.lastIndexOf('#') + 1).trim())}`;
  return `${prefix}${Buffer.from(target).toString('base64url')}/`;
}

/** Makes links of `[[name#heading|label]]`, and images of `![[name.png|alt|width]]`. */
export function remarkWikiLinks(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (source.includes('[[')) transform(tree, createLocator(source), tree.position);
  };
}

function transform(parent: Parent, locate: Locate, inherited: Position | undefined): void {
  const around = parent.position ?? inherited;
  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'text' && node.value.includes('[[')) return split(node, locate, around);
    if ('children' in node && node.type !== 'link' && node.type !== 'linkReference') {
      transform(node, locate, around);
    }
    return node;
  });
}

function split(node: Text, locate: Locate, around: Position | undefined): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  let taken = 0;

  for (const match of node.value.matchAll(wikiLink)) {
    const [whole, bang, name = '', label = ''] = match;
    const target = name.trim();
    const { position, escaped } = locate(whole, node.position ?? around);
    if (escaped || !target) continue;
    if (match.index > taken) nodes.push(text(node.value.slice(taken, match.index)));
    const make = bang && imageName.test(target) ? image : link;
    nodes.push({ ...make(target, label.trim()), position });
    taken = match.index + whole.length;
  }

  if (taken === 0) return [node];
  if (taken < node.value.length) nodes.push(text(node.value.slice(taken)));
  return nodes;
}

function text(value: string): Text {
  return { type: 'text', value };
}

function link(target: string, label: string): Link {
  return { type: 'link', url: toUrl(target), children: [text(label || target)] };
}

function image(target: string, label: string): Image {
  const [, width, height] = size.exec(label) ?? [];
  const alt = label.replace(size, '').trim() || target;
  return { type: 'image', url: toUrl(target), alt, data: { hProperties: { width, height } } };
}
