import { ProblemError } from '@stampwork/problems';
import type { Context, Emitter, Template, Token } from 'liquidjs';
import type { JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';

/** The state of one document's rendering, which tags reach through liquidjs's context. */
export interface Rendering {
  site: JekyllSite;
  document: JekyllDocument;
  spend: Budget;
  /** How many includes are open. */
  depth: number;
  /** The parsed text of a file in the source. */
  load(path: string): Template[];
  /** Whether a token stands in a code sample of the document's own body. */
  isInCode(token: Token): boolean;
  /** Whether what is written to `emitter` goes straight into a page, and not into a variable. */
  takesMarkdown(emitter: Emitter): boolean;
  /** Sets Markdown aside, and gives the placeholder to write for it. */
  setAside(markdown: string): string;
  /** Reports what could not be carried over. */
  warn(token: Token, message: string): void;
}

export const renderingRegister = 'rendering';

export function renderingOf(context: Context): Rendering {
  return context.getRegister(renderingRegister);
}

/** The template work that one site may cause. It is counted, so a slow machine gets the same result. */
export const liquidLimits = {
  /** Tags, texts and turns of a loop, in one file. */
  steps: 3_000_000,
  /** Characters written, and items that filters and ranges make, in one file. */
  size: 100_000_000,
  /** Includes within one another. */
  depth: 100,
  /** How many times a file's limits the whole site may use. */
  siteFactor: 10,
} as const;

type Resource = 'steps' | 'size';

/** Counts the work on one file, and throws once that or the site's is over a limit. */
export type Budget = (resource: Resource, amount: number) => void;

/** Gives a function that makes each file's budget. Together they may not exceed the site's. */
export function createBudgets(): (file: string) => Budget {
  const total = { steps: 0, size: 0 };
  return (file) => {
    const own = { steps: 0, size: 0 };
    return (resource, amount) => {
      if (!(amount > 0)) return;
      own[resource] += amount;
      total[resource] += amount;
      const limit = liquidLimits[resource];
      const siteLimit = limit * liquidLimits.siteFactor;
      const unit = resource === 'steps' ? 'steps' : 'characters';
      if (own[resource] > limit) throw overLimit(file, `${format(limit)} ${unit} for one file`);
      if (total[resource] > siteLimit) throw overLimit(file, `${format(siteLimit)} ${unit} in all`);
    };
  };
}

export function overLimit(file: string, limit: string): ProblemError {
  const message = `The Liquid here is over the limit of ${limit}. Simplify it, or name the file under \`exclude\` in \`_config.yml\`.`;
  return new ProblemError(message, { rule: 'import-limit', file });
}

function format(amount: number): string {
  return amount.toLocaleString('en');
}
