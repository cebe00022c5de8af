import { type BuiltInRule, phrases, report, sample, search } from '../rule.js';

/** The findings that one paragraph may have, which caps its score. */
const CAP = 2;
const SAMPLES = 3;

const word = '[^ .,;:!?—–()]{1,30}';
const few = (most: number): string => `${word}(?: ${word}){0,${most - 1}}?`;
/** The correction, up to its first word of substance. */
const head = `(?:(?:an?|the|about|to|for|in|of|by|as) ){0,2}${word}`;
const pause = '(?:[.,;:] | ?[—–] ?| --? )';
const isNot =
  "(?:(?:is|are|was|were) (?:not|no longer)|(?:is|are|was|were)n't|\\w{1,5}'(?:s|re) not)";
const itIs = "(?:it|this|that|they)(?:'s|'re| is| are| was| were)";
const not = "(?:not|no longer|(?:is|are|was|were)n't)";
const preposition = '(?:about|because|by|for|from|in|of|on|through|to|with)';
const auxiliary =
  '(?:is|are|was|were|has|have|had|do|does|did|can|could|will|would|should|may|might|must)';
const subject =
  '(?:I|you|he|she|it|we|they|there|this|that|these|those|an?|the|my|our|your|its|some|most)';
/** A new clause after "but" is a concession. A correction has the shape of what it corrects. */
const noClause = `(?!(?:${word} ){0,3}${auxiliary}\\b)`;
/** "It is not cached. It is copied" reports what happens, and frames nothing. */
const noParticiple = '(?!\\w{2,24}ed\\b)';

const contrast = phrases(
  `(?:not|\\w{2,6}n't) (?:just|only|merely|simply) ${few(10)},? but(?: also)? ${head}`,
  `${not} ${few(9)},? but (?:rather|instead) ${head}`,
  `${not} ${preposition} ${few(8)},? but ${preposition} ${noClause}${head}`,
  `${not} (?:\\w{2,20}ing )?(?:an?|the|one) ${few(6)},? but (?:an?|the) ${noClause}${word}`,
  `${not} ${few(2)}(?<! yet),? but ${noClause}(?!(?:${subject}|then|if|when|not|still)\\b)${word}`,
  `${isNot} ${noParticiple}${few(9)}${pause}${itIs} ${noParticiple}(?!not\\b)${head}`,
  `(?:do|does|did)(?: not|n't) (?:just|merely|simply) ${few(9)}${pause}(?:it|they|we|you|I) ${word}`,
  `less about ${few(7)},? (?:and )?more about ${head}`,
  `not ${few(4)}\\. Not ${few(4)}\\. (?:Just|Only|But) ${word}`,
  // A trailing "not" mostly states a fact ("in JSON, not in templates"). This form redefines.
  `(?<=(?:\\b(?:is|was|as|remains|becomes)|'s) )an? ${few(3)}, not an? ${few(3)}(?=[.,;:!]|$)`,
);

export const contrastFraming: BuiltInRule = {
  name: 'contrast-framing',
  weight: 3,
  check: ({ blocks, isSkipped }) =>
    blocks.flatMap((block) => {
      const spans = search([block], [contrast]).filter(
        ({ start }) => !isSkipped(block.starts[start]),
      );
      const findings = report(spans.slice(0, CAP), 'Contrast framing', 'State the point directly.');
      const rest = spans.slice(CAP);
      const last = findings.at(-1);
      if (last && rest.length > 0) {
        const samples = rest.slice(0, SAMPLES).map(sample).join(', ');
        last.reason += ` The paragraph has ${rest.length} more, such as ${samples}.`;
      }
      return findings;
    }),
  good: [
    'It is not perfect, but the tool works.',
    'It is not a big library, but the tests are slow.',
    'The field is not used yet but may help.',
    'Links are not resolved, they are passed on.',
    'Queries live in JSON, not inside templates.',
    'Use tabs, not spaces.',
    'The cache is not warm yet, but it will be soon.',
    'You can share the link, but you do not control it.',
    'It works whether the list is empty or not, but slowly.',
  ],
  bad: [
    ['I write not to teach, but to learn.', 'not to teach, but to learn'],
    ['The goal is not speed, but trust.', 'not speed, but trust'],
    ['It does not hide the cost but rather moves it.', 'not hide the cost but rather moves'],
    ['Speed is a feature, not a luxury.', 'a feature, not a luxury'],
    ['It is not a tool, but a habit.', 'not a tool, but a habit'],
    ['It is not only fast but also small.', 'not only fast but also small'],
    ['This isn’t about speed. It’s about trust.', 'isn’t about speed. It’s about trust'],
    ["It's not a bug — it's a feature.", "It's not a bug — it's a feature"],
    ["It doesn't just build, it checks.", "doesn't just build, it checks"],
    ['Style is less about rules and more about ears.', 'less about rules and more about ears'],
    ['Not fast. Not cheap. Just right.', 'Not fast. Not cheap. Just right'],
  ],
};
