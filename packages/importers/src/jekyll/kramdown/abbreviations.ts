import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { applyEdits, type Edit } from '../../markdown/edits.js';
import { nodesOf, parseBody, replaceOutsideCode, spanOf } from '../../markdown/parse.js';

const definition = /^ {0,3}\*\[(.+?)\]:(.*)\n?/gm;

/** Replaces each `*[HTML]: HyperText Markup Language` by an `<abbr>` wherever the word is used. */
export function convertAbbreviations(body: string): string {
  const titles = new Map<string, string>();
  const text = replaceOutsideCode(body, definition, ([, word = '', title = '']) => {
    titles.set(word, title.trim());
    return '';
  });
  if (titles.size === 0) return body;

  const longestFirst = [...titles.keys()].sort((a, b) => b.length - a.length);
  const alternatives = longestFirst.map((word) => word.replace(/\W/g, '\\$&')).join('|');
  const words = new RegExp(String.raw`(?<!\w|://\S*)(?:${alternatives})(?!\w)`, 'g');
  const edits = nodesOf(parseBody(text), 'text').flatMap((node) => {
    const { start, end } = spanOf(node);
    return [...text.slice(start, end).matchAll(words)].map(({ 0: word, index }): Edit => {
      const html = toHtml(h('abbr', { title: titles.get(word) || undefined }, word));
      return { start: start + index, end: start + index + word.length, text: html };
    });
  });
  return applyEdits(text, edits);
}
