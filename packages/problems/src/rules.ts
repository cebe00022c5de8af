import type { Problem } from './problem.js';

/**
 * The rules that bear on what is public. Their warnings cannot be accepted. A misspelt key or value
 * is among them, since it may be the one that turns comments on.
 */
const privacyRules: readonly string[] = [
  'draft-section',
  'future-date',
  'hidden-theme-file',
  'ignored-draft',
  'invalid-value',
  'scheduled',
  'unclosed-comment',
  'unknown-key',
  'withheld-file',
];

/** The rules whose warnings `check --accept` can accept. */
const acceptableRules: readonly string[] = [
  'ambiguous-data',
  'ambiguous-link',
  'bad-tex',
  'body-view',
  'book-image',
  'book-omission',
  'book-table',
  'broken-anchor',
  'broken-full-link',
  'broken-link',
  'broken-table',
  'doubled-base-path',
  'encoding',
  'invalid-menu',
  'lfs-pointer',
  'lost-text',
  'math-brackets',
  'merged-terms',
  'no-title-tag',
  'podcast-artwork',
  'podcast-episode',
  'redirect-limit',
  'search-language',
  'skipped-data',
  'snippet-format',
  'snippet-unclosed',
  'snippet-unknown',
  'snippet-unused-argument',
  'space-in-url',
  'stray-caption',
  'template-format',
  'template-not-a-slot',
  'template-page-items',
  'template-syntax',
  'template-unused-content',
  'text-as-tag',
  'unclosed-element',
  'unclosed-fence',
  'unclosed-math',
  'undefined-reference',
  'unknown-field',
  'unknown-layout',
  'unknown-node',
  'unknown-tag',
  'unknown-term',
  'unpublished-file',
  'unpublished-link',
  'unstamped-file',
  'unusable-image',
  'unused-definition',
  'unused-footnote',
  'withdrawn-link',
  'yaml-comment',
];

/** The rules of our own warnings and infos, whose level `checks` can set. None is ever renamed. */
export const adjustableRules: readonly string[] = [...privacyRules, ...acceptableRules].sort();

/** A plugin's rules have a colon, and cannot be known before it runs. */
export function isAdjustable(rule: string): boolean {
  return rule.includes(':') || adjustableRules.includes(rule);
}

export function isAcceptable(rule: string): boolean {
  return rule.includes(':') || acceptableRules.includes(rule);
}

export type Level = Problem['severity'] | 'off';

/** Gives each problem the level that `checks` sets for its rule. An error stays one. */
export function applyChecks(
  problems: readonly Problem[],
  checks: Readonly<Record<string, Level>>,
): Problem[] {
  return problems.flatMap((problem) => {
    const { severity, rule } = problem;
    const level = severity !== 'error' && Object.hasOwn(checks, rule) ? checks[rule] : undefined;
    if (level === 'off') return [];
    return level ? { ...problem, severity: level } : problem;
  });
}

/** Whether a build may be published: it has no error, nor with `strict` any warning. */
export function isSound(problems: readonly Problem[], { strict }: { strict?: boolean }): boolean {
  return !problems.some(
    ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
  );
}
