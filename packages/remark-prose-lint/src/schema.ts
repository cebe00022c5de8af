import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { builtInRules } from './rules/index.js';

/** An object that refuses a slip for one of its keys. Other keys pass, unless it is `closed`. */
function object<Shape extends z.ZodRawShape>(
  shape: Shape,
  cure: string,
  closed = false,
): z.ZodObject<Shape, z.core.$loose> {
  const known = Object.keys(shape);
  return z.looseObject(shape, cure).superRefine((value, context) => {
    for (const key of Object.keys(value).filter((key) => !known.includes(key))) {
      const guess = closest(key.toLowerCase(), known);
      const isSlip = distance(key.toLowerCase(), guess) <= Math.max(2, guess.length / 3);
      if (!isSlip && !closed) continue;
      const message = isSlip
        ? `Did you mean \`${guess}\`?`
        : `Use one of \`${known.join('`, `')}\`.`;
      context.addIssue({ code: 'unrecognized_keys', keys: [key], message });
    }
  });
}

const threshold = z.int('Give the number of findings to allow: 0 or more.').min(0).optional();
const weight = z.number('Give a weight of 0 or more: 1 is low, 2 medium and 3 high.').min(0);
const text = (cure: string): z.ZodString => z.string(cure).min(1);

const pattern = object(
  {
    pattern: text('Write a regular expression, as a string.'),
    flags: z.string('Write the flags as a string, such as `"i"`.').optional(),
  },
  'Write an object, such as `{"pattern": "very", "flags": "i"}`.',
).transform(({ pattern, flags = '' }, context) => {
  try {
    // Every match is wanted, wherever it starts.
    return new RegExp(pattern, `${flags.replace(/[gy]/g, '')}g`);
  } catch (error) {
    const { message: fault } = error as SyntaxError;
    const [key, input, message] = fault.includes('Invalid flags')
      ? ['flags', flags, 'Use flags of a JavaScript regular expression, such as `i` or `u`.']
      : ['pattern', pattern, `Mend the regular expression: ${fault.split(': ').at(-1)}.`];
    context.addIssue({ code: 'custom', path: [key], input, message });
    return z.NEVER;
  }
});

const rule = object(
  {
    name: text('Give the rule a name.'),
    weight,
    message: text('Write what the rule should say of a match.'),
    patterns: z.array(pattern, 'List one or more, as in `[{"pattern": "very"}]`.').min(1),
  },
  'Write an object with `name`, `weight`, `message` and `patterns`.',
);

const toggle = z.union([z.boolean(), weight], 'Use `true`, `false` or a weight.').optional();

export const schema = z.object(
  {
    thresholds: object(
      { high: threshold, medium: threshold, low: threshold },
      'Write an object, such as `{"high": 1, "medium": 3, "low": 6}`.',
    ).optional(),
    builtIn: object(
      Object.fromEntries(builtInRules.map(({ name }) => [name, toggle])),
      'Write an object, such as `{"hedge": false, "passive-voice": 1}`.',
      true,
    ).optional(),
    spelling: z.enum(['british', 'american'], 'Use `"british"` or `"american"`.').optional(),
    firstPersonPlural: z.boolean('Use `true` or `false`.').optional(),
    rules: z
      .array(rule, 'Write a list of your own rules. Built-in ones go in `builtIn`.')
      .optional(),
  },
  'Write an object.',
);

/** What is wrong, then its cure. */
export function explain(issue: z.core.$ZodIssue): string {
  const path = toDotPath(issue.path) || 'options';
  if (issue.code === 'unrecognized_keys') {
    return `Unknown name \`${issue.keys[0]}\` in \`${path}\`. ${issue.message}`;
  }
  if (issue.input === undefined) return `Missing \`${path}\`. ${issue.message}`;
  return `Cannot use \`${JSON.stringify(issue.input)}\` as \`${path}\`. ${issue.message}`;
}
