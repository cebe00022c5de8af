import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { defaultTheme } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { printFrontmatter } from '../../frontmatter.js';
import { type Document, type Fields, readDocument } from '../../markdown/document.js';
import { authorChanges, peopleIn } from '../../markdown/site/authors.js';
import { textOf, textsOf } from '../../markdown/site/values.js';
import type { NewFile, OldPage, OldSite } from '../../model.js';
import { asUrlField, keyOf } from '../../planner/paths.js';
import { isPost, type JekyllDocument, splitFrontmatter } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { collectionTemplate } from '../site/urls.js';
import { createBodyConverter } from './bodies.js';
import { type PlacedEntry, postsFolder } from './content-paths.js';
import { createFieldConverter } from './fields.js';

/** Jekyll's placeholders, where Stampwork has another name for one. */
const tokens: Record<string, string> = {
  ':title': ':name',
  ':slug': ':name',
  ':output_ext': '.html',
  ':i_month': ':1',
  ':i_day': ':2',
  ':short_year': ':06',
  ':y_day': ':yearday',
  ':collection': postsFolder,
};

/** The pages, and the URL patterns that the site names for them. */
export function readContent(
  entries: readonly PlacedEntry[],
  { math, feedIdOf }: { math: boolean; feedIdOf(post: JekyllDocument): string | undefined },
  site: JekyllSite,
): Partial<OldSite> {
  const convertBody = createBodyConverter(site, math);
  const convertFields = createFieldConverter(site);
  const cascade = cascadeOf(entries);
  const people = peopleOf(site);

  const pages = entries.map((entry): OldPage => {
    const { document, path } = entry;
    const file = readFile(document, site);
    const { changes, date } = convertFields(document, file.fields);
    const url = decodePath(document.writtenUrl);
    const shared = isPost(document) ? cascade : {};
    const inherited = Object.fromEntries(
      Object.entries(inheritedFields(document)).filter(([key]) => !(key in shared)),
    );
    const ownFields = { ...shared, ...inherited, ...file.fields };
    // A draft keeps the URL that it asked for, and the page for errors should not sway the patterns.
    const hasOwnUrl = document.state === 'draft' ? document.own?.permalink : url === '/404.html';
    return {
      kind: isPost(document) ? 'article' : /(?:^|\/)_index\.md$/.test(path) ? 'section' : 'page',
      file: `content/${path}`,
      url,
      date,
      document: file,
      fields: {
        ...changes,
        subtitle: subtitleOf(entry),
        ...inherited,
        ...authorChanges(document.data.author || document.data.authors, ownFields, people),
        layout: keepsLayout(entry) ? undefined : null,
        // These keys said what a list was of. Here they would put it in that list.
        ...(entry.listing && { tag: null, tags: null, category: null, categories: null }),
        ...(hasOwnUrl ? { url: asUrlField(url) } : {}),
      },
      withheld:
        document.state === 'published'
          ? undefined
          : document.state === 'future'
            ? 'future'
            : 'draft',
      feedId: isPost(document) ? feedIdOf(document) : undefined,
      readBody: () => ({ text: convertBody(entry) }),
    };
  });

  const hasLayouts = entries.some((entry) => entry.document.own?.layout && keepsLayout(entry));
  return {
    settings: { checks: hasLayouts ? { 'unknown-layout': 'off' } : undefined },
    patterns: patternsOf(site),
    pages,
    supportFiles: Object.keys(cascade).length > 0 ? [postsIndex(cascade, site)] : [],
    problems: entries.flatMap(({ rendered }) => rendered.problems),
  };
}

/** The file for the posts' `cascade`. It has no page if the old site had something else at its URL. */
function postsIndex(cascade: Fields, { documents, staticFiles }: JekyllSite): NewFile {
  const urls = [
    ...documents.flatMap(({ writtenUrl, data }) => [writtenUrl, ...textsOf(data.redirect_from)]),
    ...staticFiles.map(({ url }) => url),
  ];
  const isTaken = urls.some((url) => keyOf(url.replace(/^\/?/, '/')) === keyOf(`/${postsFolder}/`));
  const text = printFrontmatter({ headless: isTaken || undefined, cascade }, '');
  return { kind: 'text', path: `content/${postsFolder}/_index.md`, text };
}

/** The posts' URL templates as patterns: the site's, and those of `defaults`. */
function patternsOf({ posts, config }: JekyllSite): string[] {
  const templates = [
    collectionTemplate('posts', config),
    ...posts.flatMap(({ data }) => textsOf(data.permalink)).filter((one) => one.includes(':')),
  ];
  const hasCategories = posts.some(({ categories }) => categories.length > 0);
  const patterns = templates.map((template) =>
    `/${template}`
      .replace(/:[a-z]+(?:_[a-z]+)*/g, (name) => tokens[name] ?? name)
      .replace(':categories', hasCategories ? '$&' : '')
      .replace(/\/+/g, '/')
      .replace(/(?<!\/|\.html)$/, '.html'),
  );
  return [...new Set(patterns)];
}

/** The lists of people that an `author` may be a key into: in the data, the settings, or a collection. */
function peopleOf({ data, config, documents }: JekyllSite): unknown[] {
  const collections = [...config.collections.keys()].map((label) => {
    const members = documents.filter(({ collection }) => collection?.label === label);
    return [label, Object.fromEntries(members.map((one) => [one.name.slug, one.data]))];
  });
  return peopleIn(data, config.values, Object.fromEntries(collections));
}

/** The theme shows a `description` only in lists, so one that the page showed becomes its subtitle. */
function subtitleOf({ document: { data }, shown }: PlacedEntry): string | undefined {
  return shown.description && !data.subtitle ? textOf(data.description) : undefined;
}

/** A `layout` stays, so that its file need not change, unless the default theme would act on it. */
function keepsLayout({ document, listing }: PlacedEntry): boolean {
  const layout = textOf(document.own?.layout);
  if (!layout || listing) return false;
  return (
    layout === 'article' ||
    !existsSync(join(defaultTheme(), 'templates', `${layout}.html`)) ||
    (layout === 'page' && !isPost(document))
  );
}

/** A document as Stampwork reads it. Frontmatter that Jekyll ignored stays in it as a comment. */
function readFile({ path, own, body }: JekyllDocument, { source }: JekyllSite): Document {
  try {
    const file = own && readDocument(path, source.bytes(path));
    if (file?.body === body) return file;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
  const { yaml } = splitFrontmatter(source.text(path));
  const title = /^title:[ \t]*["']?(.*?)["']?[ \t]*$/m.exec(yaml)?.[1];
  const comment = own ? '' : yaml.replace(/^(?=.)/gm, '# ');
  const head = printFrontmatter(own ?? { title }, '').replace(/---\n$/, () => `${comment}---\n`);
  return readDocument(path, Buffer.from(head + body));
}

/** The keys of `defaults` that mean something without the old theme. Terms are dealt with apart. */
const inheritedKeys = ['title', 'subtitle', 'description', 'author', 'lang', 'hidden'];

/** The values that a document has only from `defaults`. */
function inheritedFields({ data, own = {} }: JekyllDocument): Fields {
  const keys = inheritedKeys.filter((key) => data[key] && own[key] === undefined);
  return Object.fromEntries(keys.map((key) => [key, data[key]])) as Fields;
}

/** The inherited values that can be written once, as the `cascade` of the posts' section. */
function cascadeOf(entries: readonly PlacedEntry[]): Fields {
  const members = entries
    .filter(({ path }) => path.startsWith(`${postsFolder}/`))
    .map(({ document }) => document);
  if (!members.every(isPost)) return {};
  const candidates: Fields = Object.assign({}, ...members.map(inheritedFields));
  const shared = Object.entries(candidates).filter(([key, value]) =>
    members.every(({ own, data }) => own?.[key] || isDeepStrictEqual(data[key], value)),
  );
  return Object.fromEntries(shared);
}
