import type { Call, Piece } from '../shortcodes/call.js';

const string = /"[^"]*"|'[^']*'|`[^`]*`/.source;
const tag = new RegExp(
  String.raw`\{([{%])(/\*)?\s*(?:end|([a-z_]\w*)\s*\(((?:${string}|[^"'\x60(){}])*)\))\s*(?:\*/)?([%}])\}`,
  'gi',
);
const scalar = new RegExp(String.raw`${string}|[\w.-]+`, 'g');
const argument = new RegExp(
  String.raw`(\w+)\s*=\s*(\[(?:${string}|[^"'\x60\]])*\]|${scalar.source})`,
  'g',
);

/** Cuts a body at its shortcodes. One that is commented out becomes the text that it showed. */
export function parseShortcodes(body: string): Piece[] {
  const pieces: Piece[] = [];
  const open: { call: Call; start: number }[] = [];
  const counts = new Map<string, number>();
  let copied = 0;
  let line = 1;

  for (const { 0: typed, 1: opener, 2: isShown, 3: name, 4: list = '', index } of body.matchAll(
    tag,
  )) {
    const text = body.slice(copied, index);
    pieces.push(text);
    line += text.split('\n').length - 1;
    copied = index + typed.length;

    const args = parseArguments(list);
    const closed = !name && !isShown && opener === '%' ? open.pop() : undefined;
    if (isShown) {
      pieces.push(typed.replace('/*', '').replace(/\*\/(?=..$)/, ''));
    } else if (closed) {
      closed.call.inner = pieces.splice(pieces.lastIndexOf(closed.call) + 1);
      closed.call.typed = body.slice(closed.start, copied);
    } else if (name && args) {
      const ordinal = counts.get(name) ?? 0;
      counts.set(name, ordinal + 1);
      const call = { name, args, ordinal, isMarkdown: false, typed, line };
      pieces.push(call);
      if (opener === '%') open.push({ call, start: index });
    } else {
      pieces.push(typed);
    }
    line += typed.split('\n').length - 1;
  }
  return [...pieces, body.slice(copied)];
}

/** There is no result unless each argument has a name and a literal value, as Zola requires. */
function parseArguments(list: string): Call['args'] | undefined {
  if (/[^\s,]/.test(list.replace(argument, ''))) return undefined;
  const entries = [...list.matchAll(argument)].map(([, key, typed = '']) => [
    key,
    typed.startsWith('[') ? (typed.match(scalar) ?? []).map(parseValue) : parseValue(typed),
  ]);
  return entries.flat(2).some(Number.isNaN) ? undefined : Object.fromEntries(entries);
}

function parseValue(typed: string): unknown {
  if (/^["'`]/.test(typed)) return typed.slice(1, -1);
  return typed === 'true' || typed === 'false' ? typed === 'true' : Number(typed);
}
