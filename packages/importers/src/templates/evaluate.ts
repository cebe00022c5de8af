import type { Expression, Statement } from './tree.js';
import {
  entriesOf,
  escapeHtml,
  Html,
  isTruthy,
  memberOf,
  type TemplateFunction,
  toText,
  Unsupported,
} from './values.js';

/** What is left of the work that one shortcode may take, with the partials that it calls. */
export interface Budget {
  steps: number;
}

export interface Environment {
  variables: Record<string, unknown>;
  functionNamed(name: string): TemplateFunction | undefined;
  escapes: boolean;
  budget: Budget;
}

/** Thrown when a template has used up its budget. */
export class OverBudget extends Unsupported {}

/** Innermost first. */
type Scopes = Map<string, unknown>[];
type Jump = { type: 'break' | 'continue' } | { type: 'return'; value: unknown };

function createBudget(): Budget {
  return { steps: 1_000_000 };
}

/** Runs a template, and gives its output as `Html`, or what it returns. */
export function evaluate(template: Statement[], environment: Environment): unknown {
  const { budget, escapes, functionNamed } = environment;
  let output = '';

  /** A step is a statement, an expression, an item of a list or ten characters. */
  function spend<T>(value: T): T {
    const sized = value instanceof Html ? value.value : value;
    budget.steps -= 1 + (typeof sized === 'string' ? sized.length / 10 : 0);
    if (Array.isArray(sized)) budget.steps -= sized.length;
    if (budget.steps < 0) throw new OverBudget('more than 1,000,000 steps');
    return value;
  }

  function compute(expression: Expression, scopes: Scopes): unknown {
    if (expression.type === 'literal') return expression.value;
    const { name } = expression;
    if (expression.type === 'variable') return scopes.find((scope) => scope.has(name))?.get(name);
    if (expression.type === 'call' && (name === 'and' || name === 'or')) {
      let value: unknown;
      for (const operand of expression.args) {
        value = compute(operand, scopes);
        if (isTruthy(value) === (name === 'or')) break;
      }
      return value;
    }
    const target =
      expression.type === 'member'
        ? memberOf(compute(expression.object, scopes), name)
        : functionNamed(name);
    if (expression.type === 'call' && !target) throw new Unsupported(`\`${name}\``);
    if (typeof target !== 'function') return target;
    return spend(target(...expression.args.map((arg) => compute(arg, scopes))));
  }

  function run(statements: Statement[], outer: Scopes, own = new Map()): Jump | undefined {
    const scopes = [own, ...outer];
    for (const statement of statements) {
      const jump = runOne(spend(statement), scopes);
      if (jump) return jump;
    }
    return undefined;
  }

  function runOne(statement: Statement, scopes: Scopes): Jump | undefined {
    switch (statement.type) {
      case 'text':
        output += spend(statement.value);
        return undefined;
      case 'output': {
        const value = compute(statement.value, scopes);
        output += spend(escapes && !(value instanceof Html) ? print(value, output) : toText(value));
        return undefined;
      }
      case 'assign': {
        const { name, declares } = statement;
        const owner = declares ? scopes[0] : (scopes.find((one) => one.has(name)) ?? scopes.at(-1));
        owner?.set(name, compute(statement.value, scopes));
        return undefined;
      }
      case 'if': {
        const value = compute(statement.test, scopes);
        if (!isTruthy(value)) return run(statement.otherwise, scopes);
        return run(statement.body, scopes, new Map(statement.names.map((name) => [name, value])));
      }
      case 'loop':
        return runLoop(statement, scopes);
      case 'include': {
        const dot = compute(statement.value, scopes);
        return run(statement.body(), [], new Map(Object.entries({ '.': dot, $: dot })));
      }
      case 'return':
        return { type: 'return', value: compute(statement.value, scopes) };
      default:
        return statement;
    }
  }

  function runLoop(loop: Statement & { type: 'loop' }, scopes: Scopes): Jump | undefined {
    const entries = spend(entriesOf(compute(loop.items, scopes)));
    for (const [index, [key, item]] of entries.entries()) {
      const own = new Map(loop.names.map((name) => [name, item]));
      if (loop.key) own.set(loop.key, key);
      const last = index === entries.length - 1;
      own.set('loop', { index: index + 1, index0: index, first: index === 0, last });
      const jump = run(loop.body, scopes, own);
      if (jump?.type === 'break') break;
      if (jump?.type === 'return') return jump;
    }
    return entries.length === 0 ? run(loop.otherwise, scopes) : undefined;
  }

  const jump = run(template, [], new Map(Object.entries(environment.variables)));
  return jump?.type === 'return' ? jump.value : new Html(output);
}

/** Escapes a value for the place where the output has got to: HTML, or a script. */
function print(value: unknown, output: string): string {
  const recent = output.slice(-5000);
  const script = recent.slice(recent.lastIndexOf('<script'));
  if (!/^<script[^>]*>/.test(script) || script.includes('</script')) {
    return escapeHtml(toText(value));
  }
  const json = JSON.stringify(value ?? null).replaceAll('<', '\\u003c');
  const isInString = (script.slice(script.lastIndexOf('\n') + 1).match(/["'`]/g)?.length ?? 0) % 2;
  return isInString ? json.replace(/^"|"$/g, '').replaceAll("'", "\\'") : json;
}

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
