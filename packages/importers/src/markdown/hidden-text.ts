/**
 * Text that the old site did not show. While a body is converted it is encoded in a mark, so that
 * no step can take it apart. Then it becomes a comment, which stays in the file and out of the page.
 */

import { applyEdits, containerPrefix, lineEnd, lineStart } from './edits.js';
import { blankFormulas } from './formulas.js';
import { asComment } from './literal-text.js';
import { nodesOf, parseBody, spanOf } from './parse.js';

// A template may have cut a mark short, or changed its letters to capitals.
const marks = /\uE006([\da-f]*)\uE007?/gi;
const openTag = /<[^<>]*$|<(pre|code|script|style|textarea)\b(?![\s\S]*<\/\1)/i;

/** The mark that stands for a hidden text. */
export function hidden(text: string): string {
  return `\uE006${Buffer.from(decode(text)).toString('hex')}\uE007`;
}

export function withoutHidden(text: string): string {
  return text.replace(marks, '');
}

/** Writes each hidden text as a comment. Code, addresses and tags can hold none, so there it is dropped. */
export function commentHidden(body: string): string {
  if (!body.includes('\uE006')) return body;
  const nodes = nodesOf(parseBody(blankFormulas(body)), 'text', 'html');
  // A lone backtick would pair with one in a comment, and make code of the comment's start.
  const hasLoneTick = nodes.some(({ type, value }) => type === 'text' && value.includes('`'));
  const edits = [...body.matchAll(marks)].map(({ 0: mark, index: start }) => {
    const end = start + mark.length;
    const node = nodes.find((one) => spanOf(one).start <= start && end <= spanOf(one).end);
    const isInTag = node?.type === 'html' && openTag.test(body.slice(spanOf(node).start, start));
    if (!node?.value.includes(mark) || isInTag) return { start, end, text: '' };
    const text = decode(mark)
      .trim()
      .replaceAll('`', hasLoneTick ? "'" : '`');
    const beside = body.slice(lineStart(body, start), start) + body.slice(end, lineEnd(body, end));
    const comment =
      text.includes('\n') && !/[^\s>]/.test(beside)
        ? asComment(`\n${text}\n`).replaceAll('\n', `\n${containerPrefix(body, start)}`)
        : asComment(` ${text.replace(/\s*\n\s*/g, ' ')} `);
    // A backslash or `%` next to the comment's `%%` would change where the comment starts or ends.
    const before = /[\\%\uE007]/.test(body.charAt(start - 1)) ? ' ' : '';
    return { start, end, text: before + comment + (body[end] === '%' ? ' ' : '') };
  });
  return applyEdits(body, edits);
}

function decode(text: string): string {
  return text.replace(marks, (_, hex: string) => Buffer.from(hex, 'hex').toString());
}
