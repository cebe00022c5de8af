/** A slot holds the place of a call in a text, so that the text can be parsed without it. */

import { visitParents } from 'unist-util-visit-parents';
import { applyEdits, containerPrefix, type Edit, lineEnd, lineStart } from '../markdown/edits.js';
import { parseBody } from '../markdown/parse.js';
import type { Context, Replacement } from './call.js';

/** Where a slot stands. */
export interface Place {
  context: Context;
  /** Whether it is in a table, where a bar must be escaped, or in another place for one line. */
  within?: 'table' | 'line';
}

const slots = /\uE002(\d+)\uE003/g;
const oneLine = new Set(['heading', 'link', 'linkReference', 'emphasis', 'strong']);

export function slot(index: number): string {
  return `\uE002${index}\uE003`;
}

export function hasSlots(text: string): boolean {
  return text.includes('\uE002');
}

/** Replaces each slot, with the blank lines and the indent that its place needs. */
export function fillSlots(
  text: string,
  isHtml: boolean,
  replace: (index: number, place: Place) => Replacement,
): string {
  if (!hasSlots(text)) return text;
  const places = isHtml ? undefined : placesIn(text);
  const edits = [...text.matchAll(slots)].map(({ 0: typed, 1: index, index: start }): Edit => {
    const place = places?.get(typed) ?? { context: isHtml ? 'html' : 'url' };
    const span = { start, end: start + typed.length };
    return fit({ ...span, ...replace(Number(index), place) }, place, text);
  });
  return applyEdits(text, edits);
}

function placesIn(text: string): Map<string, Place> {
  const places = new Map<string, Place>();
  visitParents(parseBody(text), (node, ancestors) => {
    if (!('value' in node) || !hasSlots(node.value)) return;
    let context: Context = node.type === 'text' ? 'prose' : 'code';
    if (node.type === 'html') context = 'html';
    const line = ancestors.some(({ type }) => oneLine.has(type)) ? 'line' : undefined;
    const within = ancestors.some(({ type }) => type === 'table') ? 'table' : line;
    for (const [typed] of node.value.matchAll(slots)) places.set(typed, { context, within });
  });
  return places;
}

function fit(edit: Edit & Replacement, { context, within }: Place, body: string): Edit {
  const { start, end, text, isBlock } = edit;
  if (within) {
    const line = text.replace(/\s*\n\s*/g, ' ');
    return { start, end, text: within === 'table' ? line.replace(/\\?\|/g, '\\|') : line };
  }
  const prefix = containerPrefix(body, start);
  const before = body.slice(lineStart(body, start), start);
  const after = body.slice(end, lineEnd(body, end));
  let padded = text;
  if (isBlock && context === 'prose') {
    const above = body.slice(lineStart(body, Math.max(0, start - before.length - 1)), start);
    const below = body.slice(end, lineEnd(body, end + after.length + 1));
    const opensItem = before.length === prefix.length && before !== prefix;
    if (before.length > prefix.length) padded = `\n\n${padded}`;
    else if (!opensItem && /[^\s>]/.test(above)) padded = `\n${padded}`;
    if (after.trim()) padded += '\n\n';
    else if (/[^\s>]/.test(below) && !/^\s*\uE002/.test(below)) padded += '\n';
    else if (hasSlots(below)) padded += '\n';
  }
  const indented = padded.replace(
    /\n(?=(\n?))/g,
    (_, blank) => `\n${blank ? prefix.trimEnd() : prefix}`,
  );
  return { start, end, text: indented };
}
