import type { PhrasingContent } from 'mdast';
import { toString as toText } from 'mdast-util-to-string';
import type { Phrase } from './types.js';

/**
 * Curls the quotes of a phrase and joins its dashes and dots, as `remark-smartypants` does in bodies.
 * That plugin is not used here because the index cannot wait for a library to load on demand.
 */
export function withSmartQuotes({ text, nodes }: Phrase): Phrase {
  let before = '';
  function convertText(value: string): string {
    const converted = value
      .replace(/---?/g, (dashes) => (dashes.length === 3 ? '—' : '–'))
      .replace(/\.{3,}/g, '…')
      .replace(/["']/g, (quote, offset: number, whole: string) => {
        const opens = /(?:^|[\s([{–—])["'“‘]*$/.test((before + whole.slice(0, offset)).slice(-4));
        if (quote === '"') return opens ? '“' : '”';
        return opens && !/^'\d\ds/.test(whole.slice(offset, offset + 4)) ? '‘' : '’';
      });
    before = converted;
    return converted;
  }
  function convert(node: PhrasingContent): PhrasingContent {
    if (node.type === 'text') return { ...node, value: convertText(node.value) };
    if ('children' in node) return { ...node, children: node.children.map(convert) };
    before = toText(node);
    return node;
  }

  if (!nodes) return { text: convertText(text) };
  const converted = nodes.map(convert);
  return { text: toText(converted), nodes: converted };
}
