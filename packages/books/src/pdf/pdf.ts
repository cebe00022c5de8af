import type { Problem } from '@stampwork/problems';
import type { ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { timestampOf } from '../book.js';
import { type ContentsItem, createContents } from '../contents.js';
import { makeCover } from '../cover.js';
import type { BookFile } from '../files.js';
import { type BookContext, contentsOf, makeSections, makeTitlePage } from '../sections.js';
import { prepareBookmarks } from './bookmarks.js';
import { type Browser, withBrowser } from './browser.js';
import { addLinkNotes } from './link-notes.js';
import { addStyles, fillPageNumbers, fitWideContent } from './page-scripts.js';
import { paperStyles, runningHeads } from './page-styles.js';
import type { Paper } from './paper.js';
import { readPages, setTimestamp } from './pdf-file.js';
import { openTab } from './tab.js';

export interface PdfOptions {
  /** The path of a Chromium. */
  browser: string;
  paper: Paper;
}

const lowestListedRank = 2;
/** The first Chromium that prints in the margins of a page. */
const oldestVersion = 131;

export async function makePdf(context: BookContext, options: PdfOptions): Promise<Uint8Array> {
  const { book, problems, onProgress } = context;
  const { files, titles } = await makeFiles(context, options.paper);
  return withBrowser(options.browser, async (browser) => {
    problems.push(...(await checkVersion(browser)));
    onProgress?.({ stage: 'laying out the pages' });
    const tab = await openTab(browser, files);
    await tab.run(fitWideContent);
    // Chromium has no `target-counter()`, so a first printing tells where the chapters begin.
    const pages = readPages(await tab.print({ isTagged: false }));
    if (Object.keys(pages.byId).length === 0) {
      const message = `The contents have no page numbers, as \`${options.browser}\` writes a PDF of an unknown form. Try another browser.`;
      problems.push({ severity: 'warning', rule: 'no-page-numbers', message });
    }
    await tab.run(fillPageNumbers(pages.byId));
    await tab.run(addStyles(runningHeads(titles, pages)));
    onProgress?.({ stage: 'printing' });
    const pdf = await tab.print({ isTagged: true });
    setTimestamp(pdf, timestampOf(book));
    for (const url of tab.refused) {
      const message = `The book's styles ask for \`${url}\`, which is not in the book. Put the file in \`site/book/\`.`;
      problems.push({ severity: 'warning', rule: 'book-style', message });
    }
    return pdf;
  });
}

interface Printable {
  /** The whole book as one HTML document, followed by the files that it loads. */
  files: BookFile[];
  /** Those of the chapters and the glossary, by id. */
  titles: Map<string, string>;
}

async function makeFiles(context: BookContext, paper: Paper): Promise<Printable> {
  const { book, theme, images, translate } = context;
  const front = [(await makeCover(context))?.element, (await makeTitlePage(context)).element];
  const chapters: ElementContent[] = [];
  const titles = new Map<string, string>();
  const items: ContentsItem[] = [];
  for await (const section of makeSections(context)) {
    const { id, title, depth, element } = section;
    const value = toHtml(addLinkNotes(prepareBookmarks(element, depth), translate('Links')));
    chapters.push({ type: 'raw', value });
    titles.set(id, title);
    items.push(...contentsOf(section, lowestListedRank, context));
  }

  const title = translate('Contents');
  const contents = createContents(title, items, ({ label }) => [
    h('span.contents-label', label),
    h('span.contents-page'),
  ]);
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
    h('body', front, contents, chapters),
  );
  const text = toHtml([{ type: 'doctype' }, html], { allowDangerousHtml: true });
  const files = [
    { path: 'book.html', type: 'text/html', bytes: Buffer.from(text) },
    { path: 'pages.css', type: 'text/css', bytes: Buffer.from(paperStyles(paper)) },
    ...theme.files,
    ...images.files(),
  ];
  return { files, titles };
}

async function checkVersion(browser: Browser): Promise<Problem[]> {
  const { product } = await browser.send<{ product: string }>('Browser.getVersion');
  if (!(Number(/\d+/.exec(product)?.[0]) < oldestVersion)) return [];
  const message = `\`${product}\` prints neither running heads nor page numbers. Use version ${oldestVersion} or later.`;
  return [{ severity: 'warning', rule: 'old-browser', message }];
}
