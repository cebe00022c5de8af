import { MASK } from './mask.js';
import type { Block } from './prose.js';

export interface Context {
  /** The prose, without the blocks that a comment skips. */
  blocks: Block[];
  source: string;
  spelling?: 'british' | 'american' | undefined;
  /** Whether a comment skips this offset of the source. */
  isSkipped(offset: number | undefined): boolean;
}

/** A stretch of a block's text. */
export interface Span {
  block: Block;
  start: number;
  end: number;
}

export interface Finding extends Span {
  reason: string;
  expected?: string[];
}

export interface Rule {
  name: string;
  weight: number;
  check(context: Context): Finding[];
}

export interface BuiltInRule extends Rule {
  /** The option without which the rule is off. */
  needs?: 'spelling' | 'firstPersonPlural';
  /** Markdown in which the rule finds nothing. The tests run these. */
  good: string[];
  /** Markdown, then the text of each finding in it. The tests run these too. */
  bad: [markdown: string, ...found: string[]][];
}

/** Matches any of the patterns as whole words, in either case. */
export function phrases(...patterns: string[]): RegExp {
  return new RegExp(`(?<![\\wÀ-ɏ-])(?:${patterns.join('|')})(?![\\wÀ-ɏ-])`, 'gi');
}

/** The words of a list that is laid out with white space. */
export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** The matches of global patterns in the blocks, in order, and never two on the same words. */
export function search(
  blocks: Block[],
  patterns: RegExp[],
  key: 'text' | 'prose' = 'text',
): Span[] {
  return blocks.flatMap((block) => {
    const matches = patterns.flatMap((pattern) => [...block[key].matchAll(pattern)]);
    const spans: Span[] = [];
    for (const { index: start, 0: match } of matches.sort((a, b) => a.index - b.index)) {
      const isEmpty = match.replaceAll(MASK, '').trim() === '';
      if (isEmpty || start < (spans.at(-1)?.end ?? 0)) continue;
      spans.push({ block, start, end: start + match.length });
    }
    return spans;
  });
}

export function textOf({ block, start, end }: Span): string {
  return block.text.slice(start, end);
}

/** The words of a span for a message: in backticks, and cut short if they run on. */
export function sample({ block, start, end }: Span): string {
  const written = block.written.slice(start, end).replaceAll(MASK, '…');
  const shown = written.length > 80 ? `${written.slice(0, 80).replace(/ \S*$/, '')} …` : written;
  return shown.includes('`') ? `\`\` ${shown} \`\`` : `\`${shown}\``;
}

/** Findings that read: "`label` `the words`. `cure`" */
export function report(spans: Span[], label: string, cure: string): Finding[] {
  return spans.map((span) => ({ ...span, reason: `${label} ${sample(span)}. ${cure}` }));
}

/** Where a finding about a whole block points. */
export function firstSentence(block: Block): Span {
  const { start = 0, end = block.text.length } = block.sentences[0] ?? {};
  return { block, start, end };
}

export function countWords(blocks: Block[]): number {
  return blocks.flatMap((block) => block.sentences).reduce((sum, { words }) => sum + words, 0);
}
