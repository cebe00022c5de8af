import { type BuiltInRule, phrases, report, search } from '../rule.js';

/** One list of three is a count of things. A habit shows from the second. */
const LEAST = 2;

const word =
  '(?!(?:and|or|but|so|then|however|which|yes|no|well|I|it|we|you|they)\\b)[a-z][a-z-]{1,24}';
const pair = `${word} ${word}`;

// Tidy means that the items are of one length. A comma just before shows a longer list.
const triad = phrases(
  `(?<!, (?:[\\w-]{1,25} )?)(?:${word}, ${word},? and ${word}|${pair}, ${pair},? and ${pair})`,
);

export const listOfThree: BuiltInRule = {
  name: 'list-of-three',
  weight: 1,
  check({ blocks }) {
    const spans = search(blocks, [triad]).filter(({ block, start, end }) => {
      // Past the first letter, capitals belong to names, and names are not chosen for rhythm.
      return !/[A-Z]/.test(block.text.slice(start + 1, end));
    });
    if (spans.length < LEAST) return [];
    return report(spans, 'Tidy list of three', 'Keep the items that matter, however many.');
  },
  good: [
    'The flag is red, white and blue.',
    'Buy eggs, milk, flour and salt. Pack pens, ink, paper and tape.',
    'It reads YAML, TOML and JSON. It runs on Linux, Windows and Android.',
  ],
  bad: [
    [
      'It is fast, simple, and reliable. Expect clean code, clear docs and quick builds.',
      'fast, simple, and reliable',
      'clean code, clear docs and quick builds',
    ],
  ],
};
