export const sourceKinds = ['hugo', 'jekyll', 'zola', 'wordpress', 'substack'] as const;

export type SourceKind = (typeof sourceKinds)[number];
