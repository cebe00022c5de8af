import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { attempt } from '@stampwork/files';

// Work is measured in bytes of Markdown.

/** The part of a body's cost that does not grow with its length. */
const workPerJob = 1000;
/** A thread takes about as long to load and warm up as this much takes to render. */
const workPerWorker = 600_000;
/** Up to here, `remark-parse` has finished before the native parser would have loaded. */
const smallJob = 8000;
const maxWorkers = 7;

/** How much work the sources are. It stops counting where more would make no difference. */
export function measureWork(
  sources: readonly { file: string; text?: string | undefined }[],
  root: string,
): number {
  const enough = workPerWorker * mostWorkers() + smallJob;
  let work = sources.length * workPerJob;
  for (const source of sources) {
    if (work > enough) break;
    work += source.text?.length ?? attempt(() => statSync(join(root, source.file)).size) ?? 0;
  }
  return work;
}

export function workersFor(work: number): number {
  return Math.min(Math.floor(work / workPerWorker), mostWorkers());
}

export function isSmallJob(work: number): boolean {
  return work <= smallJob;
}

function mostWorkers(): number {
  return Math.min(availableParallelism() - 1, maxWorkers);
}
