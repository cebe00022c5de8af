/** The syntax tree that Go's templates and Tera's are both parsed into. */

export type Expression =
  | { type: 'literal'; value: unknown }
  /** In Go, the dot is the variable `.`. */
  | { type: 'variable'; name: string }
  /** A field, or a method with its arguments. */
  | { type: 'member'; object: Expression; name: string; args: Expression[] }
  /** A function, filter or operator. */
  | { type: 'call'; name: string; args: Expression[] };

export type Statement =
  | { type: 'text'; value: string }
  | { type: 'output' | 'return'; value: Expression }
  | { type: 'assign'; name: string; value: Expression; declares: boolean }
  /** Each of `names` is set to the value of the test. */
  | { type: 'if'; test: Expression; names: string[]; body: Statement[]; otherwise: Statement[] }
  /** Each of `names` is set to the item, and `key` to its key or index. */
  | {
      type: 'loop';
      items: Expression;
      key: string | undefined;
      names: string[];
      body: Statement[];
      otherwise: Statement[];
    }
  /** Runs the statements of a Go template's `define`, with `value` as the dot. */
  | { type: 'include'; value: Expression; body(): Statement[] }
  | { type: 'break' | 'continue' };

export function literal(value: unknown): Expression {
  return { type: 'literal', value };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { type: 'call', name, args };
}
