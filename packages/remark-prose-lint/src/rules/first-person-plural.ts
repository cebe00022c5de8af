import { type BuiltInRule, phrases, report, search, textOf } from '../rule.js';

const pronouns = phrases("we(?:'(?:re|ve|ll|d))?|us|ours?|ourselves|let's");

export const firstPersonPlural: BuiltInRule = {
  name: 'first-person-plural',
  weight: 1,
  needs: 'firstPersonPlural',
  check({ blocks }) {
    const spans = search(blocks, [pronouns]).filter((span) => textOf(span) !== 'US');
    return report(spans, 'First-person plural', 'Write "I", or name who is meant.');
  },
  good: ['I flew to the US.', 'The server is in us-east-1, an hour away.'],
  bad: [['We’ve moved our site.', 'We’ve', 'our']],
};
