import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type FileEntry, type MarkdownSource, type RowEntry, sourceOf } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Session } from './session.js';
import { discoverSite, type Index, indexSite, matterOf, type Sources } from './site.js';
import { createStages, type Stages } from './stages.js';

/** An index that redoes only the stages that a save calls for. */
export interface LiveIndex {
  /** Catches up with changes to these files, from the root, or else with any change at all. */
  update(files?: readonly string[]): Promise<{ archive: Index | undefined; problems: Problem[] }>;
  /** An entry's Markdown as last saved. Its frontmatter is still what the index holds. */
  sourceOf(entry: FileEntry | RowEntry): MarkdownSource;
}

export function createLiveIndex(session: Session): LiveIndex {
  const matters = new Map<string, ReturnType<typeof matterOf>>();
  let sources: { value: Sources | undefined; problems: Problem[] } | undefined;
  let index: { value: Index; problems: Problem[] } | undefined;

  async function step<T>(
    run: (stages: Stages) => Promise<T>,
  ): Promise<{ value: T; problems: Problem[] }> {
    const stages = createStages(session.options);
    return { value: await run(stages), problems: stages.problems };
  }

  function read(file: string): ReturnType<typeof matterOf> {
    const found = matters.get(file) ?? matterOf(session, file);
    matters.set(file, found);
    return found;
  }

  function forget(file: string): void {
    const before = matters.get(file);
    matters.delete(file);
    // Anything but a Markdown file that is still there may be a setting, or a whole folder.
    if (!before || !statSync(join(session.root, file), { throwIfNoEntry: false })?.isFile()) {
      matters.clear();
      sources = undefined;
    }
    if (!sources || read(file).json !== before?.json) index = undefined;
  }

  return {
    sourceOf: (entry) => ({
      ...sourceOf(entry),
      hash: matters.get(entry.file)?.hash ?? entry.hash,
    }),
    async update(files = ['']) {
      files.forEach(forget);
      sources ??= await step((stages) => discoverSite(session, stages));
      const { value, problems } = sources;
      if (value) index ??= await step((stages) => indexSite(value, session, stages, read));
      return { archive: index?.value, problems: problems.concat(index?.problems ?? []) };
    },
  };
}
