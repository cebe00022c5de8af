import { isDeepStrictEqual } from 'node:util';
import type { Value } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { printFrontmatter } from '../../frontmatter.js';
import { type Document, readDocument, rewriteDocument } from '../../markdown/document.js';
import { asUrlField, choosePermalinks, type PageAddress } from '../../markdown/permalinks.js';
import type { OldUrl, PlannedFile } from '../../plan.js';
import { isPost, type JekyllDocument, splitFrontmatter } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { collectionTemplate, titleSlug } from '../site/urls.js';
import { type Data, toText, toTexts } from '../site/values.js';
import { createBodyConverter } from './bodies.js';
import { type PlacedEntry, postsFolder } from './content-paths.js';
import { createFieldConverter, inheritedKeys } from './fields.js';
import { planLayouts } from './layouts.js';
import type { Part } from './part.js';
import type { Redirects } from './redirects.js';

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

/** The Markdown files of the new site, and the URL patterns that they follow. */
export function planContent(
  entries: readonly PlacedEntry[],
  { aliases }: Redirects,
  math: boolean,
  site: JekyllSite,
): Part {
  const convertBody = createBodyConverter(site, math);
  const convertFields = createFieldConverter(site);
  const { keepsLayout, files: templates } = planLayouts(entries.map(({ document }) => document));
  const cascade = sharedDefaults(entries);

  const drafts = entries.map((entry) => {
    const file = readFile(entry.document, site);
    return { entry, file, ...convertFields(entry.document, file.fields) };
  });
  const addresses = drafts.flatMap(({ entry, file, changes, date }): PageAddress[] => {
    const { document, path } = entry;
    if (!hasAddress(document)) return [];
    const slug = changes.slug === null ? undefined : toText(file.fields.slug);
    const categories = changes.categories === undefined ? document.categories : changes.categories;
    const name = titleSlug(slug ?? document.name.slug);
    const folders = [...new Set(toTexts(categories).map((one) => one.toLowerCase()))];
    const address = { file: path, url: document.writtenUrl, date, slug, name, categories: folders };
    return [address];
  });
  const { permalinks, changes: addressChanges } = choosePermalinks(addresses, patternsOf(site));

  const files = drafts.map(({ entry, file, changes }): PlannedFile => {
    const { document, path, rendered } = entry;
    site.notes.push(...rendered.problems);
    const defaults = Object.entries(defaultsOf(document)).filter(
      ([key]) => !(isPost(document) && key in cascade),
    );
    const needsUrl = !hasAddress(document) && document.own?.permalink !== undefined;
    const fields = {
      ...Object.fromEntries(defaults),
      ...changes,
      layout: keepsLayout(document) && !entry.listing ? undefined : null,
      ...(aliases.has(document) && { aliases: aliases.get(document) }),
      ...(needsUrl && { url: asUrlField(decodePath(document.writtenUrl)) }),
      ...addressChanges.get(path),
    };
    const bytes = rewriteDocument(file, { fields, body: convertBody(entry) });
    return { kind: 'bytes', path: `content/${path}`, bytes };
  });

  const section = `content/${postsFolder}/_index.md`;
  if (Object.keys(cascade).length > 0) {
    files.push({
      kind: 'text',
      path: section,
      text: printFrontmatter({ title: 'Posts', cascade }, ''),
    });
  }
  const urls = entries.flatMap(({ document }): OldUrl[] => {
    const kind = isPost(document) ? 'article' : 'page';
    return document.state === 'published' ? [{ url: document.writtenUrl, kind }] : [];
  });
  return { settings: { permalinks }, files: [...files, ...templates], urls };
}

/** Whether a document has a URL to keep, or one that it was going to get. */
function hasAddress({ state }: JekyllDocument): boolean {
  return state === 'published' || state === 'future';
}

/** A document as Stampwork reads it. Frontmatter that Jekyll ignored stays in it as a comment. */
function readFile(document: JekyllDocument, { source }: JekyllSite): Document {
  const { path, own, body } = document;
  if (own) {
    try {
      const file = readDocument(path, source.bytes(path));
      if (file.body === body) return file;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  const { yaml } = splitFrontmatter(source.text(path));
  const title = /^title:[ \t]*["']?(.*?)["']?[ \t]*$/m.exec(yaml)?.[1];
  const comment = own ? '' : yaml.replace(/^(?=.)/gm, '# ');
  const head = printFrontmatter(own ?? { title }, '').replace(/---\n$/, () => `${comment}---\n`);
  return readDocument(path, Buffer.from(head + body));
}

/** The values that a document has only from `defaults`. */
function defaultsOf({ data, own = {} }: JekyllDocument): Record<string, Value> {
  const keys = inheritedKeys.filter((key) => data[key] && own[key] === undefined);
  return Object.fromEntries(keys.map((key) => [key, data[key] as Value]));
}

/** The defaults that can be written once, as the `cascade` of the posts' section. */
function sharedDefaults(entries: readonly PlacedEntry[]): Data {
  const members = entries.filter(({ path }) => path.startsWith(`${postsFolder}/`));
  if (!members.every(({ document }) => isPost(document))) return {};
  const defaults = members.map(({ document }) => defaultsOf(document));
  const isShared = ([key, value]: [string, Value]): boolean =>
    members.every(
      ({ document }, index) =>
        document.own?.[key] || isDeepStrictEqual(defaults[index]?.[key], value),
    );
  return Object.fromEntries(Object.entries<Value>(Object.assign({}, ...defaults)).filter(isShared));
}

/** The posts' URL templates as patterns: those of `defaults`, and the site's. */
function patternsOf({ posts, config }: JekyllSite): string[] {
  const templates = [
    ...posts.flatMap(({ data }) => toTexts(data.permalink)).filter((one) => one.includes('/:')),
    collectionTemplate('posts', config),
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
