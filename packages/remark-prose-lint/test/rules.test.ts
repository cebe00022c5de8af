import { describe, expect, test } from 'vitest';
import { builtInRules } from '../src/rules/index.js';
import { lint } from './lint.js';

describe.each(builtInRules)('$name', ({ name, good, bad }) => {
  const findIn = (markdown) =>
    lint(markdown, { spelling: 'british', firstPersonPlural: true })
      .messages.filter((message) => message.ruleId === name)
      .map((message) => message.actual);

  test.each(good)('passes good example %#', (markdown) => {
    expect(findIn(markdown)).toEqual([]);
  });

  test.each(bad)('reports bad example %#', (markdown, ...found) => {
    expect(findIn(markdown)).toEqual(found);
  });
});
