import type { Problem } from '@stampwork/problems';
import type { ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { timestampOf } from '../book.js';
import { type ContentsItem, contentsOf, createContents } from '../contents.js';
import type { BookFile } from '../files.js';
import { type BookContext, makeFrontMatter, makeSections } from '../sections.js';
import { type Browser, withBrowser } from './browser.js';
import { mergeParts, type PrintedPart, readPages } from './merge.js';
import { type Paper, pageStyles, runningHeads } from './paper.js';
import { blankPagesBefore, divideIntoParts, type SectionHtml, toSectionHtml } from './parts.js';
import { prepareSection } from './prepare.js';
import { openBookTab, type Tab } from './tab.js';
import { fitWideContent, type ShrunkTable } from './wide-content.js';

export interface PdfOptions {
  /** The path of a Chromium. */
  browser: string;
  paper: Paper;
}

const lowestListedRank = 2;
/** The first Chromium that prints in the margins of a page. */
const oldestVersion = 131;
/** In points. Smaller text is hard to read on paper. */
const smallestText = 4;

/** A book as HTML. */
interface Printable {
  /** The content of each part's `body`. */
  parts: ElementContent[][];
  /** The titles of the chapters and the glossary, by id. */
  titles: Map<string, string>;
}

/** A part that is laid out in a tab, and ready to be printed. */
interface OpenPart {
  tab: Tab;
  blankPages: number;
}

export async function makePdf(context: BookContext, options: PdfOptions): Promise<Uint8Array> {
  const printable = await makePrintable(context);
  const printed = await withBrowser(options.browser, async (browser) => {
    context.problems.push(...(await checkVersion(browser)));
    return printParts(printable, browser, context, options);
  });
  context.onProgress?.({ stage: 'merging' });
  return mergeParts(printed, new Date(timestampOf(context.book)));
}

async function makePrintable(context: BookContext): Promise<Printable> {
  const { theme, translate } = context;
  const front = (await makeFrontMatter(context)).sections.map(({ element }) => element);
  const chapters: SectionHtml[] = [];
  const titles = new Map<string, string>();
  const items: ContentsItem[] = [];
  for await (const section of makeSections(context)) {
    chapters.push(toSectionHtml(prepareSection(section, translate('Links'))));
    titles.set(section.id, section.title);
    items.push(...contentsOf(section, lowestListedRank, context));
  }
  const contents = createContents(translate('Contents'), items, ({ label }) => [
    h('span.contents-label', label),
    h('span.contents-page'),
  ]);
  const parts = divideIntoParts([...front, contents].map(toSectionHtml), chapters, theme.files);
  return { parts, titles };
}

/**
 * Prints each part twice. Chromium has no `target-counter()`, so the first printing tells on which
 * pages the chapters and headings stand, for the running heads and the contents.
 */
async function printParts(
  { parts, titles }: Printable,
  browser: Browser,
  context: BookContext,
  options: PdfOptions,
): Promise<PrintedPart[]> {
  const { theme, images, problems, onProgress } = context;
  const resources = [...theme.files, ...images.files()];
  const refused = new Set<string>();
  const pageNumbers = new Map<string, number>();
  let firstPage = 1;

  async function layOut(part: ElementContent[]): Promise<OpenPart> {
    const blank = blankPagesBefore(firstPage);
    const blankPages = blank.length;
    const styles = pageStyles(options.paper, firstPage - blankPages);
    const files = [...createDocument([...blank, ...part], styles, context), ...resources];
    const tab = await openBookTab(browser, files, refused);
    problems.push(...checkTables(await tab.run<ShrunkTable[]>(fitWideContent), context));
    const pages = await readPages({ bytes: await tab.print({ isTagged: false }), blankPages });
    await tab.run(addStyles(runningHeads(titles, pages, firstPage)));
    for (const [id, index] of pages.byId) pageNumbers.set(id, firstPage + index);
    firstPage += pages.count;
    return { tab, blankPages };
  }

  async function print({ tab, blankPages }: OpenPart): Promise<PrintedPart> {
    const bytes = await tab.print({ isTagged: true });
    await tab.close();
    return { bytes, blankPages };
  }

  onProgress?.({ stage: 'printing' });
  const [firstPart = [], ...laterParts] = parts;
  // The first part has the contents, so it is printed last, when all page numbers are known.
  const first = await layOut(firstPart);
  const later: PrintedPart[] = [];
  let previous: OpenPart | undefined;
  for (const part of laterParts) {
    // Each tab has a process of its own, so one part is laid out while the one before is printed.
    const [open, done] = await Promise.all([layOut(part), previous && print(previous)]);
    if (done) later.push(done);
    previous = open;
    onProgress?.({ stage: 'printing', done: later.length, total: parts.length });
  }
  await first.tab.run(fillPageNumbers(pageNumbers));
  const [front, last] = await Promise.all([print(first), previous && print(previous)]);

  if (pageNumbers.size === 0) {
    const message = `The contents have no page numbers, as \`${options.browser}\` writes a PDF of an unknown form. Try another browser.`;
    problems.push({ severity: 'warning', rule: 'no-page-numbers', message });
  }
  for (const url of refused) {
    const message = `The book's styles ask for \`${url}\`, which is not in the book. Put the file in \`site/book/\`.`;
    problems.push({ severity: 'warning', rule: 'book-style', message });
  }
  return [front, ...later, ...(last ? [last] : [])];
}

/** An HTML document with this content, and the stylesheet of its pages. */
function createDocument(
  content: ElementContent[],
  styles: string,
  { book, theme }: BookContext,
): BookFile[] {
  const stylesheets = ['pages.css', ...theme.stylesheets];
  const html = h(
    'html',
    { lang: book.textLanguage.code, dir: book.textLanguage.direction },
    h(
      'head',
      h('meta', { charSet: 'utf-8' }),
      h('title', book.title),
      stylesheets.map((href) => h('link', { rel: 'stylesheet', href })),
    ),
    h('body', content),
  );
  const text = toHtml([{ type: 'doctype' }, html], { allowDangerousHtml: true });
  return [
    { path: 'book.html', type: 'text/html', bytes: Buffer.from(text) },
    { path: 'pages.css', type: 'text/css', bytes: Buffer.from(styles) },
  ];
}

function checkTables(tables: readonly ShrunkTable[], { book }: BookContext): Problem[] {
  return tables
    .filter(({ points }) => points < smallestText)
    .map(({ section, points }) => ({
      severity: 'warning',
      rule: 'book-table',
      file: book.chapters.find(({ id }) => id === section)?.entry.file,
      message: `A table fits the page only with text of ${points.toFixed(1)} points. Split the table, or name a wider \`--paper\`.`,
    }));
}

async function checkVersion(browser: Browser): Promise<Problem[]> {
  const { product } = await browser.send<{ product: string }>('Browser.getVersion');
  if (!(Number(/\d+/.exec(product)?.[0]) < oldestVersion)) return [];
  const message = `\`${product}\` prints neither running heads nor page numbers. Use version ${oldestVersion} or later.`;
  return [{ severity: 'warning', rule: 'old-browser', message }];
}

/** A script that writes the page numbers into the contents. `pdf.css` reserves their width. */
function fillPageNumbers(numbers: ReadonlyMap<string, number>): string {
  return `((numbers) => {
  for (const node of document.querySelectorAll('#contents .contents-page')) {
    node.textContent = numbers[node.parentElement.hash.slice(1)] ?? '';
  }
})(${JSON.stringify(Object.fromEntries(numbers))})`;
}

/** A script that adds a stylesheet. */
function addStyles(css: string): string {
  return `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)}`;
}
