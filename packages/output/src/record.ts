import fs from 'node:fs';
import path from 'node:path';
import { entryAt, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { recordName, stagingName } from './paths.js';

/**
 * The files and folders that Stampwork put in an output folder. The record is published with
 * them, so it holds a mark for each and no path: an unlisted URL cannot be read from it.
 */
export type Marks = ReadonlySet<string>;

const heading = '# Stampwork tells its own files from yours by this list. Please leave it here.';

/** What an output folder can hold and still count as empty. */
const harmless = new Set(['.git', '.DS_Store', 'Thumbs.db', 'lost+found', stagingName]);

export function fileMark(file: string): string {
  return hash(file).slice(0, 16);
}

export function folderMark(folder: string): string {
  return fileMark(`${folder}/`);
}

export function formatRecord(marks: Marks): string {
  return `${[heading, ...[...marks].sort()].join('\n')}\n`;
}

/** The record in `out`, if there is one. Refuses a folder that belongs to someone else. */
export function readRecord(out: string, force: boolean): Marks | undefined {
  if (!entryAt(out)) return undefined;

  const file = path.join(out, recordName);
  if (entryAt(file)?.isFile()) {
    // Git may have changed the line ends.
    return new Set(fs.readFileSync(file, 'latin1').match(/^[\da-f]{16}$/gm));
  }

  const [other] = fs
    .readdirSync(out)
    .filter((name) => !harmless.has(name))
    .sort();
  if (other === undefined || force) return undefined;
  throw new ProblemError(
    `The output folder \`${out}\` holds files that Stampwork did not write, such as \`${other}\`. Choose another folder, or pass \`--force\` to write among them.`,
    { rule: 'output-in-the-way' },
  );
}
