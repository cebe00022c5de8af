import { type BuiltInRule, countWords, firstSentence } from '../rule.js';

const ALWAYS_ALLOWED = 3;
const WORDS_FOR_EACH = 200;

const list = 'Then:\n\n- One\n  - Within\n- Two\n\n';

export const listBlocks: BuiltInRule = {
  name: 'list-blocks',
  weight: 1,
  check({ blocks }) {
    const firstItems = blocks.filter(({ list }, index) => list && list !== blocks[index - 1]?.list);
    const words = countWords(blocks.filter((block) => block.isBody));
    const allowed = Math.max(ALWAYS_ALLOWED, Math.floor(words / WORDS_FOR_EACH));
    const excess = firstItems[allowed];
    if (!excess) return [];
    const reason = `${firstItems.length} lists to ${words} words of running text. Keep ${allowed}, and write the rest as paragraphs.`;
    return [{ ...firstSentence(excess), reason }];
  },
  good: [list.repeat(3), list.repeat(4) + 'The build reads every file once. '.repeat(140)],
  bad: [[`${list.repeat(3)}Last:\n\n1. Fourth`, 'Fourth']],
};
