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
