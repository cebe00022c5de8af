import { memoize } from '@stampwork/cache';
import type { Pictures } from '@stampwork/images';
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

/**
 * A value that an author supplied, as a field. A table is wrapped, so that whatever keys it has, it
 * cannot pass for markup or for an entry.
 */
export function toField(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toField);
  return typeof value === 'object' && value !== null ? { kind: 'data', value } : value;
}
