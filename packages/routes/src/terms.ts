/** Reads the terms that entries name, and settles which spellings are one term. */

import { memoize } from '@stampwork/cache';
import {
  asList,
  asText,
  compareText,
  type Description,
  placeOfField,
  readAuthors,
  readValue,
} from '@stampwork/content';
import type { Value } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Taxonomy } from '@stampwork/settings';
import { termId, termSegment } from '@stampwork/urls';

/** One spelling of a term, after `synonyms` and `slugs`. */
export interface Spelling {
  id: string;
  label: string;
  /** What it would put in a URL. */
  segment: string;
}

/** A term with the entries that lists may show under it. */
export interface TermGroup<E> extends Spelling {
  entries: E[];
}

/** A section that stands for a term, and the term as its folder spells it. */
export interface TermSection<E> extends Spelling {
  section: E;
}

export type Speller = (typed: string) => Spelling;

/** The keys whose value is one name even with a comma in it, such as `Smith, John`. */
const singularKeys = ['series', 'author'];

/** Makes the function that gives a typed term its id, label and URL segment. */
export function createSpeller({ synonyms, slugs, separator }: Taxonomy): Speller {
  const fold = (label: string): string => label.normalize().toLowerCase();
  const ownSlugs = new Map(Object.entries(slugs).map(([label, slug]) => [fold(label), slug]));
  const replacements = new Map(
    Object.entries(synonyms).flatMap(([key, value]) =>
      typeof value === 'string'
        ? [[termId(key), value] as const]
        : value.map((other) => [termId(other), key] as const),
    ),
  );

  // Slugs such as `set-up` and `setup` would share an id, but were given to keep two terms apart.
  const uses = new Map<string, number>();
  for (const id of [...new Set(ownSlugs.values())].map(termId))
    uses.set(id, (uses.get(id) ?? 0) + 1);
  const idOf = (slug: string): string => (uses.get(termId(slug)) === 1 ? termId(slug) : slug);

  function spell(typed: string): Spelling {
    const bare = typed.replace(/^#(?=.)/, '').normalize();
    const label = (!ownSlugs.has(fold(bare)) && replacements.get(termId(bare))) || bare;
    const slug = ownSlugs.get(fold(label));
    return slug
      ? { id: idOf(slug), label, segment: slug }
      : { id: termId(label), label, segment: termSegment(label, separator) };
  }

  // A site has few spellings, and uses each many times.
  return memoize(spell);
}

/** The terms of a taxonomy that each entry names, for the entries that name any. */
export function readSpellings<E extends Description>(
  entries: readonly E[],
  taxonomy: Taxonomy,
  problems: Problem[],
): Map<E, Spelling[]> {
  const spell = createSpeller(taxonomy);
  const keys = keysOf(taxonomy);
  const isOfAuthors = taxonomy.name === 'authors';

  function convert(value: Value, key: string): Spelling[] {
    const isOne = singularKeys.includes(key) && !Array.isArray(value);
    const names = isOfAuthors ? withNamesForTables(value) : value;
    return asList(isOne ? [asText(names, key)] : names, key).map((typed) => {
      const spelling = spell(typed);
      // An author's label loses its Markdown. The URL still comes from what was typed.
      const label = (isOfAuthors && readAuthors(spelling.label)[0]?.name) || spelling.label;
      if (spelling.id !== '') return label === spelling.label ? spelling : { ...spelling, label };
      throw new ProblemError(`\`${typed}\` has no letter or digit to make a URL from. Add one.`, {
        rule: 'invalid-url',
      });
    });
  }

  const found = new Map<E, Spelling[]>();
  for (const entry of entries) {
    const spellings = keys.flatMap(
      (key) => readValue(entry.fields, [key], convert, problems) ?? [],
    );
    if (spellings.length > 0) found.set(entry, spellings);
  }
  return found;
}

/** A value in which each table that describes an author, such as `{name: Ann}`, is that name. */
function withNamesForTables(value: Value): Value {
  if (Array.isArray(value)) return value.map(withNamesForTables);
  return typeof value === 'object' ? (readAuthors(value)[0]?.name ?? value) : value;
}

/** The frontmatter keys of a taxonomy, as an entry's fields have them. */
export function keysOf({ keys }: Taxonomy): string[] {
  return keys.map((key) => key.toLowerCase());
}

/** The terms of the listed entries, by id, and those that only a section stands for. */
export function groupTerms<E extends Description>(
  spellings: ReadonlyMap<E, readonly Spelling[]>,
  sections: ReadonlyMap<string, TermSection<E>>,
  taxonomy: Taxonomy,
  problems: Problem[],
): Map<string, TermGroup<E>> {
  const groups = new Map<string, { uses: Map<string, Use>; entries: E[] }>();
  for (const [entry, own] of spellings) {
    if (!entry.listed || entry.logicalPath === '') continue;
    for (const spelling of own) {
      const group = groups.get(spelling.id) ?? { uses: new Map<string, Use>(), entries: [] };
      const use = group.uses.get(spelling.label) ?? { ...spelling, first: entry, count: 0 };
      groups.set(spelling.id, group);
      group.uses.set(spelling.label, use);
      use.count++;
      if (group.entries.at(-1) !== entry) group.entries.push(entry);
    }
  }

  const terms = new Map<string, TermGroup<E>>(
    [...groups].map(([id, { uses, entries }]) => {
      const ranked = [...uses.values()].sort(
        (a, b) => b.count - a.count || compareText(a.label, b.label),
      ) as [Use, ...Use[]];
      // The URL follows the spelling with the most words, so that it does not move as counts change.
      const [segment = id] = ranked
        .map(({ segment }) => segment)
        .sort((a, b) => b.length - a.length || compareText(a, b));
      problems.push(...mergeNotice(ranked, taxonomy));
      return [id, { id, label: ranked[0].label, segment, entries }];
    }),
  );
  // A section in `content/tags/` that no article names is an ordinary one, with no feed.
  for (const { section, ...spelling } of taxonomy.isBuiltIn ? [] : sections.values()) {
    if (section.listed && !terms.has(spelling.id))
      terms.set(spelling.id, { ...spelling, entries: [] });
  }
  return terms;
}

/** How often a spelling is used, and where first. */
interface Use extends Spelling {
  first: Description;
  count: number;
}

/** Says when two spellings share a page only because a URL cannot show how they differ. */
function mergeNotice(uses: readonly Use[], taxonomy: Taxonomy): Problem[] {
  const visible = ({ label }: Use): string => label.toLowerCase().replace(/[\s/_-]+/g, '');
  const slugged = Object.keys(taxonomy.slugs).map((label) => label.toLowerCase());
  const [plain, ...others] = uses
    .filter(({ label }) => !slugged.includes(label.toLowerCase()))
    .sort((a, b) => visible(a).length - visible(b).length);
  const other = plain && others.find((use) => visible(use) !== visible(plain));
  if (!other) return [];
  const cure = { [taxonomy.name]: { slugs: { [other.label]: `${other.segment}-2` } } };
  return [
    {
      severity: 'info',
      rule: 'merged-terms',
      ...placeOfField(other.first, ...keysOf(taxonomy)),
      message: `\`${other.label}\` and \`${plain.label}\` share one page. To part them, give one a slug in \`site.json\`: \`"taxonomies": ${JSON.stringify(cure)}\`.`,
    },
  ];
}
