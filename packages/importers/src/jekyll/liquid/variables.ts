import { posix } from 'node:path';
import { type Table, textOf } from '../../markdown/site/values.js';
import { isPost, type JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';

/** The variables of a site's templates. */
export interface Variables {
  page(document: JekyllDocument): Table;
  /** `site`, `paginator` and `jekyll`, as they would be if the site had only these posts. */
  globals(posts: JekyllDocument[]): Table;
}

/** The id that feeds commonly give a post, as a path. */
export function idOf({ url, data, name }: JekyllDocument): string {
  return posix.join(posix.dirname(url), textOf(data.slug) ?? name.slug);
}

/** The title that Jekyll makes up for a document that has none. */
function titleFromName({ name }: JekyllDocument): string {
  const capitalize = (word: string): string =>
    word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  return name.slug.split('-').map(capitalize).join(' ');
}

export function createVariables(
  site: JekyllSite,
  contentOf: (document: JekyllDocument) => string,
): Variables {
  const { config, calendar } = site;
  const pages = new Map<JekyllDocument, Table>();

  function page(document: JekyllDocument): Table {
    const known = pages.get(document) ?? describe(document);
    pages.set(document, known);
    return known;
  }

  // liquidjs calls a function to get its value, so bodies are only rendered when they are asked for.
  function describe(document: JekyllDocument): Table {
    const { path, data, url, date, collection } = document;
    const own = { url, path, name: posix.basename(path), content: () => contentOf(document) };
    if (!collection) return { ...data, ...own, dir: url.replace(/[^/]*$/, '') };
    const neighbour = (step: number) => (): Table | undefined => {
      const other = isPost(document) && site.posts[site.posts.indexOf(document) + step];
      return other ? page(other) : undefined;
    };
    return {
      title: titleFromName(document),
      slug: document.name.slug,
      excerpt: () => /^[\s\S]*?(?:<\/p>|$)/.exec(contentOf(document))?.[0],
      ...data,
      ...own,
      id: idOf(document),
      relative_path: path,
      collection: collection.label,
      date: calendar.format(date ?? site.now),
      categories: document.categories,
      tags: document.tags,
      previous: neighbour(1),
      next: neighbour(-1),
    };
  }

  function byTerm(posts: JekyllDocument[], key: 'tags' | 'categories'): Table {
    const terms: Record<string, Table[]> = Object.create(null);
    for (const post of posts.toReversed()) {
      for (const term of post[key]) {
        terms[term] ??= [];
        terms[term].unshift(page(post));
      }
    }
    return terms;
  }

  function membersOf(label: string): Table[] {
    const { sort_by: key = 'date' } = config.collections.get(label) ?? {};
    const keyOf = (member: Table): string => textOf(member[String(key)]) ?? '\uFFFF';
    return site.documents
      .filter(({ collection, state }) => collection?.label === label && state !== 'draft')
      .map(page)
      .sort((a, b) => keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true }));
  }

  function globals(posts: JekyllDocument[]): Table {
    const collections = [...config.collections].map(([label, settings]) => ({
      ...settings,
      label,
      docs: label === 'posts' ? posts.map(page) : membersOf(label),
    }));
    const loose = site.documents.filter((one) => !one.collection && one.state === 'published');
    const paged = posts.filter(({ data }) => !data.hidden).map(page);
    return {
      jekyll: { environment: 'production', version: '4' },
      paginator: { posts: paged, page: 1, total_pages: 1, total_posts: paged.length },
      site: {
        github: { url: config.origin && config.origin + config.basePath },
        ...config.values,
        ...Object.fromEntries(collections.map(({ label, docs }) => [label, docs])),
        collections,
        documents: collections.flatMap(({ docs }) => docs),
        pages: loose.map(page),
        html_pages: loose.filter(({ url }) => /(?:\/|\.html)$/.test(url)).map(page),
        static_files: site.staticFiles.map(({ path }) => {
          const { base, name, ext } = posix.parse(path);
          return { path: `/${path}`, name: base, basename: name, extname: ext };
        }),
        tags: byTerm(posts, 'tags'),
        categories: byTerm(posts, 'categories'),
        data: site.data,
        time: calendar.format(site.now),
      },
    };
  }

  return { page, globals };
}
