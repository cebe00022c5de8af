import type { Link, Parents, PhrasingContent, Text } from 'mdast';
import { mathData } from './math-data.js';
import { endOf, sourceOf, startOf } from './place.js';

/** What has been seen so far in one paragraph, heading or cell. */
interface Run {
  document: string;
  gfm: boolean;
  /** How many `[` are still open. */
  brackets: number;
  /** Whether micromark may have read ahead for a closing mark, and come back. */
  backtracked: boolean;
}

const unclosedMark = 'an unclosed mark before an indented line';
const oddAddress = 'a bare address in an unusual place';

/** Mends the content of a paragraph, heading or cell, or gives the reason not to trust it. */
export function reviewPhrasing(block: Parents, document: string, gfm: boolean): string | undefined {
  return reviewChildren(block, { document, gfm, brackets: 0, backtracked: false }, false);
}

function reviewChildren(parent: Parents, run: Run, linked: boolean): string | undefined {
  let previous: PhrasingContent | undefined;
  for (const node of parent.children as PhrasingContent[]) {
    if (!node.position) return oddAddress;
    // On its second reading of a line ending, micromark counts the next line's indent as part of it.
    if (run.backtracked && previous && endOf(previous).column === 1 && startOf(node).column > 1) {
      return unclosedMark;
    }
    const doubt = reviewNode(node, run, linked);
    if (doubt) return doubt;
    previous = node;
  }
  return run.backtracked && previous && endOf(previous).column === 1 ? unclosedMark : undefined;
}

function reviewNode(node: PhrasingContent, run: Run, linked: boolean): string | undefined {
  if (node.type === 'text') return text(node, run, linked);
  if (node.type === 'link' && isBare(node, run))
    return isPlainAddress(node, run) ? undefined : oddAddress;
  if ('children' in node) {
    return reviewChildren(node, run, linked || node.type.startsWith('link'));
  }
  if ('alt' in node) {
    const source = sourceOf(node, run.document);
    run.backtracked ||= /[`$<]|.\[/.test(source.slice(1));
    return /^!\[(?=.*\$)(?=.*\[)|\$\s+\$|\[\^/s.test(source)
      ? 'math or a footnote in the text of an image'
      : undefined;
  }
  if (node.type === 'html') {
    return /\n[ \t]*>/.test(sourceOf(node, run.document))
      ? 'a tag that spans lines of a quote'
      : undefined;
  }
  if (node.type === 'footnoteReference')
    return run.brackets > 0 ? 'a footnote inside brackets' : undefined;
  if ((node.type as string) === 'inlineMath')
    node.data = mathData('inlineMath', (node as { value: string }).value);
  return undefined;
}

function text(node: Text, run: Run, linked: boolean): string | undefined {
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
    return /^[^\w/+.:@-][a-z\d][\w+.-]*@[a-z\d]/i.test(before + source) && !/^\.?[\w-]/.test(after);
  }
  return (
    /^(?:[^a-z]https?:\/\/|[ \t\n(*_~]www\.)[a-z\d][a-z\d.-]*(?:[/:?#][^|]*)?$/i.test(
      before + source,
    ) && !/^\.*_(?![*_~.,:;!?]*(?:\s|$))/.test(after)
  );
}
