export const sourceKinds = ['hugo', 'jekyll', 'zola', 'wordpress', 'substack', 'html'] as const;

export type SourceKind = (typeof sourceKinds)[number];
