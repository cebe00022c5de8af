import type { LanguageSite, Links } from '@stampwork/routes';
import type { RenderContext } from '../types.js';
import type { Wording } from '../wording.js';

/** All that a field may read, beside its item. */
export interface FieldContext extends Pick<RenderContext, 'archive'> {
  bodies: Pick<RenderContext['bodies'], 'get'>;
  /** The hash and the size of a file, by its absolute path. */
  files: { hashOf(path: string): string; sizeOf(path: string): number };
  languageSite: LanguageSite;
  linker: Links;
  wording: Wording;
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
