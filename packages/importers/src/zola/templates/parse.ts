import { call, type Expression, literal, type Statement } from '../../templates/tree.js';
import { Unsupported } from '../../templates/values.js';

const string = /"[^"]*"|'[^']*'|`[^`]*`/.source;
const tag = new RegExp(
  String.raw`\{%-?\s*raw\s*-?%\}(.*?)\{%-?\s*endraw\s*-?%\}|\{#.*?#\}|\{([{%])((?:${string}|[^"'\x60])*?)-?[%}]\}`,
  'gs',
);
const token = new RegExp(String.raw`${string}|\d+\.\d+|\w+|[=!<>]=|\S`, 'g');

/** Binary operators, from the loosest to the tightest. `not`, filters and tests stand among them. */
const levels = [
  ['or'],
  ['and'],
  ['not'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'is'],
  ['|'],
  ['+', '-', '~'],
  ['*', '/', '%'],
];

/** Text, or the tokens of a tag. Those of `{{ … }}` start with `{`. */
type Piece = string | string[];

/** Parses a Tera template. A function or filter gets its named arguments last, as one table. */
export function parseTera(source: string): Statement[] {
  const pieces = split(source).reverse();

  /** Reads up to a tag that ends or divides a block, and leaves that unread. */
  function readBlock(): Statement[] {
    const statements: Statement[] = [];
    for (let piece = pieces.at(-1); piece !== undefined; piece = pieces.at(-1)) {
      if (typeof piece !== 'string' && /^(?:end|else$|elif$)/.test(piece[0] ?? '')) break;
      pieces.pop();
      statements.push(typeof piece === 'string' ? { type: 'text', value: piece } : read(piece));
    }
    return statements;
  }

  function readBranches(): { body: Statement[]; otherwise: Statement[] } {
    const body = readBlock();
    const [closer, ...rest] = pieces.pop() ?? [];
    if (closer === 'elif') return { body, otherwise: [read(['if', ...rest])] };
    return { body, otherwise: closer === 'else' ? readBranches().body : [] };
  }

  function read([keyword, ...tokens]: string[]): Statement {
    if (keyword === '{') return { type: 'output', value: parseWhole(tokens) };
    if (keyword === 'break' || keyword === 'continue') return { type: keyword };
    if (keyword === 'if')
      return { type: 'if', test: parseWhole(tokens), names: [], ...readBranches() };
    if (keyword === 'set' || keyword === 'set_global') {
      // Only a loop has a scope of its own in Tera, so a `set` within an `if` outlives it.
      return {
        type: 'assign',
        name: tokens[0] ?? '',
        declares: false,
        value: parseWhole(tokens.slice(2)),
      };
    }
    if (keyword !== 'for') throw new Unsupported(`\`${keyword}\``);
    const names = tokens.splice(0, tokens.indexOf('in') + 1).slice(0, -1);
    const items = parseWhole(tokens);
    return { type: 'loop', items, key: names.at(-3), names: names.slice(-1), ...readBranches() };
  }

  return readBlock();
}

function split(source: string): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  for (const { 0: typed, 1: raw = '', 2: kind, 3: code = '', index } of source.matchAll(tag)) {
    const text = source.slice(start, index);
    pieces.push(typed[2] === '-' ? text.trimEnd() : text, raw);
    const tokens = code.replace(/^-/, '').match(token) ?? [];
    if (kind) pieces.push(kind === '{' ? ['{', ...tokens] : tokens);
    start = index + typed.length;
    if (typed.at(-3) === '-') start = source.length - source.slice(start).trimStart().length;
  }
  return [...pieces, source.slice(start)];
}

function take(tokens: string[], wanted: string): boolean {
  return tokens[0] === wanted && tokens.shift() !== undefined;
}

/** What is left over is syntax that Tera 1 lacks, such as `a if b else c`, and must not be ignored. */
function parseWhole(tokens: string[]): Expression {
  const expression = parse(tokens);
  if (tokens.length > 0) throw unknownSyntax(tokens);
  return expression;
}

function unknownSyntax(tokens: readonly string[]): Unsupported {
  return new Unsupported(`the syntax \`${tokens.slice(0, 5).join(' ')}\``);
}

/** Consumes an expression whose operators are of this level or tighter. */
function parse(tokens: string[], level = 0): Expression {
  const operators = levels[level];
  if (!operators) return parseMembers(parseOperand(tokens), tokens);
  if (operators[0] === 'not') {
    return take(tokens, 'not') ? call('not', parse(tokens, level)) : parse(tokens, level + 1);
  }
  let left = parse(tokens, level + 1);
  for (;;) {
    const isNotIn = operators.includes('in') && tokens[1] === 'in' && take(tokens, 'not');
    const operator = operators.find((one) => take(tokens, one));
    if (!operator) return left;
    if (operator === '|') left = call(tokens.shift() ?? '', left, parseNamed(tokens));
    else if (operator === 'is') left = parseTest(left, tokens);
    else left = call(operator, left, parse(tokens, level + 1));
    if (isNotIn) left = call('not', left);
  }
}

function parseTest(subject: Expression, tokens: string[]): Expression {
  if (take(tokens, 'not')) return call('not', parseTest(subject, tokens));
  const name = `is ${tokens.shift()}`;
  return call(name, subject, ...(take(tokens, '(') ? parseList(tokens, ')') : []));
}

function parseOperand(tokens: string[]): Expression {
  const text = tokens.shift() ?? '';
  if (text === '(') return parseList(tokens, ')')[0] ?? literal(null);
  if (text === '[') return call('list', ...parseList(tokens, ']'));
  if (text === '-') return call('-', literal(0), parseOperand(tokens));
  if (/^["'`]/.test(text)) return literal(text.slice(1, -1));
  if (/^\d/.test(text)) return literal(Number(text));
  if (/^(?:true|false)$/i.test(text)) return literal(text.toLowerCase() === 'true');
  if (!/^\w/.test(text) || tokens[0] === ':') throw unknownSyntax([text, ...tokens]);
  return tokens[0] === '(' ? call(text, parseNamed(tokens)) : { type: 'variable', name: text };
}

function parseMembers(object: Expression, tokens: string[]): Expression {
  if (take(tokens, '[')) return parseMembers(call('[]', object, ...parseList(tokens, ']')), tokens);
  if (!take(tokens, '.')) return object;
  return parseMembers({ type: 'member', object, name: tokens.shift() ?? '', args: [] }, tokens);
}

function parseList(tokens: string[], closer: string): Expression[] {
  const items: Expression[] = [];
  while (!take(tokens, closer)) {
    items.push(parse(tokens));
    take(tokens, ',');
  }
  return items;
}

function parseNamed(tokens: string[]): Expression {
  const pairs: Expression[] = [];
  if (take(tokens, '(')) {
    while (!take(tokens, ')')) {
      pairs.push(call('list', literal(tokens.splice(0, 2)[0]), parse(tokens)));
      take(tokens, ',');
    }
  }
  return call('table', ...pairs);
}
