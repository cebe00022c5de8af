import { stringify } from 'yaml';

/** A Markdown file with YAML frontmatter. Keys that are `undefined` or `null` are left out. */
export function printFrontmatter(data: Record<string, unknown>, body: string): string {
  const given = Object.entries(data).filter(([, value]) => value !== null);
  const yaml = stringify(Object.fromEntries(given), { lineWidth: 0, aliasDuplicateObjects: false });
  return `---\n${yaml === '{}\n' ? '' : yaml}---\n${body}`;
}
