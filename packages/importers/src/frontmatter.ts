import { stringify } from 'yaml';

/** A Markdown file with YAML frontmatter. Keys that are `undefined` are left out. */
export function printFrontmatter(data: Record<string, unknown>, body: string): string {
  const yaml = stringify(data, { lineWidth: 0, aliasDuplicateObjects: false });
  return `---\n${yaml === '{}\n' ? '' : yaml}---\n${body}`;
}
