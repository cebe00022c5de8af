import { type BuiltInRule, phrases, report, search } from '../rule.js';

const piece =
  "(?:this|today's) (?:blog )?(?:post|article|section|guide|chapter|essay|piece|tutorial)";

const announcements = [
  `in ${piece},? (?:I|we|you)(?:'ll| will|(?:'m|'re| am| are) going to| want to| explore| look| discuss)`,
  `${piece} (?:is about|(?:will |aims to )?(?:explore|discuss|examine|cover|look at|looks at)s?)`,
  "(?:let's|let us|let me) (?:start|begin|explore|talk about|take a (?:closer |quick )?look)",
  'before (?:I|we) (?:begin|get started|dive in|go any further)',
  "today,? (?:I|we)(?:'ll| will|(?:'m|'re| am| are) going to| want to) (?:talk|look|discuss|explore)",
  'have you ever (?:wondered|thought|found yourself)',
  '(?:imagine|picture) (?:a world|this(?=[:.]))',
  'in a world (?:where|of)',
  'since the dawn of',
];

const announcement = phrases(`(?<=^|[.!?:] )(?:${announcements.join('|')})`);

export const sceneSetting: BuiltInRule = {
  name: 'scene-setting',
  weight: 2,
  check: ({ blocks }) =>
    report(
      search(blocks, [announcement]),
      'Scene-setting',
      'Make the point without announcing it.',
    ),
  good: [
    'The figures in this post come from one laptop.',
    'In the next article I look at feeds.',
    'This post took a week.',
  ],
  bad: [
    ['In this post, we’ll explore caching.', 'In this post, we’ll'],
    ['Speed matters. This section is about speed.', 'This section is about'],
    ['Imagine a world without builds.', 'Imagine a world'],
  ],
};
