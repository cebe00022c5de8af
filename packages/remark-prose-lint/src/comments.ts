import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { countUpTo } from './places.js';

interface Comment {
  action: string;
  /** The rules that it names. None stands for all. */
  names: string[];
  offset: number;
  /** Where the passage that `ignore` covers ends. */
  until: number;
}

const syntax = /<!--\s*prose-lint\s+(disable|enable|ignore)(\s[^<>]*)?-->/g;

export function readComments(tree: Root): Comment[] {
  const comments: Comment[] = [];
  visit(tree, 'html', (node, index = 0, parent) => {
    const offset = node.position?.start.offset;
    if (offset === undefined) return;
    const standsAlone = /^(root|listItem|footnoteDefinition)$/.test(parent?.type ?? '');
    const passage = standsAlone ? parent?.children[index + 1] : parent;
    const until = passage?.position?.end.offset ?? offset;
    for (const [, action = '', names = ''] of node.value.matchAll(syntax)) {
      comments.push({ action, names: names.match(/[^\s,]+/g) ?? [], offset, until });
    }
  });
  return comments;
}

/** Tells whether comments turn `rule` off for the whole of a stretch of the source. */
export function skipper(
  comments: Comment[],
  rule: string,
): (from?: number, to?: number) => boolean {
  const starts: number[] = [];
  const ends: number[] = [];
  for (const { action, names, offset, until } of comments) {
    if (names.length > 0 && !names.includes(rule)) continue;
    const end = { enable: offset, ignore: until }[action] ?? Number.POSITIVE_INFINITY;
    const lastEnd = ends.at(-1) ?? 0;
    if (lastEnd > offset) {
      ends[ends.length - 1] = action === 'enable' ? end : Math.max(end, lastEnd);
    } else {
      starts.push(offset);
      ends.push(end);
    }
  }
  return (from = -1, to = from + 1) => to <= (ends[countUpTo(starts, from) - 1] ?? -1);
}
