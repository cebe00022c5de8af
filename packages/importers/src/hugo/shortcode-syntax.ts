import type { Call, Piece } from '../shortcodes/call.js';

const value = String.raw`"(?:\\"|[^"])*"|\x60[^\x60]*\x60`;
const tag = new RegExp(
  String.raw`\{\{([<%])(?:\s*/\*(.*?)\*/\s*|\s*(/)?\s*([\p{L}\p{N}_][\p{L}\p{N}_./-]*?)((?:[\s"\x60](?:${value}|[^"\x60{])*?)??)(/)?\s*)([>%])\}\}`,
  'gsu',
);
const argument = new RegExp(String.raw`(?:([\p{L}\p{N}_-]+)\s*=\s*)?(${value}|\S+)`, 'gu');

/** Cuts a body at its shortcodes. One that is commented out becomes the text that it showed. */
export function parseShortcodes(body: string): Piece[] {
  const pieces: Piece[] = [];
  const open: Call[] = [];
  const starts = new Map<Call, number>();
  let copied = 0;
  let line = 1;

  for (const match of body.matchAll(tag)) {
    const [typed, opener, shown, closes, name = '', args = '', closesItself, closer] = match;
    const text = body.slice(copied, match.index);
    pieces.push(text);
    line += text.split('\n').length - 1;
    copied = match.index + typed.length;

    const opened = closes ? open.findLast((call) => call.name === name) : undefined;
    if (shown !== undefined) {
      pieces.push(`{{${opener}${shown}${closer}}}`);
    } else if (opened) {
      open.length = open.lastIndexOf(opened);
      opened.inner = pieces.splice(pieces.lastIndexOf(opened) + 1);
      opened.typed = body.slice(starts.get(opened), copied);
      adopt(opened.inner, opened);
    } else if (closes) {
      pieces.push(typed);
    } else {
      const call = {
        name,
        args: parseArguments(args),
        isMarkdown: opener === '%',
        ordinal: 0,
        typed,
        line,
      };
      pieces.push(call);
      starts.set(call, match.index);
      if (!closesItself) open.push(call);
    }
    line += typed.split('\n').length - 1;
  }
  adopt(pieces, undefined);
  return [...pieces, body.slice(copied)];
}

function adopt(pieces: readonly Piece[], parent: Call | undefined): void {
  const calls = pieces.filter((piece) => typeof piece !== 'string');
  for (const [ordinal, call] of calls.entries()) Object.assign(call, { ordinal, parent });
}

function parseArguments(list: string): Call['args'] {
  let position = 0;
  const entries = [...list.matchAll(argument)].map(([, key, typed = '']) => [
    key ?? String(++position),
    parseValue(typed),
  ]);
  return Object.fromEntries(entries);
}

function parseValue(typed: string): unknown {
  if (typed.startsWith('`')) return typed.slice(1, -1);
  if (typed.startsWith('"')) return typed.slice(1, -1).replaceAll('\\"', '"');
  if (typed === 'true' || typed === 'false') return typed === 'true';
  return String(Number(typed)) === typed ? Number(typed) : typed;
}
