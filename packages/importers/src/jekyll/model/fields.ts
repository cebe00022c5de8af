import { isDeepStrictEqual } from 'node:util';
import { createDateReader, type ParsedDate, type Value } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { termId } from '@stampwork/urls';
import type { FieldChanges, Fields } from '../../markdown/document.js';
import { mendFields } from '../../markdown/site/foreign-fields.js';
import { textOf, textsOf } from '../../markdown/site/values.js';
import { isPost, type JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';

const isNotList = (value: Value): boolean =>
  [value].flat().some((item) => typeof item !== 'string');

/** Keys that Jekyll leaves to the author, and that Stampwork would act on whatever their value. */
const reservedKeys = [
  'url',
  'path',
  'aliases',
  'cascade',
  'enclosure',
  'build',
  'headless',
  'publishdate',
  'expirydate',
];

/** The keys of dates other than `date`. Ruby reads some forms of date that Stampwork does not. */
const dateKeys = ['updated', 'lastmod', 'last_modified_at'];

/** The changes to a file's frontmatter, and the date that it will then have. */
interface EntryFields {
  changes: FieldChanges;
  date: ParsedDate | undefined;
}

/** Finds the changes that make a document's frontmatter mean to Stampwork what it did to Jekyll. */
export function createFieldConverter(
  site: JekyllSite,
): (document: JekyllDocument, fields: Fields) => EntryFields {
  const { calendar, config, problems } = site;
  const readDate = createDateReader(config.timeZone);

  function tryDate(value: Value | undefined): ParsedDate | undefined {
    try {
      return typeof value === 'string' ? readDate(value) : undefined;
    } catch (error) {
      if (error instanceof ProblemError) return undefined;
      throw error;
    }
  }

  function inform({ path }: JekyllDocument, message: string): void {
    problems.push({ severity: 'info', rule: 'import-frontmatter', file: path, message });
  }

  /** Jekyll shows a date in the site's zone, and Stampwork on the day that is written. */
  function dateChange(document: JekyllDocument, fields: Fields): string | null | undefined {
    const { date, name } = document;
    if (!date) return null;
    const written = tryDate(fields.date || (isPost(document) ? name.day : undefined));
    if (written?.iso.slice(0, 10) === calendar.format(date, '%Y-%m-%d')) return undefined;
    if (!fields.date && !isPost(document)) return undefined;
    const local = calendar.format(date);
    if (fields.date) inform(document, `\`${fields.date}\` is now \`${local}\`, as Jekyll read it.`);
    return local;
  }

  function otherDates(fields: Fields): FieldChanges {
    const unreadable = dateKeys.filter((key) => fields[key] && !tryDate(fields[key]));
    return Object.fromEntries(
      unreadable.map((key) => {
        const date = calendar.parse(String(fields[key]));
        return [key, date ? calendar.format(date) : null];
      }),
    );
  }

  function reserved(fields: Fields): FieldChanges {
    const others = Object.entries(fields).filter(([key]) => ![...dateKeys, 'date'].includes(key));
    const changes = mendFields(Object.fromEntries(others), readDate, reservedKeys);
    // What WordPress's exporters add to each post.
    if (changes.old_status === 'publish') delete changes.old_status;
    return changes;
  }

  /** WordPress's exporters write readers' comments into the frontmatter, with their addresses. */
  function withoutComments(document: JekyllDocument, { comments }: Fields): null | undefined {
    if (!Array.isArray(comments) || !/mail"/.test(JSON.stringify(comments))) return undefined;
    inform(document, '`comments` was left out, since it holds addresses.');
    return null;
  }

  function status(document: JekyllDocument, fields: Fields): FieldChanges {
    const { state, date, own, data } = document;
    if (state === 'future' && date) return { publishAt: calendar.format(date) };
    if (state === 'draft') return own?.published === false ? {} : { draft: true };
    const published = own?.published === false ? null : undefined;
    if (document.writtenUrl === '/404.html') return { status: 'unlisted' };
    const isOutOfSight = data.sitemap === false && (!isPost(document) || data.hidden === true);
    if (isOutOfSight && !fields.draft && document.writtenUrl !== '/') {
      return { published, status: 'unlisted' };
    }
    if (!fields.draft || data.draft === false) return { published };
    inform(
      document,
      'Jekyll published this in spite of `draft`. It keeps its URL, and is in no list.',
    );
    return { published, draft: null, status: 'unlisted' };
  }

  return (document, fields) => {
    const date = dateChange(document, fields);
    const slug =
      isPost(document) && termId(textOf(fields.slug) ?? '') ? textOf(fields.slug) : undefined;
    const changes: FieldChanges = {
      ...reserved(fields),
      ...otherDates(fields),
      ...termChanges(document, fields),
      ...status(document, fields),
      title: titleChange(fields.title),
      date,
      slug: slug ? undefined : null,
      permalink: null,
      // On a published page, `aliases` takes the place of this key.
      redirect_from: document.state === 'published' ? null : undefined,
      comments: withoutComments(document, fields),
    };
    return { changes, date: tryDate(date ?? (fields.date || document.name.day)) };
  };
}

/** Jekyll splits one line of terms at spaces, and takes some from folders and `defaults`. */
function termChanges(document: JekyllDocument, fields: Fields): FieldChanges {
  const hasName = (term: string): boolean => termId(term) !== '';
  const tidy = (terms: string[]): string[] =>
    terms.map((term) => term.replace(/,$/, '')).filter(hasName);
  const changes: FieldChanges = {};

  const tags = tidy(document.tags);
  const readTags = textsOf(typeof fields.tags === 'string' ? fields.tags.split(',') : fields.tags);
  // Commas show that the author meant tags of several words.
  const isMeant =
    typeof fields.tags === 'string' && fields.tags.includes(',') && readTags.every(hasName);
  if (!isMeant && (isNotList(fields.tags ?? '') || !isDeepStrictEqual(readTags, tags))) {
    Object.assign(changes, { tags: tags.length > 0 ? tags : null, tag: null });
  }

  const categories = tidy(document.categories);
  const readCategories = [...new Set(textsOf([fields.categories, fields.category].flat()))];
  if (isNotList(fields.categories ?? '') || !isDeepStrictEqual(readCategories, categories)) {
    Object.assign(changes, {
      categories: categories.length > 0 ? categories : null,
      category: null,
    });
  }
  return changes;
}

/** Layouts wrote a title as HTML. Here it is inline Markdown. */
function titleChange(title: Value | undefined): string | undefined {
  if (typeof title === 'object' || typeof title === 'boolean') return textsOf(title).join(', ');
  if (!title || !/<\/\w+>|<br\b/.test(title)) return undefined;
  return title
    .replace(/<\/?(?:em|i|cite)>/g, '*')
    .replace(/<\/?(?:strong|b)>/g, '**')
    .replace(/<\/?(?:code|tt)>/g, '`')
    .replace(/\s*<br\b[^>]*>\s*/g, ' ')
    .replace(/<\/?[a-z][^>]*>/g, '');
}
