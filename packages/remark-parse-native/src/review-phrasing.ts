import type { Link, Literal, Parents, PhrasingContent, Text } from 'mdast';
import { hasMixedEmphasis, isPlainlyPaired } from './mixed-emphasis.js';
import { endOf, mathData, sourceOf, startOf } from './nodes.js';
import type { FallbackReason } from './source-differences.js';

/** What has been seen so far in one paragraph, heading or cell. */
interface Run {
  document: string;
  gfm: boolean;
  inCell: boolean;
  /** How many `[` are still open. */
  brackets: number;
  /** Whether micromark may have read ahead for a closing mark, and come back. */
  backtracked: boolean;
}

interface InlineMath extends Literal {
  type: 'inlineMath';
}

const unclosedMark = 'an unclosed mark before an indented line';
const oddAddress = 'a bare address in an unusual place';

/** Mends the content of a paragraph, heading or cell, or gives the reason not to trust it. */
export function reviewPhrasing(block: Parents, document: string, gfm: boolean): FallbackReason {
  if (hasMixedEmphasis(sourceOf(block, document)) && !isPlainlyPaired(block, document)) {
    return 'mixed emphasis marks against a word';
  }
  const inCell = block.type === 'tableCell';
  return reviewChildren(block, { document, gfm, inCell, brackets: 0, backtracked: false }, false);
}

function reviewChildren(parent: Parents, run: Run, linked: boolean): FallbackReason {
  let previous: PhrasingContent | undefined;
  for (const node of parent.children as PhrasingContent[]) {
    if (!node.position) return oddAddress;
    // On its second reading of a line ending, micromark counts the next line's indent as part of
    // it.
    if (run.backtracked && previous && endOf(previous).column === 1 && startOf(node).column > 1) {
      return unclosedMark;
    }
    const reason = reviewNode(node, run, linked);
    if (reason) return reason;
    previous = node;
  }
  return run.backtracked && previous && endOf(previous).column === 1 ? unclosedMark : undefined;
}

function reviewNode(node: PhrasingContent | InlineMath, run: Run, linked: boolean): FallbackReason {
  switch (node.type) {
    case 'text':
      return text(node, run, linked);
    case 'link':
      if (!isBare(node, run)) return reviewChildren(node, run, true);
      return isPlainAddress(node, run) ? undefined : oddAddress;
    case 'linkReference':
      return reviewChildren(node, run, true);
    case 'image':
    case 'imageReference':
      return image(sourceOf(node, run.document), run);
    case 'html':
      return /\n[ \t>]/.test(sourceOf(node, run.document))
        ? 'a tag over indented lines'
        : undefined;
    case 'footnoteReference':
      return run.brackets > 0 ? 'a footnote inside brackets' : undefined;
    case 'inlineCode':
      return literal(node, run);
    case 'inlineMath':
      node.data = mathData(node.type, node.value);
      // In a table, satteri takes the backslash for an escape of the cell's edge.
      return run.inCell && node.value.includes('|')
        ? 'math with a bar in a table'
        : literal(node, run);
    default:
      return 'children' in node ? reviewChildren(node, run, linked) : undefined;
  }
}

function literal(node: Literal, { document }: Run): FallbackReason {
  const tabbed = node.value.includes('\n') && /\n[ >]*\t/.test(sourceOf(node, document));
  return tabbed ? 'code or math over lines indented with tabs' : undefined;
}

function image(source: string, run: Run): FallbackReason {
  run.backtracked ||= /[`$<[]/.test(source.slice('!['.length));
  return /\$.*\$|\[\^/s.test(source) ? 'math or a footnote in the text of an image' : undefined;
}

function text(node: Text, run: Run, linked: boolean): FallbackReason {
  // Most text holds nothing that the tests below look for.
  if (run.brackets === 0 && !/[`$<[\](@]|~~~|:\/\/|www\./i.test(node.value)) return undefined;
  const { document } = run;
  const source = sourceOf(node, document);
  const afterLabel = document[startOf(node).offset - 1] === ']';
  run.backtracked ||= /[`$<]|\][([]|\[\s/.test(afterLabel ? `]${source}` : source);
  // The first mark in a paragraph decides what micromark pairs first, and satteri counts this one.
  if (source.includes('~~~')) return 'three tildes in text';
  if (linked) return undefined;
  for (const [mark] of source.matchAll(/\\.|[[\]]/g)) {
    if (mark === '[') run.brackets++;
    else if (mark === ']' && run.brackets > 0) run.brackets--;
  }
  // remark-gfm searches the finished tree for addresses that its tokenizer passed over.
  const missed =
    /www\.|https?:\/\/[\w-]*\.|[\w+.-]@[\w-]+(?:\.[\w-]+)*\.[\w-]*[a-z](?![\w-]|\.[\w-])/i;
  return run.gfm && missed.test(node.value) ? oddAddress : undefined;
}

function isBare(node: Link, { document }: Run): boolean {
  const first = document[startOf(node).offset];
  return first !== '[' && first !== '<';
}

/** Whether the tokenizer of remark-gfm finds this link, which gives it a position. */
function isPlainAddress(node: Link, { document, brackets }: Run): boolean {
  const source = sourceOf(node, document);
  const before = document[startOf(node).offset - 1] ?? ' ';
  const after = document.slice(endOf(node).offset);
  if (brackets > 0 || (node.children[0] as Text | undefined)?.value !== source) return false;
  if (node.url.startsWith('mailto:')) {
    return (
      /^[^\w/+.:@-][a-z\d][\w+.-]*@[a-z\d][a-z\d-]*(?:\.[a-z\d][a-z\d-]*)+$/i.test(
        before + source,
      ) && !/^\.?[\w-]/.test(after)
    );
  }
  return (
    /^(?:[^a-z]https?:\/\/|[ \t\n(*_~]www\.)[a-z\d][a-z\d.-]*(?:[/:?#][^|]*)?$/i.test(
      before + source,
    ) && !/^\.*_(?![*_~.,:;!?]*(?:\s|$))/.test(after)
  );
}
