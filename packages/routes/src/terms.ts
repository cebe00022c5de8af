import { compareText, type Entry, type Taxonomy } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import { termId, termSegment } from '@stampwork/urls';

export interface Term {
  id: string;
  label: string;
  segment: string;
  entries: Entry[];
}

/** Gives the spelling that a label counts as: itself, unless `tags.synonyms` says otherwise. */
export function synonymsOf({ tags }: Settings): (label: string) => string {
  const canonical = new Map<string, string>();
  for (const [key, value] of Object.entries(tags.synonyms)) {
    if (typeof value === 'string') {
      canonical.set(termId(key), value);
    } else {
      for (const other of value) canonical.set(termId(other), key);
    }
  }
  if (canonical.size === 0) return (label) => label;
  return (label) => canonical.get(termId(label)) ?? label;
}

/** The tags or series of `entries`, by identity. */
export function collectTerms(
  entries: readonly Entry[],
  taxonomy: Taxonomy,
  settings: Settings,
): Term[] {
  const spellingOf = synonymsOf(settings);
  const groups = new Map<string, { spellings: Map<string, number>; entries: Entry[] }>();
  for (const entry of entries) {
    for (const spelling of entry.labels[taxonomy].map(spellingOf)) {
      const id = termId(spelling);
      const group = groups.get(id) ?? { spellings: new Map<string, number>(), entries: [] };
      groups.set(id, group);
      group.spellings.set(spelling, (group.spellings.get(spelling) ?? 0) + 1);
      if (group.entries.at(-1) !== entry) group.entries.push(entry);
    }
  }

  return [...groups].map(([id, { spellings, entries }]) => {
    const ranked = [...spellings].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
    // The spelling with the most words, not the commonest: a count must not move a URL.
    const segments = ranked
      .map(([spelling]) => termSegment(spelling, settings.tags.separator))
      .sort((a, b) => b.length - a.length || compareText(a, b));
    return { id, label: ranked[0]?.[0] ?? id, segment: segments[0] ?? id, entries };
  });
}
