import { extname } from 'node:path';
import { openSite } from '@stampwork/authoring';
import {
  type BookOptions,
  findBrowser,
  makeBook,
  type Paper,
  paperNames,
  parsePaper,
} from '@stampwork/books';
import { openFields, renderSite } from '@stampwork/core';
import { writeAtomic } from '@stampwork/files';
import { count, isError, type Problem } from '@stampwork/problems';
import { settleProblems } from '@stampwork/routes';
import { type Command, InvalidArgumentError } from 'commander';
import { type CommonOptions, oneLine, withReportOptions } from '../options.js';
import { createProgressLine, print, printJson, printProblems } from '../terminal.js';

interface Options extends CommonOptions, Pick<BookOptions, 'title' | 'cover' | 'language'> {
  out: string;
  series?: string;
  section?: string;
  paper?: Paper;
  browser?: string;
  drafts?: boolean;
}

export function define(command: Command): void {
  withReportOptions(command)
    .argument('[query]', 'a query in queries.json, or a built-in one')
    .requiredOption('--out <file>', 'the book to write: NAME.epub or NAME.pdf', bookFile)
    .option('--series <name>', 'take this series in place of a query')
    .option('--section <path>', 'take this section in place of a query')
    .option('--title <text>', "the book's title", oneLine)
    .option('--cover <image>', 'an image for the cover')
    .option('--paper <size>', `for a PDF: ${paperSizes} (default: a5)`, paperSize)
    .option('--browser <path>', 'for a PDF: Chromium, Chrome or Edge (default: one on the PATH)')
    .option('--language <code>', "the language (default: the site's own)")
    .option('--drafts', 'include drafts, and articles in review or not yet due')
    .action((query: string | undefined, options: Options) => {
      const subject = subjectOf(query, options, command);
      return writeBook({ ...options, subject, output: outputOf(options, command) });
    });
}

const paperSizes = `${paperNames.join(', ')}, or a size such as 6x9in or 130x200mm`;

function paperSize(text: string): Paper {
  const paper = parsePaper(text);
  if (!paper) throw new InvalidArgumentError(`Give ${paperSizes}.`);
  return paper;
}

function bookFile(text: string): string {
  if (/^\.(?:epub|pdf)$/i.test(extname(text))) return text;
  throw new InvalidArgumentError('Give a name that ends in .epub or .pdf.');
}

function subjectOf(
  query: string | undefined,
  { series, section }: Options,
  command: Command,
): BookOptions['subject'] {
  const names = { query, series, section };
  const [type, other] = (['query', 'series', 'section'] as const).filter(
    (key) => names[key] !== undefined,
  );
  if (!type || other) command.error('error: give one of a query, --series and --section.');
  return { type, name: names[type] as string };
}

function outputOf({ out, paper, browser }: Options, command: Command): BookOptions['output'] {
  if (/\.pdf$/i.test(out)) {
    return { format: 'pdf', browser: findBrowser(browser), paper: paper ?? paperSize('a5') };
  }
  if (paper || browser) command.error('error: --paper and --browser are for a PDF.');
  return { format: 'epub' };
}

async function writeBook(options: Options & BookOptions): Promise<void> {
  const { root, drafts, out, json } = options;
  const { update: onProgress, clear } = createProgressLine();
  const { index, session, problems: indexed } = await openSite({ root, drafts, onProgress });
  // An error in the index may be why a chapter is missing. Of the bodies, only the chapters' count.
  const found: Problem[] = settleProblems(indexed, index).filter(isError);

  async function make(): ReturnType<typeof makeBook> {
    const { site, contextOf } = openFields(await renderSite(index, session, []));
    return makeBook({ ...options, onProgress }, site, contextOf, found);
  }

  const made = found.length > 0 ? undefined : await make().finally(clear);
  session.cache.save({ prune: false });
  const problems = settleProblems(found, index);
  const book = problems.some(isError) ? undefined : made;
  if (book) writeAtomic(out, book.bytes);
  else process.exitCode = 1;

  const facts = book && { file: out, title: book.title, chapters: book.chapters };
  if (json) return printJson({ ok: Boolean(book), problems, ...facts });
  printProblems(problems);
  if (!book) return print('No book was written.');
  const size = `${Math.ceil(book.bytes.length / 1000).toLocaleString('en')} kB`;
  print(`Wrote ${out}: “${book.title}”, ${count(book.chapters, 'chapter')}, ${size}.`);
}
