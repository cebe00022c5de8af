import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { indexLines, sourceOf, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import { hasTemplateTags, templateTag } from '../parsing/template-tags.js';
import { inform, quote } from '../report.js';

const tagsOutsideCode = new RegExp(
  String.raw`<!--[^]*?-->|<(code|pre|script|style|textarea)\b[^]*?(?:</\1>|$)|(?<!\\)(${templateTag.source})`,
  'g',
);

/** Reports the tags of other generators, once for a file: the cure is the same for all. */
export function checkTemplateTags(tree: Root, source: string, file: VFile): void {
  if (!hasTemplateTags(source)) return;
  const found: { typed: string; start: number }[] = [];
  let inCode = false;

  eachNode(tree, (node) => {
    if (node.type === 'paragraph') inCode = false;
    if (node.type === 'html' && /^<\/?(?:code|kbd|samp)\b[^<]*$/.test(node.value)) {
      inCode = node.value[1] !== '/';
    }
    const holdsText = node.type === 'text' || node.type === 'html';
    if (inCode || !(holdsText || 'url' in node)) return true;
    const typed = sourceOf(node, source) || (holdsText ? node.value : '');
    // Of a link, only the URL: its text is visited next, and may be code.
    const from = 'children' in node ? Math.max(0, typed.lastIndexOf('](')) : 0;
    for (const { 2: tag, index } of typed.slice(from).matchAll(tagsOutsideCode)) {
      if (tag) found.push({ typed: tag, start: startOf(node) + from + index });
    }
    return true;
  });

  const [first] = found;
  if (!first) return;
  const { typed, start } = first;
  const others = new Set(found.map((tag) => tag.start)).size - 1;
  const reason = `${quote(typed)} is another generator's syntax, and stays as typed${others > 0 ? `, with ${others} more in this file` : ''}. \`stampwork import\` translates such sites. To show it on purpose, put it in code.`;
  inform(
    file,
    'template-syntax',
    reason,
    indexLines(source).positionOf(start, start + typed.length),
  );
}
