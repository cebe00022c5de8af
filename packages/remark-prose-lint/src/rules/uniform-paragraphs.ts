import type { Block } from '../prose.js';
import { type BuiltInRule, countWords, firstSentence } from '../rule.js';

const SHARE = 0.85;

const extremes = [
  {
    least: 8,
    fits: (words: number) => words <= 25,
    advice: '25 words or fewer. Join those that share a thought.',
  },
  {
    least: 4,
    fits: (words: number) => words >= 120,
    advice: '120 words or more. Break some where the thought turns.',
  },
];

/** Not a byline, nor a line that leads in to a list or to code. */
function isFull(block: Block): boolean {
  return block.isBody && /[.!?…]["'”’)]?$/.test(block.written.trimEnd().slice(-2));
}

const short = 'It works.\n\n';
const long = `${'The build reads every file once. '.repeat(20)}\n\n`;

export const uniformParagraphs: BuiltInRule = {
  name: 'uniform-paragraphs',
  weight: 1,
  check({ blocks }) {
    const paragraphs = blocks.filter(isFull);
    return extremes.flatMap(({ least, fits, advice }) => {
      const alike = paragraphs.filter((block) => fits(countWords([block])));
      if (!alike[0] || alike.length < Math.max(least, SHARE * paragraphs.length)) return [];
      const reason = `${alike.length} of ${paragraphs.length} paragraphs have ${advice}`;
      return [{ ...firstSentence(alike[0]), reason }];
    });
  },
  good: [short.repeat(7), (short + long).repeat(8), 'Then run:\n\n    make\n\n'.repeat(9)],
  bad: [
    [short.repeat(8), 'It works.'],
    [long.repeat(4), 'The build reads every file once.'],
  ],
};
