import { type Entry, frontmatterOf, type MarkdownSource } from '@stampwork/content';
import { hash } from '@stampwork/files';
import { glossaryFile, type Setup } from './setup.js';

/** One body to render, as plain data. */
export interface Job {
  source: MarkdownSource;
  url: string;
  language: string;
  matter: Record<string, unknown>;
}

/** A body that is wanted. Its job is made only if the cache does not have it. */
export interface Request {
  key: string;
  job(): Job;
}

/** The frontmatter that our own steps read. Only a site's plugins need the rest. */
const ownKeys = ['markdown'];

export function requestForEntry(entry: Entry, source: MarkdownSource, setup: Setup): Request {
  const { file, folderUrl: url } = entry;
  const language = entry.language.code;
  const isMatterRead = setup.plugins !== undefined || ownKeys.some((key) => entry.fields.has(key));
  const matter = (): Job['matter'] => (isMatterRead ? frontmatterOf(entry) : {});
  // The hash of a file covers its own frontmatter, though not what cascades to it.
  const cascaded = isMatterRead && !hasOnlyOwnFields(entry) ? JSON.stringify(matter()) : '';
  return {
    key: hash(`${setup.version} ${source.hash} ${language} ${url} ${file} ${cascaded}`),
    job: () => ({ source, url, language, matter: matter() }),
  };
}

export function requestForTerm(text: string, language: string, setup: Setup): Request {
  const source = { file: glossaryFile, hash: hash(text), text };
  return {
    key: hash(`${setup.version} ${source.hash} ${language}`),
    job: () => ({ source, url: '/', language, matter: {} }),
  };
}

function hasOnlyOwnFields({ file, fields }: Entry): boolean {
  for (const field of fields.values()) if (field.file !== file) return false;
  return true;
}
