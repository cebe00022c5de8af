import { memoize } from '@stampwork/cache';
import type { Pictures } from '@stampwork/images';
import { type FieldLinks, isFound, type ResolvedLink } from '@stampwork/links';
import type { LanguageSite } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import type { Site } from '@stampwork/site';
import { createWording, type Wording } from './wording.js';

/** All that a field may read, beside its item. */
export interface FieldContext {
  site: Site;
  pictures: Pictures;
  languageSite: LanguageSite;
  wording: Wording;
}

/** Gives the context of the fields on the pages of one language. */
export type ContextOf = (language: Language) => FieldContext;

export function createFieldContexts(site: Site, pictures: Pictures): ContextOf {
  return memoize((language) => ({
    site,
    pictures,
    languageSite: site.languageSiteOf(language),
    wording: createWording(language),
  }));
}

/** How to read each field of one kind of item, by name. */
export type FieldTable<T> = Record<string, (item: T, context: FieldContext) => unknown>;

/** A text in an entry's frontmatter that names a file. It is that text, but in a URL attribute. */
export interface FileField {
  kind: 'file';
  typed: string;
  link: ResolvedLink;
}

/** A table that an author supplied. `paths` are those of the frontmatter that it stands in. */
export interface TableField {
  kind: 'data';
  value: unknown;
  paths?: FieldLinks['paths'];
}

export function isFileField(value: unknown): value is FileField {
  return (value as Partial<FileField> | undefined)?.kind === 'file';
}

/**
 * A value that an author supplied, as a field. A table is wrapped, so that whatever keys it has, it
 * cannot pass for markup or for an entry.
 */
export function toField(value: unknown, paths?: FieldLinks['paths']): unknown {
  if (Array.isArray(value)) return value.map((one) => toField(one, paths));
  if (typeof value === 'object' && value !== null) return { kind: 'data', value, paths };
  const link = typeof value === 'string' && paths?.get(value);
  return link && isFound(link) ? { kind: 'file', typed: value, link } : value;
}
