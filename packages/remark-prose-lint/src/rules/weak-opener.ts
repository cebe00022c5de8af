import { type BuiltInRule, phrases, report, search } from '../rule.js';

const openers = [
  "there(?: is| are| was| were|'s) (?:many|several|various|numerous|some|lots of|a (?:lot|number|few|variety))",
  "it(?: is|'s) (?:clear|obvious|no secret|well known|interesting|true) that",
  'it (?:goes without saying|should be noted|can be seen)',
  '(?:basically|essentially|obviously|clearly|ultimately|interestingly|importantly|notably|overall)(?=,)',
  '(?:at its core|at the end of the day|in essence|in conclusion|in summary|all in all)(?=,)',
  '(?:first and foremost|last but not least|needless to say|(?:with )?that being said)',
  "as (?:we all know|you (?:may|might|probably) know|you(?:'re| are) probably aware)",
  'when it comes to',
  'the (?:fact|truth|thing) (?:of the matter )?is(?=,| that)',
];

const opener = phrases(`^(?:${openers.join('|')})`);

export const weakOpener: BuiltInRule = {
  name: 'weak-opener',
  weight: 2,
  check({ blocks }) {
    const paragraphs = blocks.filter((block) => block.node.type === 'paragraph');
    return report(
      search(paragraphs, [opener]),
      'Weak opener',
      'Start the paragraph with its point.',
    );
  },
  good: [
    'There is no hidden state.',
    'Clearly marked slots help.',
    'The build is slow. There are many reasons.',
    '## When it comes to the crunch',
  ],
  bad: [
    ['There are many ways to sort a list.', 'There are many'],
    ['Basically, the cache is a folder.', 'Basically'],
    ['When it comes to speed, measure first.', 'When it comes to'],
  ],
};
