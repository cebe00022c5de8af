import { BlockScanner } from './limits-blocks.js';
import { Budget } from './limits-budget.js';

export { checkDepth } from './limits-depth.js';

// No arrangement of so few marks in so short a text troubles a parser. `checkDepth` sees to the
// rest.
const harmlessLength = 16_000;
const harmlessMarks = 600;
const marks = [...'\r\n<>[]*_~`$|-+.)'];

/** Refuses Markdown that a parser could not finish in reasonable time and memory. */
export function checkLimits(text: string): void {
  if (isHarmless(text)) return;
  const scanner = new BlockScanner(new Budget());
  const endings = /\r\n?|\n|$/g;
  for (let start = 0; start < text.length; start = endings.lastIndex) {
    scanner.readLine(text.slice(start, endings.exec(text)?.index));
  }
  scanner.endParagraph();
}

function isHarmless(text: string): boolean {
  if (text.length > harmlessLength) return false;
  let count = 0;
  // A search for each mark in turn is several times quicker than one regular expression.
  for (const mark of marks) {
    for (let index = text.indexOf(mark); index !== -1; index = text.indexOf(mark, index + 1)) {
      count++;
    }
  }
  return count <= harmlessMarks;
}
