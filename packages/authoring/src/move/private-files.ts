import type { SiteIndex } from '@stampwork/routes';
import type { PublicFiles } from '../guarantees.js';
import type { Proposal } from '../proposal.js';
import { createGit } from '../publish/git.js';
import { findRepository, ignoredAmong } from '../publish/repository.js';
import { Refusal } from '../refusal.js';
import type { Link } from './find-links.js';

/** The attachments that a build would publish, given the links in each entry's file. */
export function publicAttachments(
  { entries, routes, references }: SiteIndex,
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
  const bundled = routes.all
    .flatMap((route) => (route.type === 'copy' ? route.source.file : []))
    .filter((file) => !commented.has(file));
  // Templates use the site's own assets, which are public wherever they stand.
  const files = [...bundled, ...named].filter(
    (file) => !/^content\/(?:assets|templates)\//.test(file),
  );
  return new Map(files.map((file) => [file, 'published']));
}

/**
 * Notes which of the files that move are ignored by git. Gives a function, for after the move, that
 * throws if one no longer is: `publish` would then push it.
 */
export function watchIgnored({ site, before, moved }: Proposal): (() => void) | undefined {
  if (!findRepository(site.root)) return undefined;
  const git = createGit(site.root);
  const moving = before('published').files.filter((file) => moved(file) !== file);
  let ignored: string[];
  try {
    ignored = ignoredAmong(git, moving);
  } catch {
    // Without git, nothing is pushed from here either.
    return undefined;
  }
  return () => {
    const still = new Set(ignored.length > 0 ? ignoredAmong(git, ignored.map(moved)) : []);
    const exposed = ignored.filter((file) => !still.has(moved(file)));
    if (exposed.length === 0) return;
    throw new Refusal(
      exposed.map((file) => ({
        severity: 'error',
        rule: 'changes-public',
        file,
        message: `Git ignores this file, but would not ignore \`${moved(file)}\`, so nothing was moved. Add that to \`.gitignore\` first, or take this out.`,
      })),
    );
  };
}
