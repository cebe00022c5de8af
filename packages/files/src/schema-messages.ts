import { didYouMean } from '@stampwork/problems';
import { type core, toJSONSchema, type ZodType } from 'zod';

/** The most errors reported for one file. Finding the place of each takes a pass over the file. */
export const maxFaults = 100;

/** Rewords a zod issue for the author. Each unknown key gets a message of its own. */
export function explain(
  issue: core.$ZodIssue,
  schema: ZodType,
): { path: PropertyKey[]; rule: string; message: string }[] {
  const { path, input } = issue;
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, path);
    return issue.keys.slice(0, maxFaults).map((key) => ({
      path: [...path, key],
      rule: 'unknown-key',
      message: `Unknown key \`${key}\`. ${didYouMean(key, known)}`,
    }));
  }
  const name = path.length > 0 ? `\`${path.join('.')}\`` : 'This file';
  const fault =
    input === undefined ? 'is missing' : `cannot be \`${JSON.stringify(input).slice(0, 80)}\``;
  return [{ path, rule: 'invalid-value', message: `${name} ${fault}. ${cure(issue)}` }];
}

const typeNames: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number, without quotes',
  int: 'a whole number',
  boolean: '`true` or `false`, without quotes',
  array: 'a list in `[ ]`',
  object: 'an object in `{ }`',
  record: 'an object in `{ }`',
};

function cure(issue: core.$ZodIssue): string {
  // Our own messages are sentences; zod's have no full stop.
  if (issue.message.endsWith('.')) return issue.message;
  if (issue.code === 'invalid_value') {
    return didYouMean(String(issue.input), issue.values.map(String));
  }
  if (issue.code === 'too_small') return `Give ${issue.minimum} or more.`;
  if (issue.code === 'too_big') return `Give ${issue.maximum} or less.`;
  if (issue.code === 'invalid_type') return `Give ${typeNames[issue.expected] ?? issue.expected}.`;
  if (issue.code === 'invalid_key' && issue.issues[0]) return cure(issue.issues[0]);
  return `${issue.message}.`;
}

function keysAt(schema: ZodType, path: readonly PropertyKey[]): string[] {
  let node = jsonSchemaOf(schema);
  for (const key of path) {
    const own = new Map(Object.entries(node.properties ?? {})).get(String(key));
    node = (own ?? node.items ?? node.additionalProperties) as typeof node;
    node = node.anyOf?.find((option) => option.properties) ?? node;
  }
  return Object.keys(node.properties ?? {}).filter((key) => key !== '$schema');
}

export function jsonSchemaOf(schema: ZodType): core.JSONSchema.JSONSchema {
  return toJSONSchema(schema, { io: 'input', target: 'draft-7' });
}
