import { maxDepth } from '@stampwork/files';

/** A Markdown block that holds no other blocks. Its offsets are those of whole lines. */
export interface Block {
  /** A `fence` is the line that opens fenced code, and a `row` one line of a table. */
  type: 'code' | 'fence' | 'heading' | 'html' | 'paragraph' | 'row' | 'rule';
  start: number;
  end: number;
  /** Whether it is in a quotation, a list or a footnote. */
  isNested: boolean;
  /** Whether it is fenced code that only the end of the file closes. */
  isUnclosed?: boolean;
}

/** A quotation, or the indent that continues a list item or a footnote. */
export type Container = '>' | number;

const containerStart =
  / {0,3}(?:> ?|(?:[-+*]|\d{1,9}[.)])(?: *$| {1,4}(?! )| )|\[\^[^\s[\]]{1,999}\]: *)/y;
/** An empty item, or one with another number than 1, cannot interrupt a paragraph. */
const weakItem = /^ *(?:(?:[-+*]|\d+[.)]) *$|(?!1[.)])\d)/;
const quotePrefix = / {0,3}> ?/y;
const rule = /^ {0,3}([-*_]) *\1 *\1(?: |\1)*$/;
const underline = /^ {0,3}(?:=+|-+) *$/;
const atxHeading = /^ {0,3}#{1,6}(?: |$)/;
const fenceStart = /^ {0,3}(`{3,}(?!`)(?!.*`)|~{3,})/;
const delimiterRow = /^ {0,3}(?=.*[|:])\|? *:?-+:? *(?:\| *:?-+:? *)*(?:\| *)?$/;

const blockTags =
  'address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|d[dlt]|details|dialog|dir|div|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6r]|head|header|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|[ou]l|optgroup|option|p|param|search|section|summary|table|tbody|t[dhr]|tfoot|thead|title|track';
const emptyLine = /^ *$/;

/** How each kind of HTML block starts, and the line that ends it. */
const htmlBlocks: readonly [start: RegExp, end: RegExp][] = [
  [/^ {0,3}<(?:pre|script|style|textarea)(?:[ >]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^ {0,3}<!--/, /-->/],
  [/^ {0,3}<\?/, /\?>/],
  [/^ {0,3}<!\[CDATA\[/, /\]\]>/],
  [/^ {0,3}<![a-z]/i, />/],
  [new RegExp(`^ {0,3}</?(?:${blockTags})(?:[ >]|/>|$)`, 'i'), emptyLine],
];
const loneTag =
  /^ {0,3}<\/?[a-z][a-z\d-]*(?: +[\w:.-]+(?: *= *(?:"[^"]*"|'[^']*'|[^ "'=<>`]+))?){0,50} *\/?> *$/i;

/**
 * Splits Markdown into its blocks, from the offset `from`, by the rules of CommonMark and GitHub.
 * It reads each line once and builds no tree, for the steps that come before the parser.
 */
export function splitBlocks(source: string, from = 0): Block[] {
  const blocks: Block[] = [];
  const containers: Container[] = [];
  /** The block that the next line may continue. */
  let open: Block | undefined;
  /** Matches the last line of the open fenced code or HTML. */
  let lastLine: RegExp | undefined;
  let previous = { text: '', start: from };

  for (const { 0: typed, index } of source.slice(from).matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g)) {
    const [start, end] = [from + index, from + index + typed.length];
    const add = (type: Block['type']): Block => {
      blocks.push({ type, start, end, isNested: containers.length > 0 });
      return blocks.at(-1) as Block;
    };
    const line = expandTabs(typed);
    const { kept, column } = matchContainers(containers, line);
    const continues = kept === containers.length;

    if (open && lastLine && continues) {
      open.end = end;
      if (lastLine.test(line.slice(column))) [open, lastLine] = [undefined, undefined];
      continue;
    }
    lastLine = undefined;

    const inParagraph = open?.type === 'paragraph';
    const { opened, text } = openContainers(line.slice(column), kept, inParagraph && continues);
    const paragraph = inParagraph && opened.length === 0 ? open : undefined;
    const inTable = open?.type === 'row' && continues && opened.length === 0;
    const fence = fenceStart.exec(text)?.[1];
    const htmlEnd = findHtmlEnd(text, paragraph !== undefined);
    const isText = !(
      fence ||
      htmlEnd ||
      emptyLine.test(text) ||
      atxHeading.test(text) ||
      rule.test(text)
    );
    const header = previous;
    previous = { text, start };
    open = undefined;

    if (paragraph && continues && underline.test(text)) {
      Object.assign(paragraph, { type: 'heading', end });
    } else if (paragraph && continues && startsTable(header.text, text)) {
      if (paragraph.start === header.start) paragraph.type = 'row';
      else blocks.push({ ...paragraph, type: 'row', start: header.start });
      if (paragraph.type !== 'row') paragraph.end = header.start - 1;
      open = add('row');
    } else if (paragraph && isText) {
      // A paragraph goes on even where a line lacks the prefix of its containers.
      paragraph.end = end;
      open = paragraph;
    } else {
      containers.splice(kept, containers.length, ...opened);
      if (fence) {
        add('fence');
        open = Object.assign(add('code'), { start: end });
        lastLine = new RegExp(`^ {0,3}${fence}${fence[0]}* *$`);
      } else if (htmlEnd) {
        const block = add('html');
        if (!htmlEnd.test(text)) [open, lastLine] = [block, htmlEnd];
      } else if (isText) {
        open = add(text.startsWith('    ') ? 'code' : inTable ? 'row' : 'paragraph');
      } else if (!emptyLine.test(text)) {
        add(rule.test(text) ? 'rule' : 'heading');
      }
    }
  }
  if (open?.type === 'code' && lastLine) open.isUnclosed = true;
  return blocks;
}

/** How many of the open containers a line continues, and the column at which their prefixes end. */
export function matchContainers(
  containers: Container[],
  line: string,
): { kept: number; column: number } {
  const length = line.trimEnd().length;
  let kept = 0;
  let column = 0;
  for (const container of containers) {
    if (container === '>') {
      const prefix = matchAt(quotePrefix, line, column);
      if (!prefix) break;
      column += prefix.length;
    } else if (column < length) {
      if (!emptyLine.test(line.slice(column, column + container))) break;
      column += container;
    }
    kept++;
  }
  return { kept, column };
}

/** The containers that the rest of a line opens, and the text after their markers. */
function openContainers(
  rest: string,
  depth: number,
  inParagraph: boolean,
): { opened: Container[]; text: string } {
  const opened: Container[] = [];
  let text = rest;
  while (depth + opened.length < maxDepth && !rule.test(text)) {
    const marker = matchAt(containerStart, text, 0);
    if (!marker || (inParagraph && weakItem.test(text))) break;
    text = text.slice(marker.length);
    // A footnote goes on at an indent of four, however long its label.
    if (marker.includes('[')) opened.push(4);
    else if (marker.includes('>')) opened.push('>');
    else opened.push(text ? marker.length : marker.trimEnd().length + 1);
  }
  return { opened, text };
}

function findHtmlEnd(text: string, inParagraph: boolean): RegExp | undefined {
  if (!/^ {0,3}</.test(text)) return undefined;
  const end = htmlBlocks.find(([start]) => start.test(text))?.[1];
  return end ?? (!inParagraph && loneTag.test(text) ? emptyLine : undefined);
}

function startsTable(header: string, next: string): boolean {
  return delimiterRow.test(next) && countCells(next) === countCells(header);
}

export function countCells(row: string): number {
  return row
    .trim()
    .replace(/^\||\|$|\\./g, '')
    .split('|').length;
}

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** The line with spaces for its tabs, so that an offset in it is a column. */
export function expandTabs(line: string): string {
  let added = 0;
  return line.replaceAll('\t', (_, index: number) => {
    const width = 4 - ((index + added) % 4);
    added += width - 1;
    return ' '.repeat(width);
  });
}
