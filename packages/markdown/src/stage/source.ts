import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Entry, toMarkdown } from '@stampwork/content';
import { decodeText, hash } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';

export interface MarkdownSource {
  file: string;
  hash: string;
  text?: string;
}

export function sourceOf({ file, hash = '' }: Entry): MarkdownSource {
  return { file, hash };
}

export function frontmatterOf({ fields }: Entry): Record<string, unknown> {
  return Object.fromEntries([...fields].map(([key, { value }]) => [key, value]));
}

export function readMarkdown(root: string, source: MarkdownSource): string {
  if (source.text !== undefined) return source.text;
  const bytes = readFileSync(join(root, source.file));
  if (hash(bytes) === source.hash) return toMarkdown(decodeText(bytes, source.file, []));
  throw new ProblemError('This file changed while the site was being built. Build again.', {
    rule: 'changed-during-build',
  });
}
