import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ContextOf } from '@stampwork/fields';
import type { SiteFile } from '@stampwork/files';
import { didYouMean, isError, type Problem, ProblemError } from '@stampwork/problems';
import type { Language, Settings } from '@stampwork/settings';
import type { Site } from '@stampwork/site';
import { outlineBook } from './book.js';
import { makeEpub } from './epub/epub.js';
import type { PdfOptions } from './pdf/pdf.js';
import { type BookContext, createBookContext } from './sections.js';
import { type Subject, select } from './selection.js';

export interface BookOptions extends Pick<BookContext, 'onProgress'> {
  subject: Subject;
  output: { format: 'epub' } | ({ format: 'pdf' } & PdfOptions);
  /** The code of one of the site's languages. Default: its own. */
  language?: string | undefined;
  title?: string | undefined;
  /** The path of an image, from the working directory. */
  cover?: string | undefined;
}

export interface MadeBook {
  title: string;
  chapters: number;
  bytes: Uint8Array;
}

/** Makes one book, and adds the problems of its chapters. Gives nothing if one is an error. */
export async function makeBook(
  options: BookOptions,
  site: Site,
  contextOf: ContextOf,
  problems: Problem[],
): Promise<MadeBook | undefined> {
  const { subject, output, onProgress } = options;
  const { bodies, links } = site.unrecorded;
  const fields = contextOf(findLanguage(options.language, site.settings));
  const request = select(subject, fields);
  const title = options.title ?? request.title;
  const cover = options.cover === undefined ? undefined : findCover(options.cover);
  const book = outlineBook({ ...request, title, cover }, fields);

  for (const entry of request.entries) {
    problems.push(...(bodies.get(entry)?.problems ?? []).filter((one) => one.severity !== 'info'));
    // A site cannot be built with a broken link, but a book has its text all the same.
    for (const { problem } of links.linksInBody(entry)) {
      if (problem) problems.push(isError(problem) ? { ...problem, severity: 'warning' } : problem);
    }
  }
  const context = { ...createBookContext(book, output.format, fields, problems), onProgress };
  if (problems.some(isError)) return undefined;
  // The PDF library is large, and a build never needs it.
  const bytes =
    output.format === 'pdf'
      ? await (await import('./pdf/pdf.js')).makePdf(context, output)
      : await makeEpub(context);
  return { title, chapters: book.chapters.length, bytes };
}

function findLanguage(code: string | undefined, { languages }: Settings): Language {
  const language = code === undefined ? languages[0] : languages.find((one) => one.code === code);
  if (language) return language;
  const codes = languages.map((one) => one.code);
  const message = `The site has no language \`${code}\`. ${didYouMean(String(code), codes)}`;
  throw new ProblemError(message, { rule: 'unknown-language' });
}

function findCover(file: string): SiteFile {
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return { file, path: resolve(file) };
  const message = `The cover \`${file}\` is not a file. Give the path of an image.`;
  throw new ProblemError(message, { rule: 'book-cover' });
}
