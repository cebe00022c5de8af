import { hidden } from '../markdown/hidden-text.js';
import type { Call, Piece } from '../shortcodes/call.js';
import { teraComment } from './content-templates.js';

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

/** The tags of a body that is a template: raw text, a comment, a component, or a statement with an end. */
const templateTag = new RegExp(
  [
    String.raw`\{%-?\s*raw\s*-?%\}(?<raw>[\s\S]*?)\{%-?\s*endraw\s*-?%\}`,
    `(?<comment>${teraComment.source})`,
    String.raw`\{(?<opener>[{%])-?\s*<(?<name>[\w.]+)(?<list>(?:${string}|[^"'\x60>])*?)/?>\s*-?[%}]\}`,
    String.raw`\{%-?\s*(?:(?<end></[\w.]+>|end\w+)|(?<statement>if|for|filter|component|set(?=[^=%]*%)))[^%]*%\}`,
  ].join('|'),
  'g',
);

/** What a tag is: text to show, the end of a call, or a call, which may have an end. */
type Tag = string | { closes: true } | (Pick<Call, 'name' | 'args'> & { opens: boolean });

/** Cuts a body at its shortcodes. One that is commented out becomes the text that it showed. */
export function parseShortcodes(body: string): Piece[] {
  return cutAt(tag, body, ([typed, opener, isShown, name, list = '']) => {
    if (isShown) return typed.replace('/*', '').replace(/\*\/(?=..$)/, '');
    if (!name) return opener === '%' ? { closes: true } : typed;
    const args = parseArguments(list);
    return args ? { name, args, opens: opener === '%' } : typed;
  });
}

/** Cuts a body of Zola 0.23 at its components. A statement such as `if` counts as one, with no template. */
export function parseTemplate(body: string): Piece[] {
  return cutAt(templateTag, body, ({ 0: typed, groups = {} }) => {
    const { raw, comment, opener, name, list = '', statement } = groups;
    if (raw !== undefined) return raw;
    if (comment) return hidden(typed);
    if (statement) return { name: statement, args: {}, opens: true };
    return name ? { name, args: literalsIn(list), opens: opener === '%' } : { closes: true };
  });
}

/** The arguments or defaults of a component that are literal values. Any other is a variable, such as `page`. */
export function literalsIn(list: string): Call['args'] {
  const bare = list.replace(new RegExp(String.raw`(${string})|[{}]|:\s*\w+`, 'g'), '$1');
  const found = [...bare.matchAll(argument)].map(([typed]) => parseArguments(typed));
  return Object.assign({}, ...found);
}

function cutAt(pattern: RegExp, body: string, read: (match: RegExpExecArray) => Tag): Piece[] {
  const pieces: Piece[] = [];
  const open: { call: Call; start: number }[] = [];
  const counts = new Map<string, number>();
  let copied = 0;
  let line = 1;

  for (const match of body.matchAll(pattern)) {
    const { 0: typed, index } = match;
    const text = body.slice(copied, index);
    pieces.push(text);
    line += text.split('\n').length - 1;
    copied = index + typed.length;

    const found = read(match);
    const closed = typeof found !== 'string' && 'closes' in found ? open.pop() : undefined;
    if (closed) {
      closed.call.inner = pieces.splice(pieces.lastIndexOf(closed.call) + 1);
      closed.call.typed = body.slice(closed.start, copied);
    } else if (typeof found !== 'string' && 'name' in found) {
      const { name, args, opens } = found;
      const ordinal = counts.get(name) ?? 0;
      counts.set(name, ordinal + 1);
      const call = { name, args, ordinal, isMarkdown: false, typed, line };
      pieces.push(call);
      if (opens) open.push({ call, start: index });
    } else {
      pieces.push(typeof found === 'string' ? found : typed);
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
