import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '@stampwork/content';
import { readJson } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';
import * as z from 'zod';

export const ledgerFile = 'site/urls.json';

const url = z
  .string()
  .regex(/^\/(?!\/)[^\s?#\\]*$/, 'Give a path from the root of the site, such as `/about/`.');

const record = z.strictObject({
  kind: z.enum(['article', 'page', 'feed', 'alias', 'file']),
  /** These two help to tell what a vanished page became. */
  source: z.string().optional(),
  title: z.string().optional(),
  /** The id by which feed readers know an article or an Atom feed. */
  id: z.string().min(1, 'Give an id, or leave the key out.').optional(),
  /** The URL that a moved article had first. Version 1 has this and no `id`. */
  guid: url.optional(),
  retired: z.boolean().optional(),
});

const schema = z.strictObject({
  version: z.literal(
    [1, 2],
    'This Stampwork reads versions 1 and 2. Upgrade it to read a later one.',
  ),
  urls: z.record(url, record),
});

export type LedgerRecord = z.output<typeof record>;

/** Every URL that was ever published, without the base path. */
export type Ledger = ReadonlyMap<string, LedgerRecord>;

export function readLedger(root: string, problems: Problem[]): Ledger {
  const path = join(root, ledgerFile);
  if (!existsSync(path)) return new Map();
  try {
    const value = readPlain(path) ?? readJson({ file: ledgerFile, path }, schema, problems)?.value;
    return new Map(Object.entries(value?.urls ?? {}));
  } catch (error) {
    problems.push(toProblem(error));
    return new Map();
  }
}

/**
 * Reads a ledger that is sound, plain JSON with no URL twice. `readJson` can place a fault, but takes
 * several times as long, and every build reads the ledger.
 */
function readPlain(path: string): z.output<typeof schema> | undefined {
  const text = readFileSync(path, 'utf8');
  try {
    const value = schema.parse(JSON.parse(text));
    return text.match(/"kind"/g)?.length === Object.keys(value.urls).length ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Sorted, with one URL on each line, so that a diff shows just what changed. */
export function printLedger(ledger: Ledger): string {
  const lines = [...ledger]
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, { kind, source, title, id, guid, retired }]) => {
      return `\n    ${JSON.stringify(key)}: ${JSON.stringify({ kind, source, title, id, guid, retired })}`;
    });
  return `{\n  "version": 2,\n  "urls": {${lines.join(',')}\n  }\n}\n`;
}
