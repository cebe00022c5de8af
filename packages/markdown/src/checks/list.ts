import type { List } from 'mdast';
import type { VFile } from 'vfile';
import { startOf } from '../lines.js';
import { warn } from '../report.js';

/** Reports a year or another large number that opens a line, and that a list numbers anew. */
export function checkListNumbers(list: List, source: string, file: VFile): void {
  if (!list.ordered) return;
  for (const [index, item] of list.children.entries()) {
    const typed = Number.parseInt(source.slice(startOf(item), startOf(item) + 10), 10);
    const shown = (list.start ?? 1) + index;
    if (!(typed >= 1000) || typed === shown) continue;
    const reason = `This line is an item of a numbered list, so \`${typed}\` shows as \`${shown}\`. To keep the number, write \`${typed}\\.\`.`;
    warn(file, 'lost-text', reason, item.position);
  }
}
