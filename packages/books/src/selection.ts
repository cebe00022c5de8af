/** Finds the chapters of a book, or says why there are none. */

import { type Entry, readingOrder } from '@stampwork/content';
import type { FieldContext } from '@stampwork/fields';
import { didYouMean, ProblemError } from '@stampwork/problems';
import { entryIn, ungroup, whyNot } from '@stampwork/queries';
import { createSpeller, type LanguageSite, type Term } from '@stampwork/routes';
import { toSegment, trimSlashes } from '@stampwork/urls';
import type { BookRequest } from './book.js';

/** The source of a book's chapters: a query, a series or a section, by its name. */
export interface Subject {
  type: 'query' | 'series' | 'section';
  name: string;
}

type Selection = Pick<BookRequest, 'key' | 'title' | 'description' | 'entries'>;
type Selector = (name: string, context: FieldContext) => Selection;

const selectors: Record<Subject['type'], Selector> = {
  query: selectQuery,
  series: selectSeries,
  section: selectSection,
};

export function select({ type, name }: Subject, context: FieldContext): BookRequest {
  return { language: context.languageSite.language, ...selectors[type](name, context) };
}

function selectQuery(name: string, context: FieldContext): Selection {
  const { site, languageSite } = context;
  const { language, queryLists, books } = languageSite;
  const queries = site.queriesOf(language);
  const named = queries.named.get(name);
  if (!named || named.isRelative) {
    const usable = [...queries.named].filter(([, one]) => !one.isRelative).map(([key]) => key);
    const fault = named
      ? `\`${name}\` depends on the page that shows it. Name a query that does not.`
      : `No query is named \`${name}\`. ${didYouMean(name, usable)}`;
    throw new ProblemError(fault, { rule: 'unknown-query' });
  }

  const entries = ungroup(site.query(name, language)).flatMap((item) => entryIn(item) ?? []);
  if (entries.length === 0) {
    const { source } = named.query;
    const candidates = entriesIn(context).filter(
      ({ kind }) => source === (kind === 'article' ? 'blog' : 'pages'),
    );
    // The most helpful example is an entry that is left out only for its status.
    const example =
      candidates.find((entry) => !entry.listed && !named.failedFilter(entry)) ??
      candidates.find(({ listed }) => listed) ??
      candidates[0];
    let reason = `The site has no ${source === 'blog' ? 'articles' : 'pages'} in \`${language.code}\`.`;
    if (example) reason = leftOut(example, whyNot(named, example));
    if (source !== 'blog' && source !== 'pages') {
      reason = `Its source is \`${source}\`. Name a query whose source is \`blog\` or \`pages\`.`;
    }
    throw emptyBook(`The query \`${name}\``, reason);
  }

  const given =
    books.find(({ settings }) => settings.query === name)?.settings.title ??
    queryLists.find(({ selection }) => selection.query === name)?.selection.title;
  const series = findSeries(named.query.series ?? '', languageSite);
  const title = given ? context.wording.translate(given) : series?.label;
  const description = title ? undefined : language.siteDescription;
  return { key: `query:${name}`, title: title || language.siteName, description, entries };
}

function selectSeries(name: string, { languageSite }: FieldContext): Selection {
  const series = findSeries(name, languageSite);
  if (series) {
    const { id, label: title, intro, entries } = series;
    return { key: `series:${id}`, title, description: intro?.summary?.text, entries };
  }
  const labels = languageSite.taxonomies.get('series')?.children.map(({ label }) => label) ?? [];
  const cure = `${labels.length > 0 ? didYouMean(name, labels) : ''} If its articles are drafts, add \`--drafts\`.`;
  throw emptyBook(`The series \`${name}\``, `No published article is in it. ${cure.trim()}`);
}

function findSeries(name: string, { taxonomies }: LanguageSite): Term | undefined {
  const index = taxonomies.get('series');
  const id = index && createSpeller(index.taxonomy)(name).id;
  return index?.children.find((term) => term.id === id || term.label === name);
}

function selectSection(typed: string, context: FieldContext): Selection {
  const { language } = context.languageSite;
  const path = trimSlashes(toSegment(typed));
  const all = entriesIn(context);
  // A top folder whose `_index.md` is a draft has two sections: that one, and a published stand-in.
  const sections = all
    .filter(({ kind }) => kind === 'section')
    .sort((a, b) => Number(b.live) - Number(a.live));
  const section = [path, path.replace(/^content\//, '')]
    .map((wanted) => sections.find(({ logicalPath }) => logicalPath === wanted))
    .find(Boolean);
  if (!section) {
    const paths = sections.filter(({ live }) => live).map(({ logicalPath }) => logicalPath);
    const message = `There is no section \`${typed}\`. ${didYouMean(path, paths)}`;
    throw new ProblemError(message, { rule: 'unknown-section' });
  }

  const isBelow = (entry: Entry | undefined): boolean =>
    `${entry?.folders.join('/')}/`.startsWith(`${section.logicalPath}/`);
  // A section that is not published has no children: its pages belong to the one above it.
  const children = section.live
    ? section.children
    : all
        .filter((entry) => entry.listed && isBelow(entry) && !isBelow(entry.parent))
        .sort(readingOrder(language.code));
  // Nothing of an unpublished `_index.md` goes into the book, not even its title.
  const own = section.live ? section : undefined;
  const hasText = Boolean(own && context.site.bodyOf(own)?.body.html.length);
  if (children.length === 0 && !hasText) {
    const example = all.find(isBelow) ?? (own ? undefined : section);
    const reason = example ? leftOut(example, 'it is not published') : 'It holds no pages.';
    throw emptyBook(`The section \`${typed}\``, reason);
  }
  const below = children.flatMap(withDescendants);
  return {
    key: `section:${section.logicalPath}`,
    title: own?.title.text || language.siteName,
    description: own?.summary?.text,
    entries: hasText ? [section, ...below] : below,
  };
}

function withDescendants(entry: Entry): Entry[] {
  return [entry, ...entry.children.flatMap(withDescendants)];
}

/** All entries of a language, published or not. */
function entriesIn({ site, languageSite: { language } }: FieldContext): Entry[] {
  return site.unrecorded.index.entries.filter((entry) => entry.language === language);
}

function leftOut({ file, live, status }: Entry, reason: string | undefined): string {
  const cure = live || status === 'archived' ? '' : ' Publish it, or add `--drafts`.';
  return `For one, \`${file}\` is left out as ${reason}.${cure}`;
}

function emptyBook(subject: string, reason: string): ProblemError {
  return new ProblemError(`${subject} gives no chapters. ${reason}`, { rule: 'empty-book' });
}
