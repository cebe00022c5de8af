import { createNumbering, type OldHeadingId } from '../markdown/heading-ids.js';
import { lowerCase, withoutAccents } from './urlize.js';

/** Hugo's own take on GitHub's rule, which drops marks such as the vowel signs of Hindi. */
export function githubId(text: string): string {
  return lowerCase(text.trim().replace(/[^\p{L}\p{Nd}_ -]/gu, '')).replaceAll(' ', '-');
}

const rules = new Map<string | undefined, (text: string) => string>([
  ['github-ascii', (text) => githubId(withoutAccents(text)).replace(/[^ -~]/g, '')],
  ['blackfriday', (text) => lowerCase(text.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? '')],
]);

/**
 * The ids of one page's headings. Before 0.60 they followed Blackfriday's rule. Before 0.144 they
 * came from a heading's Markdown, link targets and all, and since then from its text.
 */
export function createHeadingIds(rule: string | undefined, version = 60): OldHeadingId {
  const number = createNumbering();
  const toId = rules.get(version < 60 ? 'blackfriday' : rule) ?? githubId;
  return (text, source) =>
    number(toId(version < 144 ? (source.split('\n').at(-1) ?? '') : text) || 'heading');
}
