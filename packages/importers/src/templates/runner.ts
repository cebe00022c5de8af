import { type Budget, createBudget, type Environment, evaluate, OverBudget } from './evaluate.js';
import type { Statement } from './tree.js';
import { Unsupported } from './values.js';

/** Runs the template of a name. One that another calls shares the caller's budget. */
export type Runner = (
  name: string,
  source: () => string,
  environment: Omit<Environment, 'budget'>,
) => unknown;

const maxDepth = 50;

/** Parses each template once. One that has run out of its budget is not run again. */
export function createRunner(parse: (source: string) => Statement[]): Runner {
  const parsed = new Map<string, Statement[]>();
  const exhausted = new Map<string, OverBudget>();
  let budget: Budget = createBudget();
  let depth = 0;

  return (name, source, environment) => {
    if (exhausted.has(name)) throw exhausted.get(name);
    if (depth === 0) budget = createBudget();
    depth++;
    try {
      if (depth > maxDepth) throw new OverBudget(`templates nested over ${maxDepth} deep`);
      const template = parsed.get(name) ?? parse(source());
      parsed.set(name, template);
      return evaluate(template, { ...environment, budget });
    } catch (error) {
      if (error instanceof OverBudget) exhausted.set(name, error);
      // A template can hand a function any value, or nest or grow beyond what the engine holds.
      const isMisuse = error instanceof RangeError || error instanceof TypeError;
      throw isMisuse ? new Unsupported(`something that failed (${error.message})`) : error;
    } finally {
      depth--;
    }
  };
}
