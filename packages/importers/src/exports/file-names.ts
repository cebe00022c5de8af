import { slugify } from '@stampwork/urls';

/** Names that mean something else in `content/`, or to Windows. */
const reserved = /^(?:_?index|article|con|prn|aux|nul|com\d|lpt\d|node_modules)$|^_/;

/** A name for a file or folder that any disk takes, and that has no dot to pass for a language. */
export function fileName(text: string, fallback: string): string {
  const name = [...slugify(text).replace(/[.~@]+/g, '-')].slice(0, 60).join('');
  const trimmed = name.replace(/^-+|-+$/g, '') || fallback;
  return reserved.test(trimmed) ? `${trimmed.replace(/^_+/, '')}-page` : trimmed;
}
