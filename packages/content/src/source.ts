import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { toMarkdown } from './frontmatter/fences.js';
import type { Entry, FileEntry, RowEntry } from './types.js';

/** All that is needed to get an entry's Markdown. It is plain data, so it can go to a thread. */
export interface MarkdownSource {
  file: string;
  hash: string;
  /** The Markdown itself, where it has no file of its own. */
  text?: string;
}

export function sourceOf(entry: FileEntry | RowEntry): MarkdownSource {
  const { file, hash } = entry;
  return entry.origin === 'row' ? { file, hash, text: entry.text } : { file, hash };
}

/**
 * The Markdown of a source, ready to parse. Throws if the file has changed since it was indexed,
 * because its new text may have a status that the index has not seen.
 */
export function readMarkdown(root: string, source: MarkdownSource): string {
  const { file, text } = source;
  if (text !== undefined) return text;
  const bytes = readFileSync(join(root, file));
  if (hash(bytes) !== source.hash) {
    const message = 'This file was saved during the build. Build again.';
    throw new ProblemError(message, { rule: 'changed-during-build', file });
  }
  // The index has already reported any problem with the encoding.
  return toMarkdown(decodeText(bytes, file, []));
}

/** The path of the file that an entry was written in, if there is one. */
export function sourcePathOf(entry: Entry): string | undefined {
  if (entry.origin === 'folder') return undefined;
  return entry.origin === 'row' ? entry.row.file : entry.file;
}
