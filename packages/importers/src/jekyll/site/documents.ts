import { posix } from 'node:path';
import { ProblemError, toProblem } from '@stampwork/problems';
import { hasPassword } from '../../markdown/site/foreign-fields.js';
import { merge, type Table, tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import type { BuiltFile } from './built-files.js';
import type { Defaults, SiteContext } from './config.js';
import { collectionTemplate, documentUrl, pageUrl, writtenUrl } from './urls.js';
import { parseYaml } from './yaml.js';

/** A post, a page or a member of a collection: a file that Jekyll renders. */
export interface JekyllDocument extends BuiltFile {
  format: 'markdown' | 'html' | 'sass' | 'other';
  /** `unwritten` is a member of a collection that has no `output`. */
  state: 'published' | 'draft' | 'future' | 'unwritten';
  /** Its own frontmatter, which is missing if Jekyll could not read it. */
  own?: Table;
  /** Its frontmatter with the site's defaults. */
  data: Table;
  body: string;
  /** The number of lines before the body. */
  lineOffset: number;
  date?: Date;
  /** The day in its file's name, as `2024-03-01`, and the rest of that name. */
  name: { day?: string; slug: string };
  categories: string[];
  tags: string[];
  /** As templates see it, which may be without `.html`. */
  url: string;
  /** That of the file that Jekyll writes. */
  writtenUrl: string;
}

const frontmatter = /^---[^\S\n]*\n([\s\S]*?)^(?:---|\.\.\.)[^\S\n]*$\n?/my;
const datedName = /^(\d{2,4})-(\d\d?)-(\d\d?)-(.*)$/;

export function isPost({ collection }: BuiltFile): boolean {
  return collection?.label === 'posts';
}

export function isInDrafts({ collection }: BuiltFile): boolean {
  return collection?.folder.endsWith('_drafts') ?? false;
}

export function splitName(path: string): JekyllDocument['name'] {
  const { name } = posix.parse(path);
  const [, year, month = '', day = '', slug = name] = datedName.exec(name) ?? [];
  const parts = year && [year.padStart(4, '20'), month.padStart(2, '0'), day.padStart(2, '0')];
  return { day: parts ? parts.join('-') : undefined, slug: slug.replace(/\.+$/, '') };
}

/** A text's frontmatter, unparsed, and what follows it. */
export function splitFrontmatter(text: string): { yaml: string; body: string } {
  frontmatter.lastIndex = 0;
  const [whole = '', yaml = ''] = frontmatter.exec(text) ?? [];
  return { yaml, body: text.slice(whole.length) };
}

export function readJekyllDocument(
  file: BuiltFile,
  defaultsOf: Defaults,
  context: SiteContext,
): JekyllDocument {
  const { path, collection } = file;
  const { source, config, calendar, now } = context;
  const text = source.text(path);
  const { yaml, body } = splitFrontmatter(text);
  const own = readFrontmatter(yaml, path, context);
  const defaults = defaultsOf(path, collection?.label ?? 'pages');
  const given = Object.entries(own ?? {}).filter(([, value]) => value !== null);
  const data = merge(defaults, Object.fromEntries(given));
  const name = splitName(path);
  const date = dateOf(textOf(data.date), collection && name.day, file, context);
  const categories = [
    ...foldersAbove(file, context),
    ...words(defaults.categories),
    ...words(own?.categories),
    ...textsOf(data.category),
  ];
  const format = formatOf(path, context);
  const extension = outputExtension(path, format);
  const permalink = textOf(data.permalink);
  const url = collection
    ? documentUrl(
        permalink ?? collectionTemplate(collection.label, config),
        {
          collection: collection.label,
          path: path.slice(collection.folder.length + 1).replace(/\.[^./]*$/, ''),
          slug: textOf(data.slug) ?? name.slug,
          categories,
          date: date ?? now,
          extension,
        },
        calendar,
      )
    : pageUrl(path, extension, permalink, config);

  // Frontmatter that cannot be read may still say that the file is not for the public.
  const isUnpublished = data.published === false || (!own && /^published: *false/m.test(yaml));
  const isProtected = !isUnpublished && hasPassword(data);
  if (isProtected) {
    const message = 'This has a `password`, so a plugin may have encrypted it. It is now a draft.';
    context.problems.push({
      severity: 'warning',
      rule: 'import-withheld',
      file: file.path,
      message,
    });
  }
  return {
    ...file,
    format,
    state: stateOf(file, isUnpublished || isProtected, date, context),
    own,
    data,
    body,
    lineOffset: text.slice(0, text.length - body.length).split('\n').length - 1,
    date,
    name,
    categories: [...new Set(categories)],
    tags: data.tag ? textsOf(data.tag) : words(data.tags),
    url,
    writtenUrl: writtenUrl(url, extension),
  };
}

function readFrontmatter(yaml: string, file: string, { problems }: SiteContext): Table | undefined {
  try {
    return tableOf(parseYaml(yaml, file, 2));
  } catch (error) {
    const message =
      'This frontmatter is not valid YAML, so Jekyll ignored it. It is now a comment: correct what you want of it.';
    const { line } = toProblem(error);
    problems.push({ severity: 'warning', rule: 'import-frontmatter', file, line, message });
    return undefined;
  }
}

/** A list, or one line with spaces between its items. */
function words(value: unknown): string[] {
  return textsOf(typeof value === 'string' ? value.split(/\s+/) : value);
}

/** The folders above `_posts`, which are categories. */
function foldersAbove({ collection }: BuiltFile, { config }: SiteContext): string[] {
  const path = collection?.folder.slice(config.folders.collections.length) ?? '';
  return path.split('/').slice(0, -1).filter(Boolean);
}

function dateOf(
  typed: string | undefined,
  day: string | undefined,
  file: BuiltFile,
  { calendar }: SiteContext,
): Date | undefined {
  const date = (typed && calendar.parse(typed)) || (day && calendar.parse(day)) || undefined;
  if (date || !isPost(file) || isInDrafts(file)) return date;
  const message = `\`${day}\` is not a date. Rename the file, and import again.`;
  throw new ProblemError(message, { rule: 'import-source', file: file.path });
}

function formatOf(path: string, { config }: SiteContext): JekyllDocument['format'] {
  const extension = posix.extname(path).toLowerCase();
  if (config.markdownExtensions.includes(extension)) return 'markdown';
  if (/^\.x?html?$/.test(extension)) return 'html';
  return /^\.s[ac]ss$/.test(extension) ? 'sass' : 'other';
}

function outputExtension(path: string, format: JekyllDocument['format']): string {
  if (format === 'markdown' || path.endsWith('.textile')) return '.html';
  return format === 'sass' ? '.css' : posix.extname(path);
}

function stateOf(
  file: BuiltFile,
  isUnpublished: boolean,
  date: Date | undefined,
  { config: { values, collections }, now }: SiteContext,
): JekyllDocument['state'] {
  if (isUnpublished && values.unpublished !== true) return 'draft';
  if (isInDrafts(file) && values.show_drafts !== true) return 'draft';
  if (!file.collection) return 'published';
  if (!collections.get(file.collection.label)?.output) return 'unwritten';
  return date && date > now && values.future !== true ? 'future' : 'published';
}

/** The file of a layout, unless it is in a theme's gem. */
export function layoutPath(name: string, { source, config }: SiteContext): string | undefined {
  if (!name || name.includes('..')) return undefined;
  return ['html', 'liquid', 'md', 'xml']
    .map((extension) => posix.join(config.folders.layouts, `${name}.${extension}`))
    .find(source.isFile);
}

/** The files of a layout and of those that it is placed in, innermost first. */
export function layoutChain(name: string, context: SiteContext): string[] {
  const chain: string[] = [];
  let path = layoutPath(name, context);
  while (path && !chain.includes(path)) {
    chain.push(path);
    const { yaml } = splitFrontmatter(context.source.text(path));
    path = layoutPath(/^layout:\s*["']?([\w/.-]+)/m.exec(yaml)?.[1] ?? '', context);
  }
  return chain;
}
