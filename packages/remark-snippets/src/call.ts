export interface Call {
  name: string;
  variant: string | undefined;
  /** By key or by number, as typed, so with their escapes. */
  args: Map<string, string>;
}

const word = String.raw`[\p{L}\p{M}\p{N}_-]+`;
const head = String.raw`\{\{(?=\p{L})(?<name>${word})(?::(?<variant>${word}))?\s*`;
const code = '(?<!`)(?<ticks>`+)(?!`).*?(?<!`)\\k<ticks>(?!`)';
const wikiLink = String.raw`\[\[[^[\]{}\\\x60]+\]\]`;

const headOfCall = new RegExp(`^${head}`, 'u');
const tokens = new RegExp(String.raw`\\.|${code}|${wikiLink}|${head}(?=\\?\||\}\})|[{}|]`, 'gsu');
const escapes = new RegExp(String.raw`\\(?<escaped>[{}|=])|\\\\|${code}`, 'gsu');
const keyed = new RegExp(String.raw`^(${word})=\s*(.*)$`, 'su');

/** Where each call in `text` ends, by where it starts. One that is never closed has no end. */
export function findCalls(text: string): Map<number, number | undefined> {
  const calls = new Map<number, number | undefined>();
  const open: number[] = [];
  let closedUpTo = 0;
  for (const { 0: token, index, groups } of text.matchAll(tokens)) {
    if (groups?.name) calls.set(index, undefined);
    if (token.startsWith('{')) open.push(index);
    const start = open.at(-1);
    if (token !== '}' || start === undefined || index < closedUpTo) continue;
    if (calls.has(start)) {
      if (text[index + 1] !== '}') continue;
      closedUpTo = index + 2;
      calls.set(start, closedUpTo);
    }
    open.pop();
  }
  return calls;
}

/** The name that a call starts with, whether or not it is closed. */
export function nameOf(typed: string): Pick<Call, 'name' | 'variant'> {
  const { name = '', variant } = headOfCall.exec(typed)?.groups ?? {};
  return { name, variant };
}

/** Reads a whole call, as `findCalls` marks it out. */
export function parseCall(typed: string): Call {
  let list = typed.slice(0, -2).replace(headOfCall, '');
  // A table needs every pipe escaped.
  if (list.startsWith('\\|')) list = list.replaceAll('\\|', '|');

  const args = new Map<string, string>();
  let count = 0;
  for (const argument of splitArguments(list)) {
    const [, key, value = argument] = keyed.exec(argument) ?? [];
    if (key === undefined) count++;
    args.set(key ?? String(count), value);
  }
  return { ...nameOf(typed), args };
}

/** An argument as plain text. Other backslashes stay, for the sake of paths and TeX. */
export function plainText(argument: string): string {
  return argument.replace(escapes, (token, escaped?: string) => escaped ?? token);
}

/** What follows each pipe that is not escaped, in code, or within braces or a wiki link. */
function splitArguments(list: string): string[] {
  const pipes: number[] = [];
  const inner = findCalls(list);
  let skipTo = 0;
  let depth = 0;
  for (const { 0: token, index } of list.matchAll(tokens)) {
    if (index < skipTo) continue;
    skipTo = inner.get(index) ?? 0;
    if (token === '{') depth++;
    else if (token === '}') depth = Math.max(0, depth - 1);
    else if (token === '|' && depth === 0) pipes.push(index);
  }
  return pipes.map((pipe, index) => list.slice(pipe + 1, pipes[index + 1]).trim());
}
