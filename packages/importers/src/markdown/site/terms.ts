import { termId, termSegment } from '@stampwork/urls';
import { unlessEmpty } from './values.js';

/**
 * The settings of a taxonomy that keep the URLs of its terms. `segments` has the old URL segment of
 * each spelling. A spelling is named only if it would otherwise move, or merge with another term.
 */
export function termSettings(name: string, segments: ReadonlyMap<string, string>): object {
  const segmentsById = new Map<string, Set<string>>();
  for (const [spelling, segment] of segments) {
    const id = termId(spelling);
    segmentsById.set(id, (segmentsById.get(id) ?? new Set()).add(segment));
  }
  const differing = [...segments].filter(([spelling, segment]) => {
    const isShared = (segmentsById.get(termId(spelling))?.size ?? 0) > 1;
    return segment && (isShared || segment !== termSegment(spelling, '-'));
  });
  return {
    separator: name === 'tags' || name === 'series' ? '-' : undefined,
    slugs: unlessEmpty(Object.fromEntries(differing.sort())),
  };
}
