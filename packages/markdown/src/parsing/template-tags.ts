import type { Root } from 'mdast';
import type { Mask } from './masks.js';
import { createTextFinder, hasEmptyLine } from './source-text.js';

/** A tag of Hugo, Liquid, Tera or kramdown. `{{Name}}` and `{{Name|…}}` are our own snippets. */
export const templateTag =
  /\{\{[<%][^`]{1,2000}?[>%]\}\}|\{%[^`]{1,2000}?%\}|\{\{(?:[-\s.$]|\w+[.(])[^{}`]{1,2000}\}\}|\{::?[ \t]*[.#/a-z][^{}\n`]{0,200}\}/g;

/** A quick test, which most sources fail. */
export function hasTemplateTags(source: string): boolean {
  return source.includes('{') && /\{[{%:]/.test(source);
}

/** Shows as typed the tags of other generators, in which the parser would find HTML or emphasis. */
export function maskTemplateTags(source: string, tree: Root): Mask[] {
  if (!hasTemplateTags(source)) return [];
  const textAt = createTextFinder(tree, source);

  return [...source.matchAll(templateTag)].flatMap(({ 0: typed, index: start }): Mask[] => {
    const end = start + typed.length;
    const text = textAt(start);
    if (!text || end <= text.end || source[start - 1] === '\\' || hasEmptyLine(typed)) return [];
    const value = typed.replace(/\r?\n[ \t]*(?:>(?!\}\})[ \t]*)*/g, '\n');
    return [{ kind: 'node', start, end, node: { type: 'text', value } }];
  });
}
