import { closeSync, openSync, readSync } from 'node:fs';
import { posix } from 'node:path';
import type { Problem } from '@stampwork/problems';
import { decodePath, encodePath } from '@stampwork/urls';
import type { Table } from '../../markdown/site/values.js';
import type { SourceFolder } from '../../source-folder.js';
import { type BuiltFile, findBuiltFiles } from './built-files.js';
import { createCalendar } from './calendar.js';
import { type Config, readDefaults, type SiteContext } from './config.js';
import { readData } from './data.js';
import {
  isInDrafts,
  isPost,
  type JekyllDocument,
  readJekyllDocument,
  splitName,
} from './documents.js';
import { collectionTemplate, documentUrl } from './urls.js';

/** A file that Jekyll copies as it is. */
export interface StaticFile {
  path: string;
  url: string;
}

/** A site as Jekyll reads it, before anything is rendered. */
export interface JekyllSite extends SiteContext {
  documents: JekyllDocument[];
  /** The published posts, newest first. */
  posts: JekyllDocument[];
  staticFiles: StaticFile[];
  data: Table;
  /** The files and folders that Jekyll does not publish. */
  ignored: string[];
}

/** The files that `jekyll-optional-front-matter` does not make pages of. */
const projectFile =
  /^(?:readme|licen[cs]e|copying|code_of_conduct|contributing|(?:issue|pull_request)_template)\.\w+$/i;

export function readSite(
  source: SourceFolder,
  config: Config,
  now: Date,
  problems: Problem[],
): JekyllSite {
  const context = { source, config, calendar: createCalendar(config.timeZone), now, problems };
  const defaultsOf = readDefaults(config);
  const { built, ignored } = findBuiltFiles(source, config);
  const documents: JekyllDocument[] = [];
  const staticFiles: StaticFile[] = [];
  const read = (file: BuiltFile): JekyllDocument => readJekyllDocument(file, defaultsOf, context);

  for (const file of built) {
    const { path, collection } = file;
    const isMarkdown = config.markdownExtensions.includes(posix.extname(path).toLowerCase());
    if (isPost(file)) {
      const isText =
        isMarkdown || /\.(?:html?|textile)$/.test(path) || hasFrontmatter(source, path);
      if (isText && (isInDrafts(file) || splitName(path).day)) documents.push(read(file));
      else ignored.push(path);
    } else if (hasFrontmatter(source, path)) {
      documents.push(read(file));
    } else if (
      defaultsOf(path, collection?.label).published === false ||
      (collection && !config.collections.get(collection.label)?.output)
    ) {
      ignored.push(path);
    } else {
      staticFiles.push({ path, url: staticUrl(file, context) });
      if (isMarkdown && !collection) documents.push(...pagesByPlugins(file, read, context));
    }
  }

  const posts = documents
    .filter((document) => isPost(document) && document.state === 'published')
    .sort((a, b) => Number(a.date ?? now) - Number(b.date ?? now))
    .reverse();
  const data = readData(source, config.folders.data, problems);
  return { ...context, documents, posts, staticFiles, data, ignored };
}

/** Reads only the first line, since a static file may be of any size. */
function hasFrontmatter(source: SourceFolder, path: string): boolean {
  const start = Buffer.alloc(64);
  const descriptor = openSync(source.locate(path), 'r');
  try {
    readSync(descriptor, start);
    return /^\uFEFF?---[^\S\n]*\n/.test(start.toString());
  } finally {
    closeSync(descriptor);
  }
}

function staticUrl({ path, collection }: BuiltFile, context: SiteContext): string {
  // Jekyll reads a file's name as percent-encoded, and writes `a%20b.png` as `a b.png`.
  if (!collection) return encodePath(posix.join('/', decodePath(path)));
  const { label, folder } = collection;
  const { dir, name, ext } = posix.parse(path.slice(folder.length + 1));
  const url = documentUrl(
    collectionTemplate(label, context.config),
    {
      collection: label,
      path: posix.join(dir, name),
      slug: '',
      categories: [],
      date: context.now,
      extension: '',
    },
    context.calendar,
  );
  return url.replace(/\/$/, '') + ext;
}

/** The page that GitHub Pages makes of a Markdown file without frontmatter, if any. */
function pagesByPlugins(
  file: BuiltFile,
  read: (file: BuiltFile) => JekyllDocument,
  { source, config: { plugins } }: SiteContext,
): JekyllDocument[] {
  const { dir, name } = posix.parse(file.path);
  const isIndex =
    plugins.has('jekyll-readme-index') &&
    name.toLowerCase() === 'readme' &&
    !source.names(dir).some((other) => other.startsWith('index.'));
  if (isIndex) {
    const url = encodePath(posix.join('/', dir, '/'));
    return [{ ...read(file), url, writtenUrl: url }];
  }
  const isPage = plugins.has('jekyll-optional-front-matter') && !projectFile.test(file.path);
  return isPage ? [read(file)] : [];
}
