import type { Description } from '@stampwork/content';
import { toProblem } from '@stampwork/problems';
import { addressOf, type ListContext } from './list-addresses.js';
import type { Address } from './lists.js';
import { indexPath, sectionsOf, termPath } from './term-addresses.js';
import { groupTerms, readSpellings } from './terms.js';

/**
 * The addresses, by file, that sections take from the lists which they introduce: a
 * taxonomy's index, or a term. `entries` are those of one language, before they have URLs.
 */
export function introUrls(
  entries: readonly Description[],
  context: ListContext,
): Map<string, Required<Address>> {
  const addresses = new Map<string, Required<Address>>();

  function add(
    section: Description | undefined,
    group: string,
    path: () => string | undefined,
  ): void {
    if (!section) return;
    try {
      const { url, folderUrl } = addressOf(path(), group, context);
      if (url && folderUrl) addresses.set(section.file, { url, folderUrl });
    } catch (error) {
      context.problems.push(toProblem(error, section.file));
    }
  }
  const unlessPlaced = (section: Description | undefined): Description | undefined =>
    ['url', 'path', 'slug'].some((key) => section?.fields.has(key)) ? undefined : section;

  for (const paths of context.paths.taxonomies) {
    const { taxonomy } = paths;
    const { index, terms } = sectionsOf(paths, entries);
    add(unlessPlaced(index), taxonomy.name, () => indexPath(paths, context));
    if (terms.size === 0) continue;
    // Their faults are reported when the lists are made.
    const groups = groupTerms(readSpellings(entries, taxonomy, []), terms, taxonomy, []);
    for (const { id, segment } of groups.values()) {
      add(unlessPlaced(terms.get(id)?.section), taxonomy.name, () =>
        termPath(segment, paths, context),
      );
    }
  }
  return addresses;
}
