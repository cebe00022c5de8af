import { applyEdits, type Edit } from '../../markdown/edits.js';
import { isWithin, nodesOf, parseBody } from '../../markdown/parse.js';

/** Syntax that CommonMark shows as text, and what it reads in the way that kramdown read that. */
type Rule = [pattern: RegExp, replace: (match: RegExpExecArray, body: string) => string];

const rules: Rule[] = [
  // An address with spaces in it.
  [
    /(?<=\[.*\]\() *((?:[^\s()<>"']|\([^\n()]*\))+(?: +(?:[^\s()<>"']|\([^\n()]*\))+)+) *(?=\)| +["'])/g,
    ([, url]) => `<${url}>`,
  ],
  [/(?<=^ {0,3}\[[^\]^]+\]: +)(?:https?:|\/)[^\s"']*(?: +[^\s"'(]+)+$/gm, ([url]) => `<${url}>`],
  // A space or line end between the two parts of a reference.
  [
    /(?<=\])\s+(?=\[([^\]\n]+)\](?![:([]))/g,
    ({ 0: space, 1: label = '', index }, body) => {
      const first = /\[([^[\]]*)\]$/.exec(body.slice(Math.max(0, index - 999), index))?.[1] ?? '';
      const isReference = isDefined(label, body) && !isDefined(first, body) && first.length > 1;
      return isReference && !space.includes('\n\n') ? '' : space;
    },
  ],
  // A line break.
  [
    /(?<!\\)\\\\$(?=\n[^\n])/gm,
    ({ 0: typed, index }, body) => (isInMath(body, index) ? typed : '\\'),
  ],
  // The mark that ends a block.
  [/^\^[ \t]*$/gm, () => '\n<!-- -->\n'],
];

const tightHeading: Rule = [/(?<=^|\n\n)#{1,6}(?=[^\s#])/g, ([marks]) => `${marks} `];

/** Rewrites what kramdown accepts and CommonMark does not. */
export function convertLooseSyntax(body: string, tightHeadings = false): string {
  const edits = [...rules, ...(tightHeadings ? [tightHeading] : [])].flatMap(([pattern, replace]) =>
    [...body.matchAll(pattern)].flatMap((match): Edit[] => {
      const text = replace(match, body);
      const { 0: typed, index: start } = match;
      return text === typed ? [] : [{ start, end: start + typed.length, text }];
    }),
  );
  if (edits.length === 0) return body;
  const tree = parseBody(body);
  const [prose, verbatim] = [
    nodesOf(tree, 'paragraph', 'heading', 'table'),
    nodesOf(tree, 'inlineCode', 'html'),
  ];
  return applyEdits(
    body,
    edits.filter(({ start }) => isWithin(prose, start) && !isWithin(verbatim, start)),
  );
}

function isDefined(label: string, body: string): boolean {
  return body.toLowerCase().includes(`[${label.toLowerCase()}]:`) && !label.startsWith('^');
}

function isInMath(body: string, offset: number): boolean {
  const before = body.slice(0, offset);
  const isOpen = before.lastIndexOf('\\begin{') > before.lastIndexOf('\\end{');
  return isOpen || before.split('$$').length % 2 === 0;
}
