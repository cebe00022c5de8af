import type { Span } from './source.js';

export type Format = 'yaml' | 'toml' | 'json';

/** A value in frontmatter and where it stands, whatever the format. */
export interface Part extends Span {
  kind: 'text' | 'list' | 'table';
  value?: string;
  children: Part[];
  /** Whether brackets enclose its children and commas part them. If not, each has its own lines. */
  isFlow?: boolean;
  /** In a table: its key in lower case, and where that starts. */
  key?: string;
  keyStart?: number;
}
