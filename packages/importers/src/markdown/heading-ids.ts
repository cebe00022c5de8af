import Slugger, { slug } from 'github-slugger';
import type { Heading, Nodes } from 'mdast';
import { applyEdits, type Edit, insertion } from './edits.js';
import { blankFormulas } from './formulas.js';
import { nodesOf, parseBody, spanOf } from './parse.js';

/**
 * Gives the id that another tool gave a heading, from its plain text and from its Markdown. It is
 * called in order for each heading that has no id of its own, so it can number repeats.
 */
export type OldHeadingId = (text: string, source: string) => string | undefined;

/** Writes `{#id}` after each heading whose old id differs from the one that it would get now. */
export function keepHeadingIds(body: string, oldId: OldHeadingId): string {
  if (!/^[ \t>]*(?:#|=+\s*$|-+\s*$)/m.test(body)) return body;
  const slugger = new Slugger();
  const edits = nodesOf(parseBody(blankFormulas(body)), 'heading').flatMap((heading): Edit[] => {
    const [first, last] = [heading.children[0], heading.children.at(-1)];
    if (!first || !last) return [];
    const { end } = spanOf(last);
    const source = body.slice(spanOf(first).start, end);
    if (/\{\s*#[^{}]+\}$/.test(source)) return [];
    const text = labelOf(heading);
    const old = oldId(textOf(heading), source);
    const id = slugger.slug(slug(text) ? text : 'section');
    return old && (old !== id || hasDashes(text)) ? [insertion(end, ` {#${old}}`)] : [];
  });
  return applyEdits(body, edits);
}

/** Numbers the repeats of an id as most tools do: `intro`, `intro-1`, `intro-2`. */
export function createNumbering(): (id: string) => string {
  const taken = new Set<string>();
  return (id) => {
    let numbered = id;
    for (let repeat = 1; taken.has(numbered); repeat++) numbered = `${id}-${repeat}`;
    taken.add(numbered);
    return numbered;
  };
}

/** Smart quotes join `--` into a dash, which the id then lacks. */
function hasDashes(text: string): boolean {
  return text.includes('--');
}

function labelOf(heading: Heading): string {
  return textOf(heading).replace(/\s+/g, ' ').trim();
}

function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}
