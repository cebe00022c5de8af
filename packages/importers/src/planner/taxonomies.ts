/** The settings that give terms, and the pages that list them, their old URLs. */

import { posix } from 'node:path';
import { slugify, termId, termSegment } from '@stampwork/urls';
import { printFrontmatter } from '../frontmatter.js';
import { byFrequency, groupBy } from '../group-by.js';
import { merge, type Table, tableOf, unlessEmpty } from '../markdown/site/values.js';
import { fieldsOf, type NewFile, type OldSite, type OldTerm } from '../model.js';
import type { Additions } from './new-site.js';
import { asUrlField, indexFile, keyOf, languagePaths, localPath } from './paths.js';

const builtIn = ['tags', 'series'];

/** A term with its URL less the language's prefix. */
type LocalTerm = OldTerm & { path: string };

/** The form of a taxonomy's URLs: what stands before a term's slug, and what after it. */
interface Shape {
  folder: string;
  end: string;
}

/** `taken` has the keys of the URLs that the old site had another use for. */
export function planTaxonomies(site: OldSite, taken: ReadonlySet<string>): Additions {
  const { settings, lists, pages } = site;
  const terms = site.terms.map((term) => ({ ...term, path: localPath(settings, term) }));
  const byName = groupBy(terms, ({ taxonomy }) => taxonomy);
  const names = new Set([
    ...Object.keys(tableOf(settings.taxonomies)),
    ...byName.keys(),
    ...lists.flatMap(({ subject }) => ('taxonomy' in subject ? subject.taxonomy : [])),
  ]);
  const parts = [...names].map((name) => planTaxonomy(name, byName.get(name) ?? [], site, taken));

  // Tags and series get no lists on a site that used their keys or URLs, but not as a taxonomy.
  const { prefix } = languagePaths(settings);
  const unwanted = builtIn.filter(
    (name) =>
      !names.has(name) &&
      (taken.has(keyOf(`${prefix}/${name}/`)) ||
        pages.some(
          (page) => !page.withheld && (fieldsOf(page)[name] || page.url === `${prefix}/${name}/`),
        )),
  );
  const routes = Object.fromEntries(unwanted.map((name) => [name, false]));
  return {
    settings: parts.reduce<Table>((all, part) => merge(all, part.settings ?? {}), { routes }),
    files: parts.flatMap(({ files = [] }) => files),
  };
}

function planTaxonomy(
  name: string,
  terms: readonly LocalTerm[],
  site: OldSite,
  taken: ReadonlySet<string>,
): Additions {
  const { prefix } = languagePaths(site.settings);
  const isFree = (path: string): boolean => !taken.has(keyOf(prefix + path));
  const list = site.lists.find(
    ({ subject }) => subject.kind === 'taxonomy' && subject.taxonomy === name,
  );
  // Lists that are new keep away from the URLs that the old site had other uses for.
  const usual = keyOf(`${prefix}/${name}/`).replace(/index\.html$/, '');
  const isCrowded = [...taken].some(
    (key) => key.startsWith(usual) && /^[^/]+\/index\.html$/.test(key.slice(usual.length)),
  );
  const shape = shapeOf(terms) ?? { folder: isCrowded ? `/all-${name}/` : `/${name}/`, end: '/' };
  const others = site.lists.map((one) => localPath(site.settings, one));
  const index = list
    ? localPath(site.settings, list)
    : [shape.folder, `/${name}/`, `/all-${name}/`].find(
        (path) => path !== '/' && isFree(path) && !others.includes(path),
      );

  const pageUrls = new Set(site.pages.flatMap(({ url, withheld }) => (withheld ? [] : url)));
  const slugs = slugsOf(terms, shape);
  const files = terms.flatMap((term): NewFile[] => {
    const slug = slugs.get(term.name) ?? '';
    const url = term.path === shape.folder + slug + shape.end ? undefined : asUrlField(term.url);
    if (pageUrls.has(term.url) || !(url || term.title || term.description)) return [];
    const folder = `${name}/${slug.split('/').map(slugify).join('/')}`;
    const body = term.description ? `\n${term.description}` : '';
    const text = printFrontmatter({ title: term.title ?? term.name, url }, body);
    return [{ kind: 'text', path: indexFile(site.settings, folder, term.language), text }];
  });

  const pattern = `${shape.folder}:slug${shape.end}`;
  const permalinks = {
    taxonomy: index === `/${name}/` ? undefined : { [name]: index },
    term: pattern === `/${name}/:slug/` ? undefined : { [name]: pattern },
  };
  const taxonomy = {
    separator: builtIn.includes(name) ? '-' : undefined,
    slugs: unlessEmpty(Object.fromEntries(unusualSlugs(slugs))),
  };
  return {
    settings: { taxonomies: { [name]: taxonomy }, permalinks: unlessEmpty(permalinks) },
    files,
  };
}

/** The shape that most URLs have. A term below another, such as a subcategory, does not count. */
function shapeOf(terms: readonly LocalTerm[]): Shape | undefined {
  const paths = new Set(terms.map(({ path }) => path));
  const folders = terms
    .map(({ path, slug = '' }) => {
      const start = slug.includes('/') ? path.lastIndexOf(`/${slug}`) : -1;
      return posix.join(start === -1 ? posix.dirname(path) : path.slice(0, start), '/');
    })
    .filter((folder) => !paths.has(folder))
    .sort((a, b) => a.length - b.length);
  const [folder] = byFrequency(folders);
  const [end = '/'] = byFrequency([...paths].map((path) => /\.\w+$/.exec(path)?.[0] ?? '/'));
  return folder === undefined ? undefined : { folder, end };
}

/** The slug of each spelling: the part of its URL that is its own. */
function slugsOf(terms: readonly LocalTerm[], { folder, end }: Shape): Map<string, string> {
  const fits = ({ path }: LocalTerm): boolean =>
    path.startsWith(folder) && path.endsWith(end) && path !== folder;
  const slugOf = (term: LocalTerm): string =>
    term.slug ??
    (fits(term) ? term.path.slice(folder.length, -end.length) : termSegment(term.name, '-'));
  const distinct = [...new Set(terms.map(slugOf))];
  const byId = groupBy(distinct, termId);
  return new Map(
    terms.map((term) => {
      const slug = slugOf(term);
      // The folder of an `_index.md` cannot tell `open-source` from `opensource`.
      const alike = byId.get(termId(slug)) ?? [];
      const isUnclear = alike.length > 1 && (term.title || term.description);
      return [term.name, isUnclear ? `${slug}-${alike.indexOf(slug) + 1}` : slug];
    }),
  );
}

/** The spellings that would otherwise move, or merge with another term. */
function unusualSlugs(slugs: ReadonlyMap<string, string>): [string, string][] {
  const byId = groupBy([...slugs], ([spelling]) => termId(spelling));
  const isShared = (spelling: string, slug: string): boolean =>
    (byId.get(termId(spelling)) ?? []).some(([, other]) => other !== slug);
  return [...slugs]
    .filter(([name, slug]) => slug && (slug !== termSegment(name, '-') || isShared(name, slug)))
    .sort();
}
