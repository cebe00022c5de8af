import { type BuiltInRule, firstSentence } from '../rule.js';

const LEAST_SENTENCES = 10;
/** The standard deviation of the lengths, as a share of their mean. */
const LEAST_SPREAD = 0.2;

const even = 'The build reads every file once. ';
const uneven = 'It stops. Then it waits for as long as the slowest disk in the room may need. ';

export const sentenceVariance: BuiltInRule = {
  name: 'sentence-variance',
  weight: 1,
  check({ blocks }) {
    const body = blocks.filter((block) => block.isBody);
    const lengths = body.flatMap((block) => block.sentences.map(({ words }) => words));
    if (!body[0] || lengths.length < LEAST_SENTENCES) return [];
    const average = mean(lengths);
    const deviation = Math.sqrt(mean(lengths.map((length) => (length - average) ** 2)));
    if (deviation >= LEAST_SPREAD * average) return [];
    const reason = `The ${lengths.length} sentences keep close to ${Math.round(average)} words each. Mix short ones with long.`;
    return [{ ...firstSentence(body[0]), reason }];
  },
  good: [even.repeat(9), uneven.repeat(6), `- ${even}\n`.repeat(12)],
  bad: [[even.repeat(10), even.trim()]],
};

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
