import { posix } from 'node:path';
import { type Problem, ProblemError } from '@stampwork/problems';
import picomatch from 'picomatch';
import { type Document, readDocument } from '../markdown/document.js';
import { describeLeftBehind, type FoundFile, filesIn } from '../markdown/site/other-files.js';
import { textsOf } from '../markdown/site/values.js';
import { contentPathOf } from '../planner/paths.js';
import type { Language, ZolaSite } from './site.js';

/** A file of the content, and where it goes. */
export interface ContentFile {
  /** Its path below the source's `content/`, by which links name it. */
  name: string;
  /** Its path in the new site. */
  file: string;
}

export interface PageFile extends ContentFile {
  document: Document;
  /** Its file's name without the language and the extension. */
  stem: string;
  owner: Language;
}

export interface Content {
  pages: PageFile[];
  assets: ContentFile[];
  problems: Problem[];
}

const bundleIndex = /\/index(?:\.[\w-]+)?\.md$/;

/** Finds the pages and other files that Zola would read. */
export function readContent({ source, values, languages }: ZolaSite): Content {
  const matches = globMatcher(textsOf(values.ignored_content));
  const isIgnored = ({ from, path }: FoundFile): boolean =>
    matches(`site/${from}`) || matches(path);
  const files = filesIn(source, 'content').filter(({ from }) => !/\/\.[^/]*\.md$/.test(from));
  const names = files.filter((file) => !isIgnored(file)).map(({ path }) => path);
  const ignored = files.filter(isIgnored).map(({ from }) => from);
  const problems = describeLeftBehind('`ignored_content` names', ignored);
  const place = createPlacer(names);
  const content: Content = { pages: [], assets: [], problems };

  for (const name of names) {
    const file = `content/${contentPathOf(place(name))}`;
    if (!name.endsWith('.md')) {
      content.assets.push({ name, file });
      continue;
    }
    const base = posix.basename(name, '.md');
    const suffixed = languages.slice(1).find(({ code }) => base.endsWith(`.${code}`));
    const stem = suffixed ? base.slice(0, -suffixed.code.length - 1) : base;
    try {
      const document = readDocument(`content/${name}`, source.bytes(`content/${name}`));
      content.pages.push({ name, file, document, stem, owner: suffixed ?? languages[0] });
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const message = `${error.message} The file was left behind.`;
      content.problems.push({ ...error.problem, severity: 'warning', message });
    }
  }
  return content;
}

/** Tests a path, and the folders that it is in, against globs whose `*` crosses folders. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const inFolders = globs.map((glob) => `${glob.replace(/\/$/, '')}/**`);
  const isMatch = picomatch([...globs, ...inFolders], { dot: true, bash: true, nonegate: true });
  return (path) => isMatch(path);
}

/**
 * Zola publishes the pages within a page's folder, and Stampwork takes them for that page's files.
 * So they move, with any files of their own, from `about/` to `about-pages/`.
 */
function createPlacer(names: readonly string[]): (name: string) => string {
  const bundles = new Set(names.filter((name) => bundleIndex.test(name)).map(posix.dirname));
  return (name) => {
    const folders = name.split('/').slice(0, -1);
    const within = folders.map((_, depth) => bundles.has(folders.slice(0, depth + 1).join('/')));
    const isOwnPage = name.endsWith('.md') && !bundleIndex.test(name);
    const owner = isOwnPage ? -1 : within.lastIndexOf(true);
    const moved = folders.map((one, depth) =>
      within[depth] && depth !== owner ? `${one}-pages` : one,
    );
    return [...moved, posix.basename(name)].join('/');
  };
}
