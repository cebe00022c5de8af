import type { PhrasingContent, Root } from 'mdast';
import { indexLines, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';

/** A part of the source that the parser is not to see. */
export type Mask =
  /** One code unit, which the parser is to take for a symbol with no meaning. */
  | { kind: 'symbol'; start: number }
  /** A range of five or more, which is to be `node` whatever it holds. */
  | { kind: 'node'; start: number; end: number; node: PhrasingContent };

export type Parse = (source: string) => Root;

/**
 * Parses a source with parts of it masked, and puts those parts back in the tree. A mask is as long
 * as what it hides, so offsets hold. This extends the syntax for any parser, where an extension of
 * micromark would rule out the native one.
 */
export function parseMasked(source: string, masks: readonly Mask[], parse: Parse): Root {
  if (masks.length === 0) return parse(source);
  const applied = withoutOverlaps(masks);
  const standIns = new StandIns(source);
  const tree = parse(hide(source, applied, standIns));

  const missed = placeNodes(tree, applied);
  if (missed.size > 0) {
    const rest = masks.filter((mask) => !missed.has(mask));
    return parseMasked(source, rest, parse);
  }
  standIns.restore(tree);
  if (applied.some((mask) => /[\r\n]/.test(source.slice(mask.start, endOfMask(mask))))) {
    recountLines(tree, source);
  }
  return tree;
}

function endOfMask(mask: Mask): number {
  return mask.kind === 'node' ? mask.end : mask.start + 1;
}

/** In order, and without those that start within another. */
function withoutOverlaps(masks: readonly Mask[]): Mask[] {
  let end = 0;
  return masks
    .toSorted((a, b) => a.start - b.start || endOfMask(b) - endOfMask(a))
    .filter((mask) => {
      if (mask.start < end) return false;
      end = endOfMask(mask);
      return true;
    });
}

function hide(source: string, masks: Mask[], standIns: StandIns): string {
  let result = '';
  for (const mask of masks) {
    result += source.slice(result.length, mask.start);
    // An autolink is the one inline construct that starts no block and pairs with nothing outside.
    if (mask.kind === 'node') result += `${'<xx:'.padEnd(mask.end - mask.start - 1, 'x')}>`;
    else result += standIns.for(source.charAt(mask.start));
  }
  return result + source.slice(result.length);
}

/** Puts each mask's node in place of its autolink. Gives those that fell in code, a URL or a tag. */
function placeNodes(tree: Root, masks: Mask[]): Set<Mask> {
  const waiting = new Map(
    masks.flatMap((mask) => (mask.kind === 'node' ? [[mask.start, mask] as const] : [])),
  );
  if (waiting.size === 0) return new Set();
  const linked = new Set<unknown>();

  eachNode(tree, (node, parent, index) => {
    const isLink = node.type === 'link' || node.type === 'linkReference';
    if (isLink || linked.has(parent)) linked.add(node);
    const mask = node.type === 'link' && node.position && waiting.get(startOf(node));
    if (!mask || (mask.node.type === 'link' && linked.has(parent))) return true;
    parent.children[index] = { ...structuredClone(mask.node), position: node.position };
    waiting.delete(mask.start);
    return false;
  });
  return new Set(waiting.values());
}

/** Corrects lines and columns from the offsets, after masks have hidden line ends. */
function recountLines(tree: Root, source: string): void {
  const lines = indexLines(source);
  const recount = (node: Pick<Root, 'position'>): void => {
    const { start, end } = node.position ?? {};
    if (start && end) node.position = lines.positionOf(start.offset ?? 0, end.offset ?? 0);
  };
  recount(tree);
  eachNode(tree, recount);
}

// Braille and rare operators. Like `$`, each is one code unit and counts as punctuation.
const firstStandIn = 0x2801;
const lastStandIn = 0x2aff;
const anyStandIn = /[\u2801-\u2aff]/g;

/** The characters that stand for masked ones: one for each, and none that the source has. */
class StandIns {
  readonly #taken: Set<string>;
  readonly #byOriginal = new Map<string, string>();
  #next = firstStandIn;

  constructor(source: string) {
    this.#taken = new Set(source.match(anyStandIn));
  }

  /** The stand-in for a character, or the character itself if none is left. */
  for(original: string): string {
    while (!this.#byOriginal.has(original) && this.#next <= lastStandIn) {
      const candidate = String.fromCharCode(this.#next++);
      if (!this.#taken.has(candidate)) this.#byOriginal.set(original, candidate);
    }
    return this.#byOriginal.get(original) ?? original;
  }

  /** Puts the original characters back. It looks in every field, since a masked character may be in a URL, a title or a plugin's node. */
  restore(tree: Root): void {
    const originals = new Map([...this.#byOriginal].map(([from, to]) => [to, from]));
    const originalOf = (found: string): string => originals.get(found) ?? found;
    const visit = (holder: object): void => {
      for (const [key, value] of Object.entries(holder)) {
        if (typeof value === 'string')
          Reflect.set(holder, key, value.replace(anyStandIn, originalOf));
        else if (typeof value === 'object' && value && key !== 'position') visit(value);
      }
    };
    if (originals.size > 0) visit(tree);
  }
}
