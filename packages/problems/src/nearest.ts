import { distance } from 'fastest-levenshtein';

/** The candidate that `value` is most likely a slip for, if any is close. */
export function nearest(value: string, candidates: Iterable<string>): string | undefined {
  const wanted = value.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits >= least) continue;
    best = candidate;
    least = edits;
  }
  return best;
}

/** The cure for an unknown name: the nearest known one, or else all of them. */
export function didYouMean(value: string, candidates: Iterable<string>): string {
  const known = [...candidates];
  const match = nearest(value, known);
  if (match !== undefined) return `Did you mean \`${match}\`?`;
  if (known.length === 0) return 'None is defined.';
  return `Use one of ${known.map((name) => `\`${name}\``).join(', ')}.`;
}

const maxCalls = 200;

/**
 * Wraps a function so that it answers its first calls only. A guess at what was meant compares a
 * name with every other, which takes quadratic time on a site with thousands of broken links.
 */
export function limitCalls<Given extends unknown[], Guess>(
  guess: (...given: Given) => Guess,
): (...given: Given) => Guess | undefined {
  let left = maxCalls;
  return (...given) => {
    if (left === 0) return undefined;
    left--;
    return guess(...given);
  };
}
