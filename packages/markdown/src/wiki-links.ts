import { slug } from 'github-slugger';
import type { Image, Link, Parent, PhrasingContent, Root, Text } from 'mdast';
import type { VFile } from 'vfile';

type Position = NonNullable<Text['position']>;
type Point = Position['start'];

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
    if (source.includes('[[')) transform(tree, source, tree.position);
  };
}

function transform(parent: Parent, source: string, inherited: Position | undefined): void {
  const around = parent.position ?? inherited;
  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'text' && node.value.includes('[[')) return split(node, source, around);
    if ('children' in node && node.type !== 'link' && node.type !== 'linkReference') {
      transform(node, source, around);
    }
    return node;
  });
}

function split(node: Text, source: string, around: Position | undefined): PhrasingContent[] {
  const locate = createLocator(source, node.position ?? around);
  const nodes: PhrasingContent[] = [];
  let taken = 0;

  for (const match of node.value.matchAll(wikiLink)) {
    const [whole, bang, name = '', label = ''] = match;
    const target = name.trim();
    const { position, escaped } = locate();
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

/**
 * Finds, one after another, the wiki links of a text node in its source. Only there can one see
 * their lines, and whether a bracket was escaped.
 */
function createLocator(
  source: string,
  within: Position | undefined,
): () => { position: Position | undefined; escaped: boolean } {
  let point = within?.start ?? { line: 1, column: 1, offset: 0 };
  const base = point.offset ?? 0;
  const written = source.slice(base, within?.end.offset ?? base);
  const candidates = written.matchAll(/!?(\\?\[\\?\[)[^[\]\n]+\\?\]\\?\]/g);

  function moveTo(offset: number): Point {
    const lines = source.slice(point.offset, offset).split('\n');
    const column = (lines.length > 1 ? 1 : point.column) + (lines.at(-1)?.length ?? 0);
    point = { line: point.line + lines.length - 1, column, offset };
    return point;
  }

  return () => {
    const match = candidates.next().value;
    if (!match) return { position: within, escaped: within !== undefined };
    const start = moveTo(base + match.index);
    const end = moveTo(base + match.index + match[0].length);
    return { position: { start, end }, escaped: match[1] !== '[[' };
  };
}
