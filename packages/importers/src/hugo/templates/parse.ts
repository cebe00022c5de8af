import { call, type Expression, literal, type Statement } from '../../templates/tree.js';
import { Float, Unsupported } from '../../templates/values.js';

const string = String.raw`"(?:\\.|[^"\\])*"|\x60[^\x60]*\x60|'(?:\\.|[^'\\])'`;
const action = new RegExp(
  String.raw`\{\{(-\s)?(?:\s*/\*.*?\*/|((?:${string}|[^"'\x60])*?))(\s+-)?\s*\}\}`,
  'gs',
);
const token = new RegExp(String.raw`${string}|:=|[(|,=]|\)[.\w]*|[^\s()|,=:]+`, 'g');
const namespaces = new Set(
  `cast collections compare crypto encoding fmt images inflect lang math os partials path reflect
  resources safe strings templates time transform urls`.split(/\s+/),
);
const constants = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['nil', null],
]);

/** Text, or the tokens of an action. */
type Piece = string | string[];

/** Parses a Go template. */
export function parseGoTemplate(source: string): Statement[] {
  const pieces = split(source).reverse();
  const defined = new Map<string, Statement[]>();

  /** Reads up to an `else` or `end`, and leaves that unread. */
  function readBlock(): Statement[] {
    const statements: Statement[] = [];
    for (let piece = pieces.at(-1); piece !== undefined; piece = pieces.at(-1)) {
      if (typeof piece !== 'string' && (piece[0] === 'else' || piece[0] === 'end')) break;
      pieces.pop();
      statements.push(typeof piece === 'string' ? { type: 'text', value: piece } : read(piece));
    }
    return statements;
  }

  function read(tokens: string[]): Statement {
    const [keyword = '', ...rest] = tokens;
    if (keyword === 'break' || keyword === 'continue') return { type: keyword };
    if (keyword === 'return') return { type: 'return', value: parsePipeline(rest) };
    if (keyword === 'if' || keyword === 'with' || keyword === 'range') {
      return readControl(keyword, rest);
    }
    if (/^(?:define|block|template)$/.test(keyword)) return readNamed(keyword, rest);
    if (rest[0] !== ':=' && rest[0] !== '=')
      return { type: 'output', value: parsePipeline(tokens) };
    const declares = rest.shift() === ':=';
    return { type: 'assign', name: keyword, declares, value: parsePipeline(rest) };
  }

  /** A `define` names statements, a `template` runs them, and a `block` does both. */
  function readNamed(keyword: string, [typed = '', ...tokens]: string[]): Statement {
    const name = unquote(typed);
    if (keyword !== 'template') {
      defined.set(name, readBlock());
      pieces.pop();
    }
    if (keyword === 'define') return { type: 'text', value: '' };
    function body(): Statement[] {
      const statements = defined.get(name);
      if (!statements) throw new Unsupported(`the template \`${name}\``);
      return statements;
    }
    return { type: 'include', value: parsePipeline(tokens), body };
  }

  function readControl(keyword: string, tokens: string[]): Statement {
    const declared = tokens.splice(0, tokens.indexOf(':=') + 1).filter((one) => one[0] === '$');
    const value = parsePipeline(tokens);
    const body = readBlock();
    const [closer, ...chained] = pieces.pop() ?? [];
    let otherwise: Statement[] = [];
    if (chained.length > 0) {
      otherwise = [read(chained)];
    } else if (closer === 'else') {
      otherwise = readBlock();
      pieces.pop();
    }
    const names = [...declared.slice(-1), ...(keyword === 'if' ? [] : ['.'])];
    if (keyword !== 'range') return { type: 'if', test: value, names, body, otherwise };
    return { type: 'loop', items: value, key: declared.at(-2), names, body, otherwise };
  }

  const statements = readBlock();
  if (pieces.length > 0) throw new Unsupported('an `end` that closes nothing');
  return statements;
}

function split(source: string): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  for (const { 0: typed, 1: trimsBefore, 2: code, 3: trimsAfter, index } of source.matchAll(
    action,
  )) {
    const text = source.slice(start, index);
    pieces.push(trimsBefore ? text.trimEnd() : text);
    if (code) pieces.push(code.match(token) ?? []);
    start = index + typed.length;
    if (trimsAfter) start = source.length - source.slice(start).trimStart().length;
  }
  return [...pieces, source.slice(start)];
}

/** Consumes commands up to a closing bracket. The value of each is the last argument of the next. */
function parsePipeline(tokens: string[]): Expression {
  let value: Expression | undefined;
  do {
    const operands: Expression[] = [];
    while (!/^[|)]/.test(tokens[0] ?? '|')) operands.push(parseOperand(tokens));
    const [head = literal(null), ...args] = [...operands, ...(value ? [value] : [])];
    value = 'args' in head ? { ...head, args: [...head.args, ...args] } : head;
  } while (tokens[0] === '|' && tokens.shift());
  return value;
}

function parseOperand(tokens: string[]): Expression {
  const text = tokens.shift() ?? '';
  if (text === '(') {
    const inner = parsePipeline(tokens);
    return withMembers(inner, (tokens.shift() ?? '').split('.').slice(1));
  }
  if (/^["'`]/.test(text)) return literal(unquote(text));
  if (/^-?\d/.test(text)) return literal(text.includes('.') ? new Float(text) : Number(text));
  if (constants.has(text)) return literal(constants.get(text));
  const [first = '', ...names] = text.split('.');
  if (/^(?:\$|$)/.test(first)) return withMembers({ type: 'variable', name: first || '.' }, names);
  const name = namespaces.has(first) && names[0] ? `${first}.${names.shift()}` : first;
  return withMembers(call(name), names);
}

function withMembers(object: Expression, names: string[]): Expression {
  return names
    .filter(Boolean)
    .reduce((inner, name) => ({ type: 'member', object: inner, name, args: [] }), object);
}

function unquote(text: string): string {
  const inner = text.slice(1, -1);
  if (text.startsWith('`')) return inner;
  return inner.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, mark = '') =>
    code
      ? String.fromCharCode(Number.parseInt(code, 16))
      : ({ n: '\n', r: '\r', t: '\t' }[mark as string] ?? mark),
  );
}
