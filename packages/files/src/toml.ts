import { createRequire } from 'node:module';
import { ProblemError } from '@stampwork/problems';
import type * as Toml from 'smol-toml';
import { type Field, givenTwice, maxDepth, tooDeep, type Value } from './field.js';

const require = createRequire(import.meta.url);

export function readToml(data: string, firstLine: number): Field[] {
  // Loaded here, since most sites never need it.
  const toml: typeof Toml = require('smol-toml');
  const lines = new Map<string, number>();
  const keys = data.split('\n').map((line) => /^[\s["']*([\w-]+)/.exec(line)?.[1]);
  for (const [index, key] of keys.entries()) {
    if (key && !lines.has(key)) lines.set(key, firstLine + index);
  }

  function toValue(value: unknown, depth: number): Value {
    if (depth > maxDepth) throw tooDeep(firstLine);
    if (typeof value === 'boolean') return value;
    if (value instanceof Date) return value.toISOString();
    if (Array.isArray(value)) return value.map((item) => toValue(item, depth + 1));
    if (typeof value !== 'object' || value === null) return String(value);
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, toValue(item, depth + 1)]),
    );
  }

  try {
    return Object.entries(toml.parse(data, { maxDepth, integersAsBigInt: 'asNeeded' })).map(
      ([key, value]) => [key, toValue(value, 0), lines.get(key) ?? firstLine],
    );
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const fault = error.message.split('\n', 1)[0]?.replace('Invalid TOML document: ', '') ?? '';
    const line = firstLine + error.line - 1;
    const key = keys[error.line - 1] ?? '';
    const first = lines.get(key) ?? line;
    if (fault.includes('nested')) throw tooDeep(line);
    if (fault.includes('redefine') && first < line) throw givenTwice(key, first, line);
    throw new ProblemError(
      `This is not valid TOML: ${fault}. Write each line as \`key = "value"\`.`,
      { line, column: error.column },
    );
  }
}
