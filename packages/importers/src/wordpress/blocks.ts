import type { Element, ElementContent } from 'hast';
import { select } from 'hast-util-select';
import { toHtml } from 'hast-util-to-html';
import { parseHtml } from '../html/tree.js';
import { limits } from '../limits.js';
import { isHiddenBlock } from './restrictions.js';

type Attributes = Record<string, unknown>;

interface Block {
  name: string;
  attributes: Attributes;
  /** HTML and inner blocks. A block that WordPress fills in at each visit has none. */
  children: (Block | string)[];
}

/** Where a block stands. */
interface Scope {
  /** The ids of the patterns that it is in. */
  patterns: readonly string[];
  /** What the post gives in place of the pattern's own content, by the name of the block. */
  overrides: Attributes;
  isInLoop?: boolean;
}

const delimiter = /<!--\s+(\/)?wp:(?:core\/)?([\w/-]+)\s+(?:(\{(?:(?!-->).)*\})\s+)?(\/)?-->/gs;
/** Blocks that hold others which WordPress fills in, and that are reported in their place. */
const loops = ['query', 'comments', 'navigation', 'social-links'];

/** The ids of the synced patterns that a body shows. */
export function patternsIn(html: string): string[] {
  return [...html.matchAll(delimiter)].flatMap(([, , name, json]) =>
    name === 'block' ? String(readAttributes(json).ref) : [],
  );
}

/** The HTML of the blocks that showed, with synced patterns in their places. `bodies` has those by id. */
export function renderBlocks(
  stored: string,
  bodies: ReadonlyMap<string, string>,
  findings: { hidden: string[]; leftOut: Set<string> },
): string {
  let room = limits.textBytes;

  function renderAll(children: Block['children'], scope: Scope): string {
    return children.map((one) => (typeof one === 'string' ? one : render(one, scope))).join('');
  }

  function render(block: Block, scope: Scope): string {
    const { name, attributes, children } = block;
    if (isHiddenBlock(attributes)) {
      findings.hidden.push(render({ ...block, attributes: { ref: attributes.ref } }, scope));
      return '';
    }
    const id = String(attributes.ref);
    const pattern = name === 'block' && !scope.patterns.includes(id) && bodies.get(id);
    // Patterns that use one another could otherwise grow without bound.
    room -= pattern ? pattern.length + 1024 : 0;
    if (typeof pattern === 'string' && room > 0) {
      const overrides = Object(attributes.content ?? scope.overrides);
      return renderAll(parseBlocks(pattern), { patterns: [...scope.patterns, id], overrides });
    }

    const { name: label, bindings = {} } = Object(attributes.metadata);
    const sources = Object.values(Object(bindings)).map((one) => Object(one).source);
    const isLoop = loops.includes(name);
    const isFilledIn = isLoop || (children.length === 0 && name !== 'footnotes');
    if (!scope.isInLoop && (isFilledIn || sources.some((one) => one !== overridable)))
      findings.leftOut.add(`wp:${name}`);
    const html = renderAll(children, { ...scope, isInLoop: scope.isInLoop || isLoop });
    const values = sources.includes(overridable) && scope.overrides[label];
    if (!values) return html;
    return override(html, Object(values), (key) => findings.leftOut.add(`wp:${name} ${key}`));
  }

  return renderAll(parseBlocks(stored), { patterns: [], overrides: {} });
}

const overridable = 'core/pattern-overrides';

/** As in WordPress, an end closes the innermost block whatever its name, and the body closes all. */
function parseBlocks(html: string): Block['children'] {
  const top: Block['children'] = [];
  const open = [top];
  let copied = 0;
  for (const match of html.matchAll(delimiter)) {
    const [typed, isEnd, name = '', json, isEmpty] = match;
    const siblings = open.at(-1) ?? top;
    siblings.push(html.slice(copied, match.index));
    copied = match.index + typed.length;
    if (isEnd) {
      open.pop();
      continue;
    }
    const block: Block = { name, attributes: readAttributes(json), children: [] };
    siblings.push(block);
    if (!isEmpty) open.push(block.children);
  }
  (open.at(-1) ?? top).push(html.slice(copied));
  return top;
}

function readAttributes(json = '{}'): Attributes {
  try {
    return JSON.parse(json);
  } catch {
    // WordPress gives such a block no attributes either.
    return {};
  }
}

/** Where each value of an override goes: an element, and an attribute unless it is the content. */
const places: Record<string, [selector: string, attribute?: string][]> = {
  content: [['p, h1, h2, h3, h4, h5, h6, li']],
  text: [['a, button']],
  caption: [['figcaption']],
  url: [
    ['img', 'src'],
    ['a', 'href'],
  ],
  alt: [['img', 'alt']],
};

/** A block's HTML with the values that a post gave for it. */
function override(html: string, values: Attributes, leftOut: (key: string) => void): string {
  const tree = parseHtml(html);
  for (const [key, value] of Object.entries(values)) {
    if (!Object.hasOwn(places, key)) continue;
    const place = places[key]?.find(([selector]) => select(selector, tree));
    if (!place) {
      leftOut(key);
      continue;
    }
    const [selector, attribute] = place;
    const element = select(selector, tree) as Element;
    if (attribute) element.properties[attribute] = String(value);
    else element.children = parseHtml(String(value)).children as ElementContent[];
  }
  return toHtml(tree);
}
