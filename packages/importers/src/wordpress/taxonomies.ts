import { slugify, termId, termSegment } from '@stampwork/urls';
import { printFrontmatter } from '../frontmatter.js';
import { htmlToMarkdown, textToPhrase } from '../html/to-markdown.js';
import { asFieldText } from '../markdown/literal-text.js';
import type { OldUrl, PlannedFile } from '../plan.js';
import { type Blog, groupBy, type Item, type Term } from './blog.js';
import type { Entry } from './entries.js';
import { prefixOf, suffixOf, textIn } from './languages.js';
import { parseClassic } from './paragraphs.js';

/** Our name for each of WordPress's taxonomies, and the folder of its URLs there. */
const kinds = [
  { name: 'categories', taxonomy: 'category', base: 'category' },
  { name: 'tags', taxonomy: 'post_tag', base: 'tag' },
  { name: 'authors', taxonomy: 'author', base: 'author' },
] as const;

export interface Taxonomies {
  settings: Record<string, object>;
  permalinks: Record<'taxonomy' | 'term', Record<string, string>>;
  files: PlannedFile[];
  urls: OldUrl[];
  /** An item's frontmatter keys. */
  fieldsOf(item: Item): Record<string, string[]>;
}

/** `front` is what all the blog's URLs for posts start with, such as `/blog`. */
export function planTaxonomies(blog: Blog, published: readonly Entry[], front: string): Taxonomies {
  const plan: Omit<Taxonomies, 'fieldsOf'> = {
    settings: {},
    permalinks: { taxonomy: {}, term: {} },
    files: [],
    urls: [],
  };
  const labels = new Map<string, string>();
  const keyOf = ({ taxonomy, slug }: Term): string => `${taxonomy}/${slug}`;

  for (const { name, taxonomy, base } of kinds) {
    const used = published.flatMap(({ item }) =>
      termsOf(item, taxonomy, blog).map((term) => ({
        term,
        language: item.language ?? blog.languages?.codes[0],
      })),
    );
    if (used.length === 0) continue;
    const slugs = new Map<string, string>();
    const ids = new Set<string>();
    const names = new Set<string>();
    for (const uses of groupBy(used, ({ term }) => term.slug).values()) {
      const { term } = uses.at(-1) as (typeof uses)[number];
      // Two categories below different parents may have one name.
      const isUsable = termId(term.name) !== '' && !names.has(term.name.toLowerCase());
      const label = asFieldText(isUsable ? term.name : `${term.name} (${term.slug})`);
      // `open-source` and `opensource` would be one term here, so the second gets its URL by `url`.
      const slug = ids.has(termId(term.slug)) ? `${term.slug}-${ids.size}` : term.slug;
      if (termSegment(label, '-') !== slug) slugs.set(label, slug);
      names.add(label.toLowerCase());
      ids.add(termId(slug));
      labels.set(keyOf(term), label);

      const path = lineage(term, blog).map(({ slug }) => slug);
      const hasOwnUrl = path.length > 1 || slug !== term.slug;
      for (const language of new Set(uses.map((use) => use.language))) {
        const url = `${prefixOf(language, blog.languages)}${front}/${base}/${path.join('/')}/`;
        plan.urls.push({ url, kind: 'list' }, { url: `${url}feed/`, kind: 'feed' });
        if (!hasOwnUrl && !term.description && label === term.name) continue;
        const description = textIn(term.description ?? '', language, blog.languages);
        const body = htmlToMarkdown(parseClassic(description));
        const fields = { title: textToPhrase(term.name), url: hasOwnUrl ? url : undefined };
        plan.files.push({
          kind: 'text',
          path: `content/${name}/${slugify(slug)}/_index${suffixOf(language, blog.languages)}.md`,
          text: printFrontmatter(fields, body && `\n${body}`),
        });
      }
    }
    plan.settings[name] = {
      separator: name === 'tags' ? '-' : undefined,
      feed: 'NAME/feed/index.xml',
      slugs: slugs.size > 0 ? Object.fromEntries(slugs) : undefined,
    };
    // WordPress has no page that lists the terms, so a post may have its place.
    const index = `${front}/${base}/`;
    const isTaken = published.some(({ url }) => url === index);
    plan.permalinks.taxonomy[name] = isTaken ? `${index}all-${name}/` : index;
    plan.permalinks.term[name] = `${front}/${base}/:slug/`;
  }

  function fieldsOf(item: Item): Record<string, string[]> {
    const fields = kinds.map(({ name, taxonomy }): [string, string[]] => [
      name,
      termsOf(item, taxonomy, blog).map((term) => labels.get(keyOf(term)) ?? term.name),
    ]);
    const usable = fields.map(
      ([name, terms]) => [name, [...new Set(terms)].filter(termId)] as const,
    );
    return Object.fromEntries(usable.filter(([, terms]) => terms.length > 0));
  }

  return { ...plan, fieldsOf };
}

/** An item's terms. WordPress lists a post below the parents of its categories too. */
function termsOf(item: Item, taxonomy: string, blog: Blog): Term[] {
  const own = item.terms.filter((term) => term.taxonomy === taxonomy);
  if (taxonomy === 'author') return item.type === 'page' ? [] : authorsOf(item, own, blog);
  return own.flatMap((term) => lineage(blog.terms.get(`${taxonomy}/${term.slug}`) ?? term, blog));
}

/** A plugin gives co-authors as terms. A login may be an email address, which is not for showing. */
function authorsOf({ author }: Item, coauthors: readonly Term[], blog: Blog): Term[] {
  const logins = coauthors.length > 0 ? coauthors.map(({ name }) => name) : [author];
  return logins.flatMap((login) => {
    const slug = slugify(login.replaceAll('@', '').replaceAll('.', '-'));
    const name = (blog.authors.get(login) || login).replace(/@\S+\.\w+$/, '');
    return slug ? { taxonomy: 'author', slug, name } : [];
  });
}

/** A term and its parents, from the top. */
function lineage(term: Term, blog: Blog): Term[] {
  const terms = [term];
  for (;;) {
    const parent = blog.terms.get(`${term.taxonomy}/${terms[0]?.parent}`);
    if (!parent || terms.includes(parent)) return terms;
    terms.unshift(parent);
  }
}
