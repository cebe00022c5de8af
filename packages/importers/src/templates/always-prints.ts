import type { Expression, Statement } from './tree.js';

/** The functions and methods whose result still has the words of their argument. */
const keepsWords =
  /^(?:\w+\.)?(?:chomp|default|delimit|dict|emojify|escape|highlight|html(?:un)?escape|indent|linebreaksbr|markdown(?:ify)?|plainify|print[fl]?n?|renderstring|replace(?:re)?|safe\w*|(?:to)?string|split|striptags|tomath|trim\w*|unmarshal|~)$/i;

const maxDepth = 10;

/**
 * Whether a template prints a shortcode's inner text whichever way its conditions go. This is for
 * a template that cannot be run, so it is only read. `partialNamed` gives the partials that it calls.
 */
export function alwaysPrintsInner(
  template: Statement[],
  partialNamed: (name: string) => Statement[] | undefined = () => undefined,
): boolean {
  let depth = 0;

  /** Whether a value has the inner text. `holders` are the variables that do. */
  function hasInner(value: Expression, holders: ReadonlySet<string>): boolean {
    if (value.type === 'literal') return false;
    if (value.type === 'variable') return holders.has(value.name);
    const isGiven = value.args.some((arg) => hasInner(arg, holders));
    if (isGiven && keepsWords.test(value.name)) return true;
    if (value.type === 'member') {
      return /^Inner(?:Deindent)?$/.test(value.name) || hasInner(value.object, holders);
    }
    const [name] = value.args;
    if (!/^partial/.test(value.name) || name?.type !== 'literal') return false;
    return calledPrints(partialNamed(String(name.value)) ?? [], isGiven);
  }

  function calledPrints(statements: Statement[], isGiven: boolean): boolean {
    const result = ++depth <= maxDepth && prints(statements, new Set(isGiven ? ['.', '$'] : []));
    if (depth <= maxDepth) depth--;
    return result;
  }

  function prints(statements: Statement[], holders: Set<string>): boolean {
    return statements.some((statement) => {
      switch (statement.type) {
        case 'output':
        case 'return':
          // A branch that raises an error was never taken by a site that built.
          return hasInner(statement.value, holders) || isError(statement.value);
        case 'assign':
          holders[hasInner(statement.value, holders) ? 'add' : 'delete'](statement.name);
          return false;
        case 'if':
          return branchesPrint(statement, statement.test, holders);
        case 'loop':
          return branchesPrint(statement, statement.items, holders);
        case 'include':
          return calledPrints(statement.body(), hasInner(statement.value, holders));
        default:
          return false;
      }
    });
  }

  function branchesPrint(
    { names, body, otherwise }: { names: string[]; body: Statement[]; otherwise: Statement[] },
    subject: Expression,
    holders: Set<string>,
  ): boolean {
    // A condition on the inner text itself is only false if there is no text to hide.
    const isOfInner = hasInner(subject, holders);
    const [first, second] = [new Set(holders), new Set(holders)];
    for (const name of names) first[isOfInner ? 'add' : 'delete'](name);
    const results = [prints(body, first), isOfInner || prints(otherwise, second)];
    for (const name of new Set([...holders, ...first])) {
      if (names.includes(name)) continue;
      holders[first.has(name) && (isOfInner || second.has(name)) ? 'add' : 'delete'](name);
    }
    return results.every(Boolean);
  }

  // Tera has the text in the variable `body`.
  return prints(template, new Set(['body']));
}

function isError(value: Expression): boolean {
  return value.type === 'call' && /^(?:fmt\.)?errorf$|^throw$/i.test(value.name);
}
