/** Puts the Markdown of any generator's source in place of the bodies that its built pages give. */

import { posix } from 'node:path';
import { toFlag } from '@stampwork/content';
import { createDateReader, isInside } from '@stampwork/files';
import { count, type Problem, toProblem } from '@stampwork/problems';
import { decodePath, encodePath, hasScheme, splitUrl } from '@stampwork/urls';
import { toString as toText } from 'mdast-util-to-string';
import { printFrontmatter } from '../frontmatter.js';
import { type Document, type FieldChanges, readDocument } from '../markdown/document.js';
import { applyEdits, type Edit } from '../markdown/edits.js';
import { createNumbering } from '../markdown/heading-ids.js';
import { escapeNewSyntax } from '../markdown/literal-text.js';
import { lowerHeadings } from '../markdown/lower-headings.js';
import { nodesOf, parseBody, spanOf } from '../markdown/parse.js';
import { dateOf, hasPassword, mendFields } from '../markdown/site/foreign-fields.js';
import { merge, textOf, textsOf } from '../markdown/site/values.js';
import type { OldPage, OldSite } from '../model.js';
import { fileName } from '../planner/paths.js';
import type { SourceFolder } from '../source-folder.js';
import { matchTexts, type Text } from './match.js';
import { describeRetracted, describeSourceless, type Merged, mismatch } from './merge.js';
import type { Published } from './published.js';

interface Source extends Text {
  document: Document;
  withheld: 'draft' | 'password' | undefined;
}

/** The paths in the source of the files that pages show, by their paths in the new site. */
type Copies = Map<string, string>;

const markdownFile = /\.(?:mdx?|markdown|mdown|mkd)$/i;
/** Folders whose Markdown belongs to themes and tools. */
const borrowed = /(?:^|\/)(?:\.[^/]+|_?vendor)\/|^(?:themes|scaffolds|archetypes)\//;
/** Keys that would change where a page is or how it is made. The built page has decided those. */
const placingKeys =
  'url path slug aliases layout cascade build _build headless lang translationkey enclosure thumbnail pubdate publishdate'.split(
    ' ',
  );
const readDate = createDateReader('UTC');

export function readMarkdownFolder(folder: SourceFolder, published: Published): Merged {
  const { site: built } = published;
  const { problems } = built;
  const sources = readSources(folder, published, problems);
  const matches = matchTexts(sources, published.texts, ({ withheld }) => withheld !== undefined);
  if (matches.size === 0)
    throw mismatch(sources.length === 0 ? 'The source holds no Markdown' : undefined);

  const copies: Copies = new Map();
  const taken = new Set(built.supportFiles.map(({ path }) => path));
  const bodyOf = ({ document, title }: Source, file: string): string => {
    const body = withFilesBeside(document, file, { folder, copies, taken });
    return lowerHeadings(escapeNewSyntax(body), title);
  };

  const sourceOf = new Map([...matches].map(([source, { page }]) => [page, source]));
  const retracted = built.pages.filter((page) => sourceOf.get(page)?.withheld);
  const pages = built.pages.flatMap((page): OldPage | [] => {
    const source = sourceOf.get(page);
    if (!source && page.kind !== 'section') problems.push(describeSourceless(page));
    if (!source || source.withheld) return source ? [] : page;
    const { document } = source;
    const readBody = () => ({ text: bodyOf(source, page.file) });
    return { ...page, document, fields: fieldsFor(document, page), readBody };
  });

  const numbered = createNumbering();
  const matched = [...matches.keys()].map(({ document }) => document.file);
  const unpublished = sources.filter((source) => source.withheld || !matches.has(source));
  const isOwn = createContentTest(matched);
  const drafts = unpublished.filter(isOwn).map((source): OldPage => {
    const { document, withheld = 'draft' } = source;
    const name = fileName(posix.basename(document.file.replace(/(?:\/index)?\.\w+$/, '')), 'draft');
    const file = `content/_drafts/${numbered(name)}/index.md`;
    const found = matches.get(source)?.page;
    if (found) problems.push(describeRetracted(file, found));
    const reason = source.withheld
      ? undefined
      : `no built page has the title or the text of \`${document.file}\``;
    const fields = { ...mendFields(document.fields, readDate, placingKeys), draft: true };
    const readBody = () => ({ text: bodyOf(source, file) });
    return { kind: 'page', file, url: undefined, document, fields, withheld, reason, readBody };
  });
  problems.push(...describeSkipped(unpublished.filter((source) => !isOwn(source))));

  const markdown = hadBreaks(matches, published) ? { breaks: true } : undefined;
  const site = withoutPages(built, retracted);
  return {
    site: { ...site, settings: merge(site.settings, { markdown }), pages: [...pages, ...drafts] },
    retracted,
    copies,
  };
}

function readSources(folder: SourceFolder, { built }: Published, problems: Problem[]): Source[] {
  const isBuilt = (file: string): boolean =>
    built.folder.root !== folder.root && isInside(built.folder.root, folder.locate(file));
  const files = folder
    .files()
    .filter((file) => markdownFile.test(file) && !borrowed.test(file) && !isBuilt(file));
  return files.flatMap((file): Source | [] => {
    try {
      const document = readDocument(file, Buffer.from(withFences(folder.text(file))));
      const { fields, body } = document;
      const title = textOf(fields.title) ?? /^\s*# (.*)/.exec(body)?.[1] ?? '';
      return { document, title, text: body, withheld: withholdingOf(document) };
    } catch (error) {
      const message = `This was left behind. If it was published, its page comes from the HTML. ${toProblem(error).message}`;
      problems.push({ severity: 'warning', rule: 'import-frontmatter', file, message });
      return [];
    }
  });
}

/** Hexo needs no fence above the frontmatter, and Pelican's is lines of `Key: value` with none at all. */
function withFences(text: string): string {
  const [head = '', fence] =
    /^[\w-]+:.*\n(?:(?:[\w-]+:.*|[ \t]+\S.*|- .*)\n)*(\n*---+[ \t]*\n)?/.exec(text) ?? [];
  if (!/^title:/im.test(head)) return text;
  if (fence) return `---\n${text}`;
  const lines = [...head.replace(/\n[ \t]+/g, ' ').matchAll(/^([\w-]+):(.*)/gm)];
  const fields = lines.map(([, key = '', value = '']) => [key.toLowerCase(), value.trim()]);
  return printFrontmatter(Object.fromEntries(fields), text.slice(head.length));
}

function withholdingOf({ file, fields }: Document): Source['withheld'] {
  if (hasPassword(fields)) return 'password';
  const isSet = (key: string, to: boolean): boolean =>
    fields[key] !== undefined && toFlag(fields[key]) === to;
  const isDraft =
    ['draft', 'private'].some((key) => isSet(key, true)) ||
    ['published', 'publish'].some((key) => isSet(key, false)) ||
    /^(?:draft|private|skip)$/i.test(textOf(fields.status) ?? '') ||
    /(?:^|\/)_drafts\//.test(file);
  return isDraft ? 'draft' : undefined;
}

/** The author's frontmatter, with the title, the day and the terms that the built page had. */
function fieldsFor({ fields: own }: Document, page: OldPage): FieldChanges {
  const changes = mendFields(own, readDate, placingKeys);
  // These only said where the page was, or which of the old templates it had.
  for (const key of ['url', 'path', 'slug', 'layout']) delete changes[`old_${key}`];
  for (const [key, value] of Object.entries(page.fields)) {
    const name = key.toLowerCase();
    const isSameDay =
      name === 'date' &&
      dateOf(own.date, readDate)?.iso.slice(0, 10) === page.date?.iso.slice(0, 10);
    const isSameTerms =
      Array.isArray(value) && textsOf(own[name]).toSorted().join() === value.toSorted().join();
    const isAuthors =
      /^(?:summary|updated)$/.test(name) && (own[name] ?? own.description) !== undefined;
    if (value !== undefined && !(name in changes ? false : isSameDay || isSameTerms || isAuthors))
      changes[name] = value;
  }
  // A date would make a post of a page.
  if (page.kind === 'page' && own.date) Object.assign(changes, { date: null, old_date: own.date });
  return changes;
}

/** A body whose relative addresses of files name copies beside its new `file`. */
function withFilesBeside(
  { body, file: from }: Document,
  file: string,
  { folder, copies, taken }: { folder: SourceFolder; copies: Copies; taken: ReadonlySet<string> },
): string {
  // Hexo keeps a post's files in a folder of its name.
  const folders = [posix.dirname(from), from.replace(markdownFile, '')];
  const edits = nodesOf(parseBody(body), 'image', 'link', 'definition').flatMap(
    (node): Edit | [] => {
      const [typed] = splitUrl(node.url);
      if (!typed || typed.startsWith('/') || hasScheme.test(typed) || markdownFile.test(typed))
        return [];
      const paths = folders.map((one) => posix.join(one, decodePath(typed)));
      const source = paths.find((path) => !path.startsWith('../') && folder.isFile(path));
      const { start, end } = spanOf(node);
      const at = body.slice(start, end).lastIndexOf(typed);
      if (!source || at === -1) return [];

      const { name, ext } = posix.parse(source);
      const pathFor = (number: number): string =>
        posix.join(posix.dirname(file), `${name}${number > 1 ? `-${number}` : ''}${ext}`);
      let number = 1;
      while ((copies.get(pathFor(number)) ?? source) !== source) number++;
      // The built site has put a file of that name beside the page already.
      if (!taken.has(pathFor(number))) copies.set(pathFor(number), source);
      const text = encodePath(posix.basename(pathFor(number)));
      const isAsTyped = decodePath(text) === posix.normalize(decodePath(typed));
      return isAsTyped ? [] : { start: start + at, end: start + at + typed.length, text };
    },
  );
  return applyEdits(body, edits);
}

/** Gives a test of whether a file is the author's, and no README: it says so, or lies among `published`. */
function createContentTest(published: readonly string[]): (source: Source) => boolean {
  const topOf = (file: string): string => (file.includes('/') ? (file.split('/')[0] ?? '') : '');
  const tops = new Set(published.map(topOf));
  return ({ document: { file, hasFrontmatter }, withheld }) => {
    if (withheld || /(?:^|\/)drafts\//.test(file)) return true;
    return tops.has(topOf(file)) && (hasFrontmatter || !/(?:^|\/)[A-Z_-]+\.\w+$/.test(file));
  };
}

function describeSkipped(sources: readonly Source[]): Problem[] {
  const file = sources[0]?.document.file;
  const others = sources.length > 1 ? `, and so were ${count(sources.length - 1, 'other')}` : '';
  const message = `This Markdown file is no page of the site, and was left behind${others}.`;
  return file ? [{ severity: 'info', rule: 'import-skipped', file, message }] : [];
}

/** Whether the generator made a line break of each line end, as Hexo does. */
function hadBreaks(
  matches: ReadonlyMap<Source, { page: OldPage }>,
  { at, built }: Published,
): boolean {
  let votes = 0;
  for (const [{ document }, { page }] of [...matches].slice(0, 30)) {
    const file = at(page.url ?? '')?.file;
    const texts = nodesOf(parseBody(document.body), 'text').map((node) => toText(node));
    const ends = texts.flatMap((text) => text.match(/[\p{L}\p{N}]{2}[.,。，]?(?=\n)/gu) ?? []);
    if (file?.kind !== 'page' || ends.length === 0) continue;
    const html = built.folder.bytes(file.name).toString();
    for (const end of ends.slice(0, 10)) votes += html.includes(`${end}<br`) ? 1 : -1;
  }
  return votes > 0;
}

/** A model without the files and redirects of some of its pages. */
function withoutPages(site: OldSite, pages: readonly OldPage[]): OldSite {
  const folders = pages.flatMap(({ kind, file }) =>
    kind === 'article' ? `${posix.dirname(file)}/` : [],
  );
  const urls = new Set(pages.map(({ url }) => url));
  return {
    ...site,
    supportFiles: site.supportFiles.filter(
      ({ path }) => !folders.some((one) => path.startsWith(one)),
    ),
    redirects: site.redirects.filter(({ to }) => !urls.has(to)),
  };
}
