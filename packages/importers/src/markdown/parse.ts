import remarkParseNative from '@stampwork/remark-parse-native';
import type { Nodes, Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { applyEdits, type Span } from './edits.js';

const processor = unified().use(remarkParse).use(remarkParseNative).use(remarkGfm);

/** Parses a body as CommonMark with GitHub's extensions. */
export function parseBody(body: string): Root {
  return processor.parse(body);
}

export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/** The nodes of some types, in the order of the text. */
export function nodesOf<Type extends Nodes['type']>(
  tree: Nodes,
  ...types: Type[]
): Extract<Nodes, { type: Type }>[] {
  const nodes: Nodes[] = [];
  visit(tree, types, (node) => {
    nodes.push(node as Nodes);
  });
  return nodes as Extract<Nodes, { type: Type }>[];
}

/** Whether an offset lies within one of these nodes. */
export function isWithin(nodes: readonly Nodes[], offset: number): boolean {
  return nodes.some((node) => spanOf(node).start <= offset && offset < spanOf(node).end);
}

/** Replaces the matches of a global pattern, apart from those that start in a code span or block. */
export function replaceOutsideCode(
  body: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  const matches = [...body.matchAll(pattern)];
  if (matches.length === 0) return body;
  const code = nodesOf(parseBody(body), 'code', 'inlineCode');
  const edits = matches
    .filter(({ index }) => !isWithin(code, index))
    .map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      text: replace(match),
    }));
  return applyEdits(body, edits);
}

/** The address of a link, image or definition in Markdown, or of an attribute in HTML. */
const address =
  /(?<=\]\([ \t]*<?|^ {0,3}\[[^\]^\n]+\]:[ \t]*<?|\s(?:href|src|poster|data)\s*=\s*["'])[^\s"'<>()]+/gm;

export function replaceAddresses(body: string, replace: (address: string) => string): string {
  return replaceOutsideCode(body, address, ([typed]) => replace(typed));
}
