import type { ElementContent, Parents, Root } from 'hast';
import { h } from 'hastscript';
import { embed } from '../html/embeds.js';
import { isBlock, isElement, parseHtml } from '../html/tree.js';

const verbatim = 'pre script style svg math textarea select object video audio iframe'.split(' ');

/**
 * Parses HTML from the classic editor. In it a line end is a break, a blank line is two, and an
 * address on a line of its own is an embed.
 */
export function parseClassic(html: string, toEmbed = embed): Root {
  const tree = parseHtml(html);
  markLineEnds(tree, toEmbed);
  return tree;
}

function markLineEnds(parent: Parents, toEmbed: typeof embed): void {
  const siblings = parent.children as ElementContent[];
  const isOuter = parent.type === 'root' || isBlock(parent);
  parent.children = siblings.flatMap((node, index): ElementContent[] => {
    if (node.type === 'element' && !verbatim.includes(node.tagName)) markLineEnds(node, toEmbed);
    if (node.type !== 'text') return [node];
    const [before, after] = [siblings[index - 1], siblings[index + 1]];
    const startsLine = before ? isBlock(before) || isElement(before, 'br') : isOuter;
    const endsLine = after ? isBlock(after) : isOuter;
    let text = node.value;
    if (isElement(before, 'br')) text = text.replace(/^[ \t]*\n/, '');
    else if (startsLine) text = text.replace(/^[ \t\n]+/, '');
    if (endsLine) text = text.trimEnd();

    const lines = text.split('\n');
    return lines.flatMap((line, number) => {
      const isWhole = (number > 0 || startsLine) && (number < lines.length - 1 || endsLine);
      const isEmbed =
        isWhole && /^https?:\/\/\S+$/.test(line.trim()) && !isElement(parent, 'a', 'code');
      const content: ElementContent = isEmbed
        ? toEmbed(line.trim())
        : { type: 'text', value: line };
      return number > 0 ? [h('br'), content] : [content];
    });
  });
}
