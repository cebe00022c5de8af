import type { Element, ElementContent, Parents, Root } from 'hast';
import type { VFile } from 'vfile';
import { classesOf } from '../tree.js';
import { isWithdrawn, labelOf } from './label.js';

declare module 'vfile' {
  interface DataMap {
    bodyExcerpt: string;
  }
}

/** Matches `<!--more-->`, or the text of that comment. */
export const more = /^(?:<!--)?\s*more\s*(?:-->)?$/i;

const words = (list: string): Set<string> => new Set(list.split(' '));
const notProse = words(
  'audio figure h1 h2 h3 h4 h5 h6 iframe nav noscript object pre script style summary svg table video',
);
const asides = words('aside blockquote details dl ol ul');
const otherBlocks = words('article center dd div dt footer header li main p section');

/** A run of text in a block. */
interface Passage {
  nodes: ElementContent[];
  /** Whether it is in a quotation, a list or a callout. */
  isAside: boolean;
}

/** Finds the text before `<!--more-->`, or else the start of the first paragraph of prose. */
export function rehypeExcerpt(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const teaser = String(file).includes('<!--') && beforeMore(tree);
    file.data.bodyExcerpt = teaser || shorten(firstProse(tree));
  };
}

function beforeMore(tree: Root): string {
  const before: Passage[] = [];
  for (const passage of passagesOf(tree, false)) {
    if (passage === 'more') {
      return labelOf(before.flatMap(({ nodes }) => [...nodes, { type: 'text', value: ' ' }]));
    }
    before.push(passage);
  }
  return '';
}

/** A body with no paragraph of its own, such as one quotation, gives its first text. */
function firstProse(tree: Root): string {
  let first = '';
  for (const passage of passagesOf(tree, false)) {
    if (passage === 'more') continue;
    const text = labelOf(passage.nodes);
    if (!/[\p{L}\p{N}]/u.test(text) || /^(?:\{[{%:].*\}|\[toc\])$/i.test(text)) continue;
    if (!passage.isAside && passage.nodes.some(hasOwnWords)) return text;
    first ||= text;
  }
  return first;
}

/** Whether there are words outside links and display maths, as a row of badges has none. */
function hasOwnWords(node: ElementContent): boolean {
  if (node.type !== 'element') return node.type === 'text' && /[\p{L}\p{N}]/u.test(node.value);
  if (node.tagName === 'a' || isDisplayMath(node) || isWithdrawn(node)) return false;
  return node.children.some(hasOwnWords);
}

function* passagesOf(parent: Parents, isAside: boolean): Generator<Passage | 'more'> {
  let nodes: ElementContent[] = [];
  for (const node of parent.children as ElementContent[]) {
    const isMore = node.type !== 'text' && 'value' in node && more.test(node.value);
    const block = node.type === 'element' && isBlock(node) ? node : undefined;
    if (!isMore && !block) {
      nodes.push(node);
      continue;
    }
    if (nodes.length > 0) yield { nodes, isAside };
    nodes = [];
    if (!block) yield 'more';
    else if (holdsProse(block)) yield* passagesOf(block, isAside || isAsideBlock(block));
  }
  if (nodes.length > 0) yield { nodes, isAside };
}

function isBlock({ tagName }: Element): boolean {
  return otherBlocks.has(tagName) || notProse.has(tagName) || asides.has(tagName);
}

function holdsProse(node: Element): boolean {
  if (notProse.has(node.tagName) || isWithdrawn(node)) return false;
  const skipped = ['callout-title', 'footnotes', 'math-display'];
  return !classesOf(node).some((name) => skipped.includes(name));
}

function isAsideBlock({ tagName, properties }: Element): boolean {
  return asides.has(tagName) || properties.role === 'note';
}

function isDisplayMath(node: Element): boolean {
  return classesOf(node).includes('math-display');
}

const target = 200;
const shortest = 100;
const longest = 240;

// A full stop needs a space and no small letter after it, and no initial or title before it.
const sentenceEnd =
  /(?:\.(?<!(?:^|[\s.(])(?:\p{L}|Mrs?|Ms|Dr|Prof|St|vs|No|Fig|cf)\.)|[!?])["'’”»)\]]*(?= \P{Ll})|(?![.!?])\p{Sentence_Terminal}+[’”」』）]*/gu;

/** Cuts a text of one line near 200 characters: after a sentence, or else a word and `…`. */
function shorten(text: string): string {
  if (text.length <= longest) return text;
  let best: number | undefined;
  for (const { 0: mark, index } of text.slice(0, longest + 4).matchAll(sentenceEnd)) {
    const end = index + mark.length;
    if (end < shortest || end > longest) continue;
    if (best === undefined || Math.abs(end - target) < Math.abs(best - target)) best = end;
  }
  if (best !== undefined) return text.slice(0, best);
  return `${text.slice(0, wordEnd(text)).replace(/[\s,;:，、；：(（–—-]+$/, '')}…`;
}

function wordEnd(text: string): number {
  const space = text.lastIndexOf(' ', target);
  if (space > target - 30) return space;
  // For scripts without spaces.
  const word = boundary(text, 'word');
  return word >= shortest ? word : boundary(text, 'grapheme');
}

const segmenters: { word?: Intl.Segmenter; grapheme?: Intl.Segmenter } = {};

function boundary(text: string, granularity: keyof typeof segmenters): number {
  // The locale is fixed, so that the machine's has no effect.
  segmenters[granularity] ??= new Intl.Segmenter('en', { granularity });
  return (
    segmenters[granularity].segment(text.slice(0, longest)).containing(target)?.index ?? target
  );
}
