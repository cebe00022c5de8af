import { didYouMean, ProblemError } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import type { Changes } from './source/fields.js';

export interface TermOptions {
  tags?: string[];
  series?: string;
  /** The terms of any taxonomy, by its name. */
  terms?: Record<string, string[]>;
}

/** The changes that give a file these terms and no others, under the keys that it uses already. */
export function termChanges(
  { tags, series, terms }: TermOptions,
  fields: { has(key: string): boolean },
  { taxonomies }: Settings,
): Changes {
  const changes: Changes = {};
  const known = new Map(taxonomies.map(({ name, keys }) => [name, keys]));
  for (const [name, value] of Object.entries({ tags, series, ...terms })) {
    const keys = known.get(name);
    if (!keys) {
      throw new ProblemError(
        `The site has no taxonomy \`${name}\`. ${didYouMean(name, known.keys())}`,
        {
          rule: 'unknown-taxonomy',
        },
      );
    }
    if (value === undefined) continue;
    const [key = keys[0] ?? name, ...others] = keys.filter((one) => fields.has(one.toLowerCase()));
    changes[key] = value;
    for (const other of others) changes[other] = null;
  }
  return changes;
}
