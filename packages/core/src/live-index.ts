import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@stampwork/problems';
import type { Archive } from '@stampwork/routes';
import { discoverSite, indexSite, type Session, type Sources } from './site.js';

/** Catches up with changes to these files, from the root, and adds all that is wrong. */
type LiveIndex = (files: readonly string[], problems: Problem[]) => Promise<Archive | undefined>;

/** An index that redoes only the stages that a save calls for. */
export function createLiveIndex(session: Session): LiveIndex {
  const { known, matterOf } = session.matters;
  let discovered: { sources?: Sources; problems: Problem[] } | undefined;
  let indexed: { archive?: Archive; problems: Problem[] } | undefined;

  function forget(file: string): void {
    const before = known.get(file);
    known.delete(file);
    // Anything but a Markdown file that is still there may be a setting, or a whole folder.
    if (!before || !statSync(join(session.root, file), { throwIfNoEntry: false })?.isFile()) {
      known.clear();
      discovered = undefined;
    }
    if (!discovered || matterOf(file).json !== before?.json) indexed = undefined;
  }

  return async (files, problems) => {
    files.forEach(forget);
    discovered ??= { problems: [] };
    discovered.sources ??= discoverSite(session, discovered.problems);
    indexed ??= { problems: [] };
    const { sources } = discovered;
    indexed.archive ??= sources && (await indexSite(sources, session, indexed.problems));
    for (const problem of discovered.problems.concat(indexed.problems)) problems.push(problem);
    return indexed.archive;
  };
}
