import { isDeepStrictEqual } from 'node:util';
import { type Entry, readMarkdown, sourceOf } from '@stampwork/content';
import { renderTree } from '@stampwork/markdown';
import { findPluginFiles } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import type { Proposal } from './proposal.js';

/**
 * Finds the pages that would show other words of their source, because other values would cascade
 * to them. It renders each with the old values and with the new, so it needs to know no key: it
 * holds for comments, and for whatever a site's plugins hide. Drafts count too.
 *
 * Call it before the proposal changes any page's own frontmatter.
 */
export async function findTextChanges({ site, pairs }: Proposal): Promise<Problem[]> {
  const { settings } = site.index;
  const plugins = findPluginFiles(site.root);
  const problems: Problem[] = [];
  for (const [old, now] of pairs('drafts')) {
    if (old.origin === 'folder') continue;
    const [was, will] = [cascadedTo(old), cascadedTo(now)];
    const keys = Object.keys({ ...was, ...will }).filter(
      (key) => !isDeepStrictEqual(was[key], will[key]),
    );
    if (keys.length === 0) continue;

    // Both are rendered at the old path, so that only the values differ.
    const shown = async (entry: Entry): Promise<Map<string, number>> => {
      const { tree } = await renderTree({ ...old, fields: entry.fields }, settings, { plugins });
      return countWords([tree, ownValues(entry)]);
    };
    const [before, after] = [await shown(old), await shown(now)];
    const gain = (word: string): number => (after.get(word) ?? 0) - (before.get(word) ?? 0);
    const written = countWords(readMarkdown(site.root, sourceOf(old)));
    const word = [...countWords(ownValues(now), written).keys()].find(gain);
    if (word === undefined) continue;
    const effect = gain(word) > 0 ? 'show text that it now hides' : 'hide text that it now shows';
    const names = keys.map((key) => `\`${key}\``).join(', ');
    const message = `This would ${effect}, such as \`${word}\`, as another \`cascade\` would give it ${names}. Set that in the file itself first.`;
    problems.push({ severity: 'error', rule: 'changes-public', file: old.file, message });
  }
  return problems;
}

function cascadedTo({ file, fields }: Entry): Record<string, unknown> {
  const cascaded = [...fields].filter(([, field]) => field.file !== file);
  return Object.fromEntries(cascaded.map(([key, { value }]) => [key, value]));
}

/** What templates can show of the frontmatter that stands in an entry's own file. */
function ownValues({ file, fields, title, summary }: Entry): unknown[] {
  const isOwn = (key: string): boolean => fields.get(key)?.file === file;
  return [
    isOwn('title') && title.text,
    ['summary', 'description'].some(isOwn) && summary?.text,
    ...[...fields].flatMap(([key, { value }]) => (isOwn(key) ? [value] : [])),
  ];
}

/** Counts the words in all the text of a value: in a tree, that of its attributes too. */
function countWords(value: unknown, counts = new Map<string, number>()): Map<string, number> {
  if (typeof value === 'string') {
    for (const [word] of value.matchAll(/[\p{L}\p{N}]+/gu)) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, inner] of Object.entries(value)) {
      if (key !== 'type' && key !== 'tagName') countWords(inner, counts);
    }
  }
  return counts;
}
