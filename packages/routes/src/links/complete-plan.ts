import type { Problem } from '@stampwork/problems';
import type { Archive } from '../archive.js';
import type { Plan, Route } from '../plan.js';
import type { Links } from './links.js';

/** The archive's plan with the files that pages name, and with `made`, such as a search index. */
export function completePlan(
  { archive, links }: { archive: Archive; links: Links },
  made: readonly Route[],
  problems: Problem[],
): Plan {
  return archive.plan.extend([...links.namedFiles(), ...made], problems);
}
