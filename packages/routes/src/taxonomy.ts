import { alphabetical, type Entry, placeOfField } from '@stampwork/content';
import { toProblem } from '@stampwork/problems';
import { encodePath } from '@stampwork/urls';
import { yearLists } from './date-lists.js';
import { fileUrl, fillRoute, type ListContext, type Locate } from './list-addresses.js';
import { type Term, type TermIndex, withChildren } from './lists.js';
import type { TaxonomyPaths } from './route-settings.js';
import { entryKeys, sortBy } from './sorting.js';
import { indexPath, sectionsOf, termPath } from './term-addresses.js';
import { groupTerms, keysOf, readSpellings, type TermGroup } from './terms.js';

/** A taxonomy in one language. */
export interface TaxonomyLists {
  index: TermIndex;
  /** The terms that each entry names, in its own order. */
  byEntry: ReadonlyMap<Entry, readonly Term[]>;
}

/** Groups the live entries of a language by the terms of one taxonomy. */
export function taxonomyLists(
  paths: TaxonomyPaths,
  live: readonly Entry[],
  locate: Locate,
  context: ListContext,
): TaxonomyLists {
  const { taxonomy } = paths;
  const { language, problems } = context;
  const spellings = readSpellings(live, taxonomy, problems);
  const sections = sectionsOf(paths, live);
  const groups = groupTerms(spellings, sections.terms, taxonomy, problems);

  /**
   * Moves a list to the URL of the section that stands for it. For tags and series, the URLs that
   * the two would have apart redirect there.
   */
  function place(
    usual: ReturnType<Locate>,
    section: Entry | undefined,
  ): Pick<Term, 'url' | 'folderUrl' | 'intro' | 'formerUrls'> {
    if (!section || !usual.url) return usual;
    const { url, folderUrl, logicalPath, origin } = section;
    const former = [usual.url, `${language.prefix}/${encodePath(logicalPath)}/`];
    const formerUrls = taxonomy.isBuiltIn
      ? former.filter((one) => one !== folderUrl && one !== url)
      : [];
    return { url, folderUrl, intro: origin === 'folder' ? undefined : section, formerUrls };
  }

  function createTerm({ id, label, segment, entries }: TermGroup<Entry>, parent: TermIndex): Term {
    const usual = locate(termPath(segment, paths, context), taxonomy.name);
    const address = place(usual, sections.terms.get(id)?.section);
    const { folderUrl } = taxonomy.isBuiltIn ? usual : address;
    const fill = (route: string | undefined): string | undefined =>
      route && folderUrl && fillRoute(route, { name: segment, folderUrl, language }, paths.index);
    const [feed, years] = [fill(paths.feed), fill(paths.years)];
    return withChildren<Term>(
      {
        kind: 'term',
        language,
        taxonomy,
        id,
        label: address.intro?.fields.has('title') ? address.intro.title.text || label : label,
        parent,
        entries: sortBy(entries, taxonomy.sort, language.code, entryKeys),
        feedUrl: feed && fileUrl(feed, language),
        ...address,
      },
      (term) =>
        years
          ? yearLists(term, (year) => locate(years.replaceAll('YYYY', String(year)), taxonomy.name))
          : [],
    );
  }

  function createTerms(index: TermIndex): Term[] {
    const byLabel = alphabetical(language.code);
    const terms = [...groups.values()].flatMap((group) => {
      try {
        return createTerm(group, index);
      } catch (error) {
        const [first] = group.entries;
        problems.push({
          ...toProblem(error),
          ...(first && placeOfField(first, ...keysOf(taxonomy))),
        });
        return [];
      }
    });
    return terms.sort((a, b) => byLabel(a.label, b.label));
  }

  const address = place(locate(indexPath(paths, context), taxonomy.name), sections.index);
  const index = withChildren<TermIndex>(
    { kind: 'terms', language, taxonomy, entries: [], ...address },
    createTerms,
  );
  const byId = new Map(index.children.map((term) => [term.id, term]));
  const byEntry = new Map(
    [...spellings].map(([entry, own]) => [
      entry,
      [...new Set(own.flatMap(({ id }) => byId.get(id) ?? []))],
    ]),
  );
  return { index, byEntry };
}
