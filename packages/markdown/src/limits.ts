import { BlockScanner } from './limits/blocks.js';
import { Budget } from './limits/budget.js';

export { checkDepth } from './limits/depth.js';

// A file within these sizes parses quickly whatever its marks are, so it needs no scan. `squares`
// is there because the cost of a block grows with the square of its marks.
const harmless = { length: 200_000, blockLength: 16_000, blockMarks: 600, squares: 4 * 600 ** 2 };
/** An indent that could nest blocks deeply with only a few marks. */
const deepIndent = /\n(?:[ \t]{100}|(?: *\t){25})/;
const marks = Buffer.from('\r\n<>[]*_~`$|-+.)');
const isMark = Uint8Array.from({ length: 0x100 }, (_, byte) => Number(marks.includes(byte)));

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

/** A rough test that spares nearly all real posts the scan, which costs as much as parsing them. */
function isHarmless(text: string): boolean {
  if (text.length > harmless.length) return false;
  if (text.length > harmless.blockLength && deepIndent.test(text)) return false;
  // One byte for each character. One beyond Latin-1 may then pass for a mark, which does no harm.
  const bytes = Buffer.from(text, 'latin1');
  let squares = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n\n', start) + 1 || text.length;
    let count = 0;
    for (let index = start; index < end; index++) count += isMark[bytes[index] as number] as number;
    if (count > harmless.blockMarks || end - start > harmless.blockLength) return false;
    squares += count ** 2;
    start = end;
  }
  return squares <= harmless.squares;
}
