import type { Archive } from '@stampwork/routes';
import type { PublicFiles } from '../guarantees.js';
import type { Link } from './find-links.js';

/** The attachments that a build would publish, given the links in each entry's file. */
export function publicAttachments(
  { entries, plan, references }: Archive,
  links: ReadonlyMap<string, readonly Link[]>,
): PublicFiles {
  const named = new Set<string>();
  const commented = new Set<string>();
  for (const entry of entries.filter(({ live }) => live)) {
    for (const link of links.get(entry.file) ?? []) {
      if (link.type === 'path' && /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link.value)) continue;
      const target = references.resolve(link, entry);
      if (target.type === 'file') (link.isInComment ? commented : named).add(target.source.file);
    }
  }
  const bundled = plan.routes
    .flatMap((route) => (route.type === 'copy' ? route.source.file : []))
    .filter((file) => !commented.has(file));
  // Templates use the site's own assets, which are public wherever they stand.
  const files = [...bundled, ...named].filter(
    (file) => !/^content\/(?:assets|templates)\//.test(file),
  );
  return new Map(files.map((file) => [file, 'published']));
}
