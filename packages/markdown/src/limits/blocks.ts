import { type Container, countCells, expandTabs, matchContainers } from '@stampwork/content';
import { maxDepth } from '@stampwork/files';
import { type Budget, ordinaryDepth, tooDeep } from './budget.js';
import { checkInline, type Line } from './inline.js';

const containerStart =
  / {0,3}(?:> ?|(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?! )| |$)|\[\^[^\s[\]]{1,999}\]: *)/y;
const rule = /^ {0,3}(?:-[- ]*|\*[* ]*|_[_ ]*|=+ *)$/;
const fenceStart = /^ {0,3}(?:(`{3,})[^`]*$|(~{3,})|(\${2,})[^$]*$)/;
const definition = /^ {0,3}\[[^[\]]+\]: *[^\s<]\S*(?: +"[^"]*")? *$/;
const delimiterRow = /^[ :|]*-[-:| ]*$/;

/** How each kind of HTML block starts, and what ends it. */
const htmlBlocks: readonly [start: RegExp, end: RegExp][] = [
  [/^ {0,3}<(?:pre|script|style|textarea)(?:[ >]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^ {0,3}<!--/, /-->/],
  [/^ {0,3}<\/?(?:d[dlt]|details|div|figure|[ou]l|p|section|t[dhr]|table)(?:[ >]|$)/i, /^ *$/],
];
const loneTag = /^ {0,3}<\/?[a-z][a-z\d-]*(?: +[\w:-]+="[^"]*"){0,50} *\/?> *$/i;

/**
 * Charges each line to the budget. It follows the block structure closely enough to measure
 * nesting, and to tell prose from code, maths and raw HTML, where marks cost nothing.
 */
export class BlockScanner {
  readonly #budget: Budget;
  readonly #containers: Container[] = [];
  #number = 0;
  #paragraph: Line[] = [];
  #lazyLines = 0;
  /** Matches the last line of the open fence or HTML block. */
  #literalEnd: RegExp | undefined;
  /** The width of the open table. */
  #columns = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  readLine(source: string): void {
    const line = ++this.#number;
    const text = expandTabs(source);
    const containers = this.#containers;
    const { kept, column: end } = matchContainers(containers, text);
    const continues = kept === containers.length;
    const opened: Container[] = [];
    const start =
      continues && this.#literalEnd ? end : this.#openContainers(text, end, kept, opened);

    const excess = Math.max(0, kept + opened.length - ordinaryDepth);
    this.#budget.addEffort(3000 * excess * (4 + opened.length), { line, column: 1 });
    this.#budget.addParts(1 + opened.length, line);

    const content = { text: text.slice(start), line, column: start + 1 };
    if (!continues || opened.length > 0) {
      if (opened.length === 0 && this.#paragraph.length > 0 && /^ *[^\s#`~$<]/.test(content.text)) {
        this.#lazyLines++;
        this.#paragraph.push(content);
        return;
      }
      this.endParagraph();
      this.#literalEnd = undefined;
      containers.splice(kept, containers.length, ...opened);
    }
    this.#readContent(content);
  }

  /** Ends the open paragraph or table. */
  endParagraph(): void {
    this.#columns = 0;
    const [first] = this.#paragraph;
    if (!first) return;
    // At each line without its prefix, micromark looks back over the paragraph.
    this.#budget.addEffort(100 * this.#lazyLines * this.#paragraph.length, first);
    checkInline(this.#paragraph, this.#budget);
    this.#paragraph = [];
    this.#lazyLines = 0;
  }

  /** Adds to `opened` the containers that start at `from`, and gives where their content starts. */
  #openContainers(text: string, from: number, depth: number, opened: Container[]): number {
    let start = from;
    for (;;) {
      containerStart.lastIndex = start;
      const marker = containerStart.exec(text)?.[0];
      if (!marker || (/[-*]/.test(marker) && isRule(text.slice(start)))) return start;
      if (depth + opened.length === maxDepth) {
        throw tooDeep('Quotes and lists', { line: this.#number, column: start + 1 });
      }
      opened.push(containerOf(marker));
      start += marker.length;
    }
  }

  #readContent(content: Line): void {
    const { text } = content;
    if (this.#literalEnd) {
      if (this.#literalEnd.test(text)) this.#literalEnd = undefined;
      return;
    }
    const previous = this.#paragraph.at(-1);
    if (!previous && (text.startsWith('    ') || (!this.#columns && definition.test(text)))) return;

    const fence = fenceStart.exec(text)?.slice(1).join('');
    const htmlEnd = findHtmlEnd(text, previous !== undefined);
    if (fence || htmlEnd || !text.trim() || isRule(text)) {
      this.endParagraph();
      if (fence) this.#literalEnd = new RegExp(`^ {0,3}[${fence[0]}]{${fence.length},} *$`);
      else if (!htmlEnd?.test(text)) this.#literalEnd = htmlEnd;
    } else if (/^ {0,3}#{1,6} /.test(text)) {
      this.endParagraph();
      checkInline([content], this.#budget);
    } else if (this.#columns) {
      // Short rows are padded to the table's width.
      this.#budget.addParts(Math.max(this.#columns, countCells(text)), content.line);
      checkInline([content], this.#budget);
    } else if (
      previous &&
      delimiterRow.test(text) &&
      countCells(text) === countCells(previous.text)
    ) {
      this.endParagraph();
      this.#columns = countCells(text);
      this.#budget.addParts(this.#columns, content.line);
    } else {
      this.#paragraph.push(content);
    }
  }
}

function containerOf(marker: string): Container {
  // A footnote goes on at an indent of four, however long its label.
  if (marker.includes('[')) return 4;
  return marker.includes('>') ? '>' : marker.length;
}

function findHtmlEnd(text: string, inParagraph: boolean): RegExp | undefined {
  if (!text.includes('<')) return undefined;
  const end = htmlBlocks.find(([start]) => start.test(text))?.[1];
  return end ?? (!inParagraph && loneTag.test(text) ? /^ *$/ : undefined);
}

function isRule(text: string): boolean {
  return rule.test(text) && /\S *\S *\S|=/.test(text);
}
