import { type BuiltInRule, countWords, phrases, sample, search } from '../rule.js';

const LEAST = 3;
const WORDS_FOR_EACH = 150;

const transitions = phrases(
  // Without the pause, "however" means "no matter how".
  'however(?=[,.;])',
  'moreover|furthermore|additionally|consequently|nevertheless|nonetheless|conversely|therefore',
  '(?:in addition|in contrast|on the other hand|as a result|thus|hence)(?=,)',
);

const dense = 'However, it ran. Moreover, it ended. Furthermore, it passed.';

export const denseTransitions: BuiltInRule = {
  name: 'dense-transitions',
  weight: 1,
  check({ blocks, isSkipped }) {
    const spans = search(blocks, [transitions]).filter(
      ({ block, start }) => !isSkipped(block.starts[start]),
    );
    const words = countWords(blocks);
    if (!spans[0] || spans.length < Math.max(LEAST, words / WORDS_FOR_EACH)) return [];
    const samples = [...new Set(spans.map(sample))].slice(0, 3).join(', ');
    const reason = `${spans.length} linking words in ${words} words, such as ${samples}. Cut those that the order of the sentences already implies.`;
    return [{ ...spans[0], reason }];
  },
  good: [
    'However, it ran. Moreover, it ended.',
    'However long, however slow, however dull, it ends.',
    `${dense} ${'The build reads every file once. '.repeat(80)}`,
  ],
  bad: [[dense, 'However']],
};
