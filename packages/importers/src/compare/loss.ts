import type { Problem } from '@stampwork/problems';

export type LossRule =
  'lost-url' | 'lost-text' | 'lost-image' | 'lost-anchor' | 'template-syntax' | 'newly-public';

/** One kind of difference at one URL. */
export interface Loss extends Problem {
  rule: LossRule;
  url: string;
  /** Each passage, image, anchor or tag. The message names only the first few. */
  items?: string[];
}
