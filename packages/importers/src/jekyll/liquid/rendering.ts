import type { Context, Emitter, Template, Token } from 'liquidjs';
import type { JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import type { Budget } from './budget.js';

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
