import { type Problem, ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { groupBy } from '../group-by.js';
import { plainText } from '../html/tree.js';
import type { Export } from '../model.js';
import { patternsIn } from './blocks.js';
import type { Item, Term } from './item.js';
import { findLanguages, inlineLanguagesOf, type Languages, textIn } from './languages.js';
import { findRestriction } from './restrictions.js';
import { childrenNamed, childText, readRecords, type XmlRecord } from './xml-records.js';

/** All that has to be known of an export before any post can be converted. */
export interface Blog {
  title: string;
  description: string;
  language: string;
  languages: Languages | undefined;
  address: string;
  /** Display names by login. */
  authors: Map<string, string>;
  /** By `taxonomy/slug`. */
  terms: Map<string, Term>;
  items: Item[];
  byId: Map<string, Item>;
  byParent: Map<string, Item[]>;
  /** The bodies of reusable blocks, by id. */
  blocks: Map<string, string>;
}

const usefulMeta =
  /^(?:_thumbnail_id|_wp_old_(?:slug|date)|_wp_attachment_image_alt|_menu_item_\w+|_yoast_wpseo_metadesc|_tc_post_format|enclosure)$/;

/** Each record of an export's files, with its position among them all. */
async function* recordsOf(
  { folder, names }: Export,
  problems: Problem[],
): AsyncGenerator<[XmlRecord, number]> {
  let position = 0;
  for (const file of names) {
    for await (const record of readRecords({ file, path: folder.locate(file) }, problems)) {
      yield [record, position++];
    }
  }
}

/**
 * Gives a function that finds the record at a position. It reads on from the one before, so it is
 * quick if positions are asked for in order. The files are closed at the position `last`.
 */
export function createRecordFinder(
  source: Export,
  last: number,
): (position: number) => Promise<XmlRecord> {
  let records = recordsOf(source, []);
  let current: [XmlRecord, number] | undefined;
  return async (position) => {
    if (current && current[1] > position) {
      await records.return(undefined);
      [records, current] = [recordsOf(source, []), undefined];
    }
    while (current?.[1] !== position) {
      current = (await records.next()).value;
      if (!current)
        throw new ProblemError('The export changed while it was read. Import it again.', {
          rule: 'import-source',
        });
    }
    if (position === last) await records.return(undefined);
    return current[0];
  };
}

export async function readBlog(source: Export, problems: Problem[]): Promise<Blog> {
  const channel = new Map<string, string>();
  const blog: Omit<
    Blog,
    'title' | 'description' | 'language' | 'languages' | 'byParent' | 'address'
  > = {
    authors: new Map(),
    terms: new Map(),
    items: [],
    byId: new Map(),
    blocks: new Map(),
  };
  const seen = new Set<string>();

  // Strings are cloned, since a slice of a chunk would keep the whole export in memory.
  function addTerm(term: Term): void {
    const key = `${term.taxonomy}/${term.slug}`;
    if (term.slug && !blog.terms.has(key)) blog.terms.set(key, structuredClone(term));
  }

  function addItem(record: XmlRecord, position: number): void {
    const item = structuredClone(readItem(record, position));
    // The files of an export may overlap.
    const key = [item.id, item.type, item.slug, item.date[0]].join(' ');
    if (item.id && seen.has(key)) return;
    seen.add(key);
    blog.items.push(item);
    blog.byId.set(item.id, item);
    item.terms.forEach(addTerm);
    if (item.type === 'wp_block' && item.status === 'publish' && !item.hasPassword) {
      blog.blocks.set(item.id, structuredClone(childText(record, 'content:encoded')));
    }
  }

  for await (const [record, position] of recordsOf(source, problems)) {
    const { name, text } = record;
    if (name === 'item') addItem(record, position);
    else if (name in termFields) addTerm(readTerm(record));
    else if (name === 'wp:author' || name === 'wp:wp_author') {
      const shown = plainText(childText(record, 'wp:author_display_name'));
      blog.authors.set(childText(record, 'wp:author_login'), shown);
    } else if (name === 'wp:base_blog_url' && (channel.get(name) ?? text.trim()) !== text.trim()) {
      const message = `These exports are of two sites, \`${channel.get(name)}\` and \`${text.trim()}\`. Import one at a time.`;
      throw new ProblemError(message, { rule: 'import-source' });
    } else channel.set(name, text.trim());
  }

  const addresses = [channel.get('link'), channel.get('wp:base_blog_url')];
  const language = channel.get('language') ?? '';
  const languages = findLanguages(blog.items, language);
  const textOf = (name: string): string =>
    plainText(textIn(channel.get(name) ?? '', undefined, languages));
  for (const term of blog.terms.values()) term.name = textIn(term.name, undefined, languages);
  return {
    ...blog,
    byParent: groupBy(blog.items, ({ parent }) => parent),
    title: textOf('title'),
    description: textOf('description'),
    language,
    languages,
    address: addresses.find((one = '') => /^https?:/.test(one) && URL.canParse(one)) ?? '',
  };
}

/** The elements that hold a term's slug, name, parent and description. */
const termFields: Record<string, string[]> = {
  'wp:category': ['category_nicename', 'cat_name', 'category_parent', 'category_description'],
  'wp:tag': ['tag_slug', 'tag_name', 'tag_parent', 'tag_description'],
  'wp:term': ['term_slug', 'term_name', 'term_parent', 'term_description'],
};

function readTerm(record: XmlRecord): Term {
  const fields = (termFields[record.name] ?? []).map((name) => childText(record, `wp:${name}`));
  const [slug = '', name = '', parent = '', description] = fields;
  const taxonomy = { 'wp:category': 'category', 'wp:tag': 'post_tag' }[record.name];
  return {
    taxonomy: taxonomy ?? childText(record, 'wp:term_taxonomy'),
    slug: decodePath(slug),
    name: plainText(name),
    parent: decodePath(parent),
    description,
  };
}

export function metaOf(record: XmlRecord): [key: string, value: string][] {
  return childrenNamed(record, 'wp:postmeta').map((field) => [
    childText(field, 'wp:meta_key'),
    childText(field, 'wp:meta_value'),
  ]);
}

function readItem(record: XmlRecord, position: number): Item {
  const text = (name: string): string => childText(record, name);
  const body = text('content:encoded');
  const fields = metaOf(record);
  const meta: Item['meta'] = {};
  for (const [key, value] of fields) {
    if (usefulMeta.test(key)) meta[key] = [...(meta[key] ?? []), value];
  }
  const terms = childrenNamed(record, 'category').flatMap(
    ({ attributes: { domain, nicename }, text }) => {
      if (!domain || !nicename) return [];
      const taxonomy = domain === 'tag' ? 'post_tag' : domain;
      return { taxonomy, slug: decodePath(nicename), name: plainText(text) };
    },
  );
  const slugIn = (name: string): string | undefined =>
    terms.find(({ taxonomy }) => taxonomy === name)?.slug;
  const footnotes = fields.find(([key]) => key === 'footnotes')?.[1].replaceAll('\\/', '/');
  return {
    position,
    id: text('wp:post_id'),
    parent: text('wp:post_parent'),
    type: text('wp:post_type') || 'post',
    status: text('wp:status'),
    title: text('title'),
    excerpt: text('excerpt:encoded'),
    slug: decodePath(text('wp:post_name')),
    link: text('link'),
    guid: text('guid'),
    author: text('dc:creator'),
    date: [text('wp:post_date'), text('wp:post_date_gmt')],
    modified: [text('wp:post_modified'), text('wp:post_modified_gmt')],
    order: Number(text('wp:menu_order')) || 0,
    hasPassword: text('wp:post_password') !== '',
    restriction: findRestriction([body, text('excerpt:encoded'), footnotes].join(), fields),
    patterns: patternsIn(body),
    language: /^[a-z]{2,3}(?:-[a-z]{2}|-[a-z]{4})?$/.exec(slugIn('language') ?? '')?.[0],
    translationKey: slugIn('post_translations'),
    inlineLanguages: inlineLanguagesOf(text('title'), body),
    pages: body.split('<!--nextpage-->').length,
    fileUrl: text('wp:attachment_url'),
    terms,
    meta,
  };
}
