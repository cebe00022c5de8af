const ration = 200;

/**
 * A guess at what was meant compares a name with every other, so a site with thousands of broken
 * links would take quadratic time. This answers only the first few.
 */
export function limitCalls<Given extends unknown[], Guess>(
  guess: (...given: Given) => Guess,
): (...given: Given) => Guess | undefined {
  let left = ration;
  return (...given) => {
    if (left === 0) return undefined;
    left--;
    return guess(...given);
  };
}
