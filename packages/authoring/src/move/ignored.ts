import type { Proposal } from '../proposal.js';
import { createGit } from '../publish/git.js';
import { findRepository, ignoredAmong } from '../publish/repository.js';
import { Refusal } from '../refusal.js';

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
