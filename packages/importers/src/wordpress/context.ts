import type { Problem } from '@stampwork/problems';
import type { Blog } from './blog.js';
import type { Item } from './item.js';

/** What the conversion of one post reads, and what it finds. */
export interface BodyContext {
  blog: Blog;
  item: Item;
  /** The post's `footnotes` field, which is JSON. */
  footnotes: string | undefined;
  /** The new address for one of the blog's pages or files. */
  relink(address: string): string;
  findings: Findings;
}

export interface Findings {
  /** The shortcodes and blocks that only WordPress can show. */
  leftOut: Set<string>;
  /** What looks like a shortcode, and stays as typed. */
  asTyped: Set<string>;
  /** The name of a plugin's shortcode, by the start of the text that it enclosed. */
  enclosed: Map<string, string>;
  /** HTML that readers did not see. */
  hidden: string[];
}

export function createFindings(): Findings {
  return { leftOut: new Set(), asTyped: new Set(), enclosed: new Map(), hidden: [] };
}

export function describeFindings(
  { leftOut, asTyped, enclosed }: Findings,
  file: string,
): Problem[] {
  const problems: Problem[] = [];
  const warn = (rule: string, message: string): unknown =>
    problems.push({ severity: 'warning', rule, file, message });
  const list = (names: Set<string>): string => [...names].map((one) => `\`${one}\``).join(', ');

  if (leftOut.size > 0) {
    warn(
      'import-template',
      `Only WordPress can show ${list(leftOut)}. Any text and address within was kept: see whether the page needs more.`,
    );
  }
  if (asTyped.size > 0) {
    warn(
      'import-template',
      `The page shows ${list(asTyped)} as typed. If a plugin put something else there, replace it.`,
    );
  }
  for (const [text, name] of enclosed) {
    warn(
      'import-review',
      `The text within \`[${name}]\` now shows to everyone: "${text}". Remove it if the plugin hid it.`,
    );
  }
  // Strings are cloned, since a slice of a post would keep the whole export in memory.
  return structuredClone(problems);
}
