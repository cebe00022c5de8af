import type { ElementContent } from 'hast';
import type { Paragraph, PhrasingContent } from 'mdast';
import type { SnippetElement } from './types.js';

/** The elements whose start tag makes a browser close an open `<p>`. */
const blocks = new Set(
  `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section
  summary table ul`.split(/\s+/),
);

/** Whether a node is, or holds, an element that cannot stand in a paragraph. */
export function isBlock(node: PhrasingContent | ElementContent): boolean {
  if (node.type === 'element') return blocks.has(node.tagName) || node.children.some(isBlock);
  if (node.type === 'snippetElement') {
    return blocks.has(node.data.hName) || (node.data.hChildren ?? node.children).some(isBlock);
  }
  return 'children' in node && node.children.some(isBlock);
}

/** Lifts blocks out of a paragraph. What stood between them stays in paragraphs of its own. */
export function splitParagraph<T extends Paragraph | SnippetElement>(
  paragraph: T,
): (T | PhrasingContent)[] {
  const result: (T | PhrasingContent)[] = [];
  let run: PhrasingContent[] = [];

  function endRun(): void {
    const children = trim(run);
    if (children.length > 0) result.push({ ...paragraph, children });
    run = [];
  }

  for (const node of paragraph.children) {
    if (standsAlone(node)) {
      endRun();
      result.push(node);
    } else {
      run.push(node);
    }
  }
  endRun();
  return result;
}

function standsAlone(node: PhrasingContent): boolean {
  return (node.type === 'snippetElement' && node.block === true) || isBlock(node);
}

function trim(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const shows = (node: PhrasingContent): boolean =>
    node.type === 'text' ? /[^ \t\r\n]/.test(node.value) : node.type !== 'break';
  const kept = nodes.slice(Math.max(0, nodes.findIndex(shows)), nodes.findLastIndex(shows) + 1);
  const [first, last] = [kept[0], kept.at(-1)];
  if (first?.type === 'text') first.value = first.value.replace(/^[ \t\r\n]+/, '');
  if (last?.type === 'text') last.value = last.value.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '');
  return kept;
}
