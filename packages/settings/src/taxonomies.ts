import type { TaxonomySettings } from './model-schema.js';
import type { SiteJson } from './site-schema.js';

/** A way to group entries by terms that their frontmatter names, with its defaults filled in. */
export interface Taxonomy extends Required<Omit<TaxonomySettings, 'title'>> {
  name: string;
  title?: string;
  /** Whether every site has it, as `tags` and `series`. */
  isBuiltIn: boolean;
  /** Whether it has pages, or the path of its index. */
  index: boolean | string;
  /** Whether each term has a list for each year, or the path of those. */
  years: boolean | string;
}

/** `tags` and `series`, then the site's own taxonomies. */
export function taxonomiesOf({ taxonomies, routes, tags }: SiteJson): Taxonomy[] {
  const builtIn: Record<string, Partial<Taxonomy>> = {
    tags: {
      ...tags,
      index: routes.tags ?? true,
      years: routes.tagYear ?? true,
      feed: routes.tagFeed ?? true,
    },
    series: {
      ...tags,
      sort: 'date-asc',
      index: routes.series ?? true,
      years: routes.seriesYear ?? true,
      feed: routes.seriesFeed ?? true,
    },
  };

  return Object.keys({ ...builtIn, ...taxonomies }).map((name) => ({
    name,
    isBuiltIn: Object.hasOwn(builtIn, name),
    keys: [name],
    sort: 'date-desc',
    separator: '-',
    synonyms: {},
    slugs: {},
    index: true,
    years: false,
    feed: true,
    ...builtIn[name],
    ...taxonomies[name],
  }));
}
