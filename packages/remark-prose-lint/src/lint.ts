import type { Root } from 'mdast';
import type { Position } from 'unist';
import { readComments, skipper } from './comments.js';
import type { Settings } from './options.js';
import { locator } from './places.js';
import { readBlocks } from './prose.js';

interface Report {
  reason: string;
  place: Position | undefined;
  ruleId: string;
  weight: number;
  actual: string;
  expected: string[] | undefined;
}

/** What every rule finds, in the order of the file. */
export function lint(tree: Root, contents: string, settings: Settings): Report[] {
  // The parser's offsets do not count a byte order mark.
  const source = contents.replace(/^\uFEFF/, '');
  const blocks = readBlocks(tree, source);
  const comments = readComments(tree);
  const locate = locator(source);
  const reports: Report[] = [];

  for (const { name: ruleId, weight, check } of settings.rules) {
    const isSkipped = skipper(comments, ruleId);
    const read = blocks.filter(({ starts, ends }) => !isSkipped(starts[0], ends.at(-1)));
    const findings = check({ blocks: read, source, spelling: settings.spelling, isSkipped });
    for (const { block, start, end, reason, expected } of findings) {
      const from = block.starts[start];
      const to = block.ends[end - 1];
      if (isSkipped(from)) continue;
      const place = (block.node.position && locate(from, to)) ?? block.node.position;
      const actual = block.written.slice(start, end);
      reports.push({ reason, place, ruleId, weight, actual, expected });
    }
  }

  return reports.sort((a, b) => (a.place?.start.offset ?? 0) - (b.place?.start.offset ?? 0));
}
