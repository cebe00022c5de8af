import { slugify, termId } from '@stampwork/urls';
import { groupBy } from '../group-by.js';
import { htmlToMarkdown, textToPhrase } from '../html/to-markdown.js';
import { asFieldText } from '../markdown/literal-text.js';
import type { OldFeed, OldTerm } from '../model.js';
import type { Blog } from './blog.js';
import type { Entry } from './entries.js';
import type { Item, Term } from './item.js';
import { prefixOf, textIn } from './languages.js';
import { parseClassic } from './paragraphs.js';

/** Our name for each of WordPress's taxonomies, and the folder of its URLs there. */
const kinds = [
  { name: 'categories', taxonomy: 'category', base: 'category' },
  { name: 'tags', taxonomy: 'post_tag', base: 'tag' },
  { name: 'authors', taxonomy: 'author', base: 'author' },
] as const;

export interface Taxonomies {
  terms: OldTerm[];
  feeds: OldFeed[];
  /** An item's frontmatter keys. */
  fieldsOf(item: Item): Record<string, string[]>;
}

/** `front` is what all the blog's URLs for posts start with, such as `/blog`. */
export function readTaxonomies(blog: Blog, published: readonly Entry[], front: string): Taxonomies {
  const terms: OldTerm[] = [];
  const labels = new Map<string, string>();
  const keyOf = ({ taxonomy, slug }: Term): string => `${taxonomy}/${slug}`;

  for (const { name, taxonomy, base } of kinds) {
    const used = published.flatMap(({ item, language = blog.languages?.codes[0] }) =>
      termsOf(item, taxonomy, blog).map((term) => ({ term, language })),
    );
    const names = new Set<string>();
    for (const uses of groupBy(used, ({ term }) => term.slug).values()) {
      const { term } = uses.at(-1) as (typeof uses)[number];
      // Two categories below different parents may have one name.
      const isUsable = termId(term.name) !== '' && !names.has(term.name.toLowerCase());
      const label = asFieldText(isUsable ? term.name : `${term.name} (${term.slug})`);
      names.add(label.toLowerCase());
      labels.set(keyOf(term), label);

      const path = lineage(term, blog).map(({ slug }) => slug);
      for (const language of new Set(uses.map((use) => use.language))) {
        const html = textIn(term.description ?? '', language, blog.languages);
        const description = htmlToMarkdown(parseClassic(html));
        terms.push({
          taxonomy: name,
          name: label,
          slug: term.slug,
          url: `${prefixOf(language, blog.languages)}${front}/${base}/${path.join('/')}/`,
          language,
          title: label === term.name && !description ? undefined : textToPhrase(term.name),
          description,
        });
      }
    }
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

  const feeds = terms.map(
    ({ url, language, taxonomy, name: term }): OldFeed => ({
      url: `${url}feed/`,
      language,
      format: 'rss',
      subject: { kind: 'term', taxonomy, term },
    }),
  );
  return { terms, feeds, fieldsOf };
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
