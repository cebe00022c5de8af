/** What the steps of deriving a theme share, and add to. */

import type { ElementContent } from 'hast';
import type { Table } from '../markdown/site/values.js';
import type { KnownSite } from './known.js';

export interface Derivation {
  known: KnownSite;
  /** The class by which the stylesheet for bodies finds them. */
  bodyClass: string;
  /** The letters of each body as its old page showed it, and as its Markdown has it, by file. */
  oldBodies: Map<string, string>;
  newBodyOf(file: string): string;
  /** On how many old pages each text or address stands, by `valueKey`. */
  sightings: Map<string, number>;
  pageCount: number;
  /** The links that most posts have, as in a sidebar, by `linkKey`. */
  frameLinks: Set<string>;
  /** The parts of a date, such as `MMM`, as a template would write them. */
  datePartsOf(iso: string): Record<string, string>;

  views: Map<string, ElementContent[]>;
  queries: Record<string, Table>;
  settings: Table;
  /** Values that become frontmatter: by key, then by file. */
  frontmatter: Map<string, Map<string, string | true>>;
  /** Where lists cut each post short, by file. */
  leads: Map<string, { share: number; letters: string }>;
  /** The level of each heading in the tables of contents. */
  headingDepths: number[];
  /** For the report on the kind of page at hand. */
  notes: { leftOut: Set<string>; staticLists: Set<string>; mostItems: number };
}

/** Gives `value` a name in `table`: the one that it has there, or else a free one like `name`. */
export function nameFor(name: string, isFree: (name: string) => boolean): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${name}-${number}`;
    if (isFree(candidate)) return candidate;
  }
}

export function addQuery({ queries }: Derivation, name: string, query: Table): string {
  const json = JSON.stringify(query);
  const free = nameFor(name, (one) => !queries[one] || JSON.stringify(queries[one]) === json);
  queries[free] = query;
  return free;
}

export function addView({ views }: Derivation, name: string, nodes: ElementContent[]): string {
  const json = JSON.stringify(nodes);
  const [same] = [...views].find(([, view]) => JSON.stringify(view) === json) ?? [];
  const free = same ?? nameFor(name, (one) => !views.has(one));
  views.set(free, nodes);
  return free;
}
