import { distance } from 'fastest-levenshtein';
import type { Call } from './call.js';
import { compileTemplate, type Template } from './template.js';
import type { ComputedSnippet, Options } from './types.js';

type Name = Pick<Call, 'name' | 'variant'>;

export type Entry = { key: string; size: number } & (
  | { template: Template }
  | { compute: ComputedSnippet }
);

export interface Catalogue {
  /** The variant, or else the plain snippet. */
  find(name: Name): Entry | undefined;
  /** The name, as a call spells it, that `label` is most likely a slip for. */
  nearest(label: string): string | undefined;
}

/** Compiles each snippet when it is first called. */
export function createCatalogue(options: Options): Catalogue {
  const snippets = new Map(Object.entries(options.snippets ?? {}));
  const labels = [...snippets.keys()].sort().map((key) => key.replace('.', ':'));
  const entries = new Map<string, Entry>();

  function load(key: string): Entry | undefined {
    const snippet = snippets.get(key);
    if (snippet === undefined) return undefined;
    if (typeof snippet === 'function') return { key, size: 0, compute: snippet };
    const size = (typeof snippet === 'string' ? snippet : snippet.value).length;
    const entry = entries.get(key) ?? { key, size, template: compileTemplate(snippet, options) };
    entries.set(key, entry);
    return entry;
  }

  return {
    find: ({ name, variant }) => (variant && load(`${name}.${variant}`)) || load(name),
    nearest(label) {
      const edits = (known: string): number => distance(label.toLowerCase(), known.toLowerCase());
      const [best] = labels.toSorted((a, b) => edits(a) - edits(b));
      if (best !== undefined && edits(best) <= Math.max(2, label.length / 3)) return best;
      return labels.find((known) => known.startsWith(`${label.split(':')[0]}:`));
    },
  };
}
