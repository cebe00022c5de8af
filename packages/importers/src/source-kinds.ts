export const sourceKinds = [
  'hugo',
  'jekyll',
  'zola',
  'wordpress',
  'substack',
  'html',
  'markdown',
] as const;

export type SourceKind = (typeof sourceKinds)[number];
