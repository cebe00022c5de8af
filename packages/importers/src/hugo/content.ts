import { posix } from 'node:path';
import { count, type Problem, ProblemError } from '@stampwork/problems';
import { type Document, readDocument } from '../markdown/document.js';
import { describeLeftBehind } from '../markdown/site/other-files.js';
import { textsOf } from '../markdown/site/values.js';
import { contentPathOf } from '../planner/paths.js';
import { withPattern } from '../templates/values.js';
import type { MountedFile } from './mounts.js';
import type { HugoSite, Language } from './site.js';

/** A file of the content, and where it goes. */
export interface ContentFile {
  from: string;
  /** Its path in the new site. */
  file: string;
  /** Below its language's folder. That of a page has no language suffix, and ends in `.md`. */
  path: string;
  language: Language;
}

export interface PageFile extends ContentFile {
  document: Document;
  isHtml: boolean;
}

export interface Content {
  pages: PageFile[];
  /** The files within a leaf bundle, and what cannot be imported as a page. They stay in place. */
  resources: ContentFile[];
  /** The other files, which Hugo published whether or not a page named them. */
  looseFiles: ContentFile[];
  problems: Problem[];
}

const pageExtension = /\.(?:md|markdown|mdown|html?)$/i;
const otherMarkup = /\.(?:ad|adoc|asciidoc|org|pandoc|pdc|rst|gotmpl)$/i;

/** Finds the pages and other files that Hugo would read. */
export function readContent(site: HugoSite): Content {
  const content: Content = { pages: [], resources: [], looseFiles: [], problems: [] };
  const ignored = textsOf(site.values.ignorefiles);
  const mounted = site.filesOf('content');
  const names = mounted.map(({ from }) => `/${from}`);
  const skipped = new Set(
    ignored.flatMap((pattern) =>
      withPattern(pattern, (one) => names.filter((name) => name.search(one) !== -1)),
    ),
  );
  const files = mounted
    .filter(({ from }) => !skipped.has(`/${from}`))
    .map((file) => locate(file, site))
    .filter(({ language }) => !language.isDisabled);

  const bundles = new Set(
    files.filter(({ path }) => path.endsWith('/index.md')).map(({ file }) => posix.dirname(file)),
  );
  const taken = new Set<string>();
  for (const file of files) {
    const isIndex = file.path.endsWith('/index.md');
    const isResource = isWithin(bundles, isIndex ? posix.dirname(file.file) : file.file);
    if (taken.has(file.file)) continue;
    const page = pageExtension.test(file.from) ? readPage(file, site, content.problems) : file;
    if (page && 'document' in page) {
      taken.add(file.file);
      (isResource ? content.resources : content.pages).push(page as PageFile);
    } else if (page && otherMarkup.test(file.from)) {
      const message =
        'Only Markdown and HTML can be imported, so this has no page yet. Convert it to Markdown, with Pandoc for instance.';
      content.problems.push({
        severity: 'warning',
        rule: 'import-skipped',
        file: file.file,
        message,
      });
      content.resources.push(file);
    } else if (page) {
      (isResource ? content.resources : content.looseFiles).push(page);
    }
  }
  const omitted = (['content', 'static'] as const).flatMap(site.omittedOf);
  const used = new Set([...files, ...site.filesOf('static')].map(({ from }) => from));
  const omittedBy = (reason: MountedFile['omitted']): string[] =>
    omitted.filter((one) => one.omitted === reason && !used.has(one.from)).map(({ from }) => from);
  content.problems.push(
    ...describeUnread(site, new Set([...used, ...omitted.map(({ from }) => from)])),
    ...describeLeftBehind(
      '`ignoreFiles` names',
      [...skipped].map((name) => name.slice(1)),
    ),
    ...describeLeftBehind('The filter of a mount leaves out', omittedBy('filter')),
    ...describeLeftBehind('Only another role, version or language had', omittedBy('site')),
  );
  return content;
}

function isWithin(folders: ReadonlySet<string>, file: string): boolean {
  const folder = posix.dirname(file);
  return folder !== file && (folders.has(folder) || isWithin(folders, folder));
}

/** A language that had a folder of its own keeps one. */
export function contentFolderOf(site: HugoSite, { code }: Language): string {
  const isOwn = site.filesOf('content').some(({ language }) => language === code);
  return isOwn && site.languages.length > 1 ? `content/${code}` : 'content';
}

function locate({ from, path, language: code }: MountedFile, site: HugoSite): ContentFile {
  const { languages } = site;
  const top = code && languages.length > 1 ? `content/${code}` : 'content';
  const home = languages.find((one) => one.code === code) ?? languages[0];
  if (!pageExtension.test(path))
    return { from, file: `${top}/${contentPathOf(path)}`, path, language: home };

  const stem = path.replace(pageExtension, '');
  const suffixed = languages.find((one) => stem.toLowerCase().endsWith(`.${one.code}`));
  const bare = suffixed ? stem.slice(0, -suffixed.code.length - 1) : stem;
  const extension = /\.markdown$/i.test(path) ? posix.extname(path) : '.md';
  const file = `${top}/${contentPathOf((languages.length > 1 ? stem : bare) + extension)}`;
  return { from, file, path: `${bare}.md`, language: suffixed ?? home };
}

/** HTML without frontmatter is no page, but a file to publish as it is. */
function readPage(
  file: ContentFile,
  site: HugoSite,
  problems: Problem[],
): PageFile | ContentFile | undefined {
  const extension = /\.html?$/i.exec(file.from)?.[0];
  try {
    const document = readDocument(file.from, site.source.bytes(file.from));
    if (!extension || document.hasFrontmatter)
      return { ...file, document, isHtml: Boolean(extension) };
    const asHtml = (path: string): string => path.replace(/\.md$/, extension);
    return { ...file, file: asHtml(file.file), path: asHtml(file.path) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const message = `${error.message} The file was left behind.`;
    problems.push({ ...error.problem, severity: 'warning', message });
    return undefined;
  }
}

/** Names the folders of `content/` with pages that Hugo never read, such as those of a language that is off. */
function describeUnread({ source }: HugoSite, read: ReadonlySet<string>): Problem[] {
  return source.names('content').flatMap((name): Problem[] => {
    const file = `content/${name}`;
    const unread = source.files(file).filter((one) => pageExtension.test(one) && !read.has(one));
    if (unread.length === 0) return [];
    const message = `Hugo did not publish ${count(unread.length, 'page')} in this folder, so the import left that behind.`;
    return [{ severity: 'info', rule: 'import-withheld', file, message }];
  });
}
