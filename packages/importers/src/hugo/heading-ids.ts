import { createNumbering, type OldHeadingId } from '../markdown/heading-ids.js';
import { lowerCase, withoutAccents } from './urlize.js';

/** Hugo's own take on GitHub's rule, which drops marks such as the vowel signs of Hindi. */
export function githubId(text: string): string {
  return lowerCase(text.trim().replace(/[^\p{L}\p{Nd}_ -]/gu, '')).replaceAll(' ', '-');
}

const rules: Record<string, (text: string) => string> = {
  'github-ascii': (text) => githubId(withoutAccents(text)).replace(/[^ -~]/g, ''),
  blackfriday: (text) => lowerCase(text.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? ''),
};

/**
 * The ids of one page's headings. Before 0.144 they came from a heading's Markdown, link targets
 * and all. Since then they come from its text, as ours do, so the older id is the one to keep.
 */
export function createHeadingIds(rule = 'github'): OldHeadingId {
  const number = createNumbering();
  const toId = (Object.hasOwn(rules, rule) && rules[rule]) || githubId;
  return (_text, source) => number(toId(source.split('\n').at(-1) ?? '') || 'heading');
}
