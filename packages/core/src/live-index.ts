import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@stampwork/problems';
import type { Session } from './session.js';
import { discoverSite, type Index, indexSite, type Layout } from './site.js';

/**
 * Catches up with changes to these files, from the root; or else with any change at all. Adds all
 * that is wrong to `problems`, and gives nothing when the settings cannot be used.
 */
export type LiveIndex = (
  files: readonly string[] | undefined,
  problems: Problem[],
) => Promise<Index | undefined>;

interface Step<T> {
  value: T;
  problems: Problem[];
}

async function runStep<T>(run: (problems: Problem[]) => Promise<T>): Promise<Step<T>> {
  const problems: Problem[] = [];
  return { value: await run(problems), problems };
}

/** An index that redoes only the steps that a save calls for. */
export function createLiveIndex(session: Session): LiveIndex {
  const matters = new Map<string, ReturnType<Session['matterOf']>>();
  let layout: Step<Layout | undefined> | undefined;
  let index: Step<Index> | undefined;

  function matterOf(file: string): ReturnType<Session['matterOf']> {
    const read = matters.get(file) ?? session.matterOf(file);
    matters.set(file, read);
    return read;
  }

  function forget(file: string): void {
    const before = matters.get(file);
    matters.delete(file);
    // Anything but a Markdown file that is still there may be a setting, or a whole folder.
    if (!before || !statSync(join(session.root, file), { throwIfNoEntry: false })?.isFile()) {
      matters.clear();
      layout = undefined;
      index = undefined;
      return;
    }
    const { json, hash } = matterOf(file);
    const entry = index?.value.entries.find((one) => one.file === file);
    if (entry && json === before.json) entry.hash = hash;
    else index = undefined;
  }

  return async (files = [''], problems) => {
    files.forEach(forget);
    layout ??= await runStep((found) => discoverSite(session, found));
    const { value } = layout;
    if (value) {
      index ??= await runStep((found) => indexSite(value, { ...session, matterOf }, found));
    }
    for (const problem of layout.problems.concat(index?.problems ?? [])) problems.push(problem);
    return index?.value;
  };
}
