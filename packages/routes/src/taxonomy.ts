import {
  alphabetical,
  type Entry,
  type List,
  placeOfField,
  type Taxonomy,
} from '@stampwork/content';
import { toProblem } from '@stampwork/problems';
import { closeUrl, folderUrlOf, parsePattern, termId, toUrl } from '@stampwork/urls';
import { addressOf, type ListContext, pathBelow, splitBy } from './lists.js';
import { collectTerms, synonymsOf, type Term } from './terms.js';

/** The index of the tags or series, with a list for each. Also gives each entry its own. */
export function taxonomyList(
  taxonomy: Taxonomy,
  listed: readonly Entry[],
  live: readonly Entry[],
  context: ListContext,
): List {
  const { language, settings, paths, problems } = context;
  const own = language.permalinks.taxonomy?.[taxonomy];
  const path = own === undefined ? paths[taxonomy] : fill(own, taxonomy, taxonomy);
  const list: List = {
    kind: 'terms',
    language,
    taxonomy,
    entries: [],
    children: [],
    ...addressOf(paths[taxonomy] && path, taxonomy, context),
  };

  const byId = new Map<string, List>();
  for (const term of collectTerms(listed, taxonomy, settings)) {
    try {
      byId.set(term.id, termList(term, list, taxonomy, context));
    } catch (error) {
      problems.push({ ...toProblem(error), ...placeOfField(term.entries[0] as Entry, taxonomy) });
    }
  }
  const byLabel = alphabetical(language.code);
  list.children = [...byId.values()].sort((a, b) => byLabel(a.label ?? '', b.label ?? ''));

  const spellingOf = synonymsOf(settings);
  for (const entry of live) {
    if (entry.labels[taxonomy].length === 0) continue;
    const terms = entry.labels[taxonomy].map((label) => byId.get(termId(spellingOf(label))));
    entry[taxonomy] = [...new Set(terms)].filter((term) => term !== undefined);
  }
  return list;
}

function termList(
  { id, label, segment, entries }: Term,
  parent: List,
  taxonomy: Taxonomy,
  context: ListContext,
): List {
  const { language, paths } = context;
  const base = paths[taxonomy];
  const own = language.permalinks.term?.[taxonomy];
  let path = base && `${folderUrlOf(closeUrl(base))}${segment}/`;
  if (base && own !== undefined) path = fill(own, taxonomy, segment);
  const list: List = {
    kind: 'term',
    language,
    taxonomy,
    id,
    label,
    parent,
    entries,
    children: [],
    ...addressOf(path, taxonomy, context),
  };

  /** `NAME/…` is in the term's own folder, wherever that is. */
  function routed(pattern: string | undefined): string | undefined {
    if (!base || !pattern) return undefined;
    if (pattern.startsWith('NAME/')) return pathBelow(list, pattern.slice('NAME/'.length));
    return (pattern.startsWith('/') ? '' : `${base}/`) + pattern.replaceAll('NAME', segment);
  }

  const yearPath = routed(taxonomy === 'tags' ? paths.tagYear : paths.seriesYear);
  if (yearPath) {
    splitBy('year', list, (name) =>
      addressOf(yearPath.replaceAll('YYYY', name.slice(0, -1)), taxonomy, context),
    );
  }
  const feedPath = routed(taxonomy === 'tags' ? paths.tagFeed : paths.seriesFeed);
  list.feedUrl = feedPath && toUrl(`${language.prefix}/${feedPath}`);
  return list;
}

function fill(pattern: string, taxonomy: Taxonomy, name: string): string {
  const sections = [taxonomy];
  const path = parsePattern(pattern)({
    title: name,
    basename: name,
    sections,
    sectionSlugs: sections,
  });
  return /\.\w+$/.test(pattern) ? path : `${path}/`;
}
