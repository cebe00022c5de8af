import { applyEdits, containerPrefix, lineEnd, lineStart } from '../../markdown/edits.js';
import { isWithin, nodesOf, parseBody } from '../../markdown/parse.js';

const placeholders = /[ \t]*\uE000(\d+)\uE001[ \t]*/g;

/**
 * What stands in a rendered body for a block of Markdown that a tag or filter gave. The body around
 * it may be HTML, so the block is only put in once that has been converted.
 */
export function placeholder(index: number): string {
  return `\uE000${index}\uE001`;
}

/** Puts each block in the place of its placeholder, on lines of its own. */
export function restoreMarkdown(body: string, blocks: readonly string[]): string {
  if (blocks.length === 0) return body;
  const tree = parseBody(body);
  const [html, lists] = [nodesOf(tree, 'html'), nodesOf(tree, 'list', 'blockquote')];

  const edits = [...body.matchAll(placeholders)].map(({ 0: typed, 1: number, index: start }) => {
    const block = blocks[Number(number)] ?? '';
    const at = start + typed.indexOf('\uE000');
    const end = start + typed.length;
    const prefix = isWithin(lists, at) ? containerPrefix(body, at) : '';
    const startsLine = /^[\s>]*$/.test(body.slice(lineStart(body, at), at));
    const endsLine = end === lineEnd(body, end);
    // A fence may touch a paragraph. HTML, and any other block, needs a blank line.
    const gap = block.startsWith('```') && !isWithin(html, at) ? '' : `${prefix.trimEnd()}\n`;
    const before = `${startsLine ? '' : '\n'}${gap}${prefix}`;
    const after = `${gap && `\n${gap.slice(0, -1)}`}${endsLine ? '' : `\n${prefix}`}`;
    const text = before + indent(block, prefix) + after;
    // After a blank line, HTML that is indented would be code.
    const next = isWithin(html, at) && !prefix ? /^\n\s*/.exec(body.slice(end))?.[0] : undefined;
    return {
      start: startsLine ? lineStart(body, at) : start,
      end: end + (next?.length ?? 0),
      text: next ? `${text}\n` : text,
    };
  });
  return applyEdits(body, edits);
}

/** Indents the later lines of a block, unless the author already did so for its list item. */
function indent(block: string, prefix: string): string {
  const inner = block.split('\n').slice(1, -1);
  const isIndented = inner.every((line) => line === '' || line.startsWith(prefix));
  const flush = isIndented ? block.replaceAll(`\n${prefix}`, '\n') : block;
  return flush.replace(/\n(?!\n)/g, `\n${prefix}`).replace(/\n(?=\n)/g, `\n${prefix.trimEnd()}`);
}
