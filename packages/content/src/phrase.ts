import type { Paragraph, PhrasingContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString as toText } from 'mdast-util-to-string';
import type { Phrase } from './types.js';

/** The Markdown that a phrase cannot hold. That leaves bold, italic, code and links. */
const disabled = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'headingAtx',
  'htmlFlow',
  'htmlText',
  'labelStartImage',
  'list',
  'setextUnderline',
  'thematicBreak',
];

/** The most marks that are parsed. The parser's time grows with their square. */
const maxMarks = 400;

/** Parses a title or a summary. */
export function readPhrase(source: string): Phrase {
  // Not `\s`: typographic spaces are the author's choice.
  const text = source.replace(/[\t-\r ]{2,}|[\t-\r]/g, ' ').trim();
  const marks = text.match(/[*_`[\\]|&#?\w+;|<\w+:/g);
  if (!marks || marks.length > maxMarks) return { text };
  const tree = fromMarkdown(text, { extensions: [{ disable: { null: disabled } }] });
  const nodes = withoutScripts((tree.children[0] as Paragraph).children);
  return { text: toText(nodes), nodes };
}

/** Unwraps each link whose scheme could run a script. */
function withoutScripts(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (!('children' in node)) return [node];
    const children = withoutScripts(node.children);
    const scheme = node.type === 'link' && /^([^/?#]*):/.exec(node.url)?.[1];
    return scheme && !/^(?:https?|mailto|tel)$/i.test(scheme) ? children : [{ ...node, children }];
  });
}
