import type { ElementContent } from 'hast';
import type { PhrasingContent, Root } from 'mdast';
import type { VFile } from 'vfile';
import { type Call, nameOf, parseCall, plainText } from './call.js';
import { type Catalogue, createCatalogue, type Entry } from './catalogue.js';
import { type Parse, parseArgument } from './markdown-argument.js';
import { fail, inform, relay, type Site, source, warn } from './messages.js';
import { type CallHandler, replaceCalls } from './replace-calls.js';
import type { ReadArgument } from './template.js';
import { toMdast } from './to-mdast.js';
import type { Options, Position } from './types.js';

const maxDepth = 20;
const maxInnerCalls = 10_000;
const maxCharacters = 5_000_000;

/** The state of one file, and how the call in hand was reached. */
interface Context extends Site {
  catalogue: Catalogue;
  parse: Parse;
  spent: { innerCalls: number; characters: number };
  depth: number;
  /** The snippets whose HTML led here. One that is called in its own argument is no cycle. */
  chain: readonly string[];
}

export function createExpander(
  options: Options,
  parse: Parse,
): (tree: Root, file: VFile) => undefined {
  const catalogue = createCatalogue(options);
  return (tree, file) => {
    const spent = { innerCalls: 0, characters: 0 };
    const handler = handleCalls((place) => {
      return { file, place, catalogue, parse, spent, depth: 0, chain: [] };
    });
    // Offsets do not count a byte order mark.
    replaceCalls(tree, String(file).replace(/^\ufeff/, ''), handler);
    const error = file.messages.find((message) => message.fatal && message.source === source);
    if (error) throw error;
  };
}

function handleCalls(contextAt: (place: Position) => Context): CallHandler {
  return {
    replace: (typed, place) => expand(typed, parseCall(typed), contextAt(place)),
    unclosed(rest, place) {
      const context = contextAt(place);
      const call = nameOf(rest);
      if (!context.catalogue.find(call)) return;
      const reason = `The call to \`${call.name}\` is not closed. End it with \`}}\`, and put a backslash before a lone \`{\`, or before each \`|\` in a table.`;
      warn(context, 'unclosed', reason);
    },
  };
}

function expand(typed: string, call: Call, context: Context): PhrasingContent[] {
  const asTyped: PhrasingContent[] = [{ type: 'text', value: typed, position: context.place }];
  checkNesting(context);
  const entry = context.catalogue.find(call);
  if (!entry) {
    warnOfUnknown(call, context);
    return asTyped;
  }
  const chain = [...context.chain, entry.key];
  if (context.chain.includes(entry.key)) {
    const reason = `Snippets call one another: ${chain.join(' → ')}. Remove one of these calls.`;
    fail(context, 'cycle', reason);
  }

  const unread = new Set(call.args.keys());
  const read: ReadArgument = (key) => {
    unread.delete(key);
    spend(call.args.get(key)?.length ?? 0, context);
    return call.args.get(key);
  };
  const html = render(entry, call, read, context);
  if (!html) return asTyped;

  const inner = { ...context, depth: context.depth + 1 };
  const nodes = toMdast(html, context.place, (pending) => {
    if ('call' in pending) {
      return expand(pending.call, handOn(parseCall(pending.call), read), { ...inner, chain });
    }
    const handler = handleCalls(() => inner);
    return parseArgument(pending.markdown, context.place, context.parse, handler);
  });
  if ('template' in entry) warnOfUnread(unread, call, entry, context);
  return nodes;
}

function render(
  entry: Entry,
  call: Call,
  read: ReadArgument,
  context: Context,
): ElementContent[] | undefined {
  spend(entry.size, context);
  if ('compute' in entry) {
    const args = [...call.args].map(([key, typed]) => [key, plainText(typed)]);
    return entry.compute(Object.fromEntries(args), { file: context.file, place: context.place });
  }
  const { nodes, faults } = entry.template(read);
  for (const fault of faults) relay(context, entry.key, fault);
  return nodes;
}

/**
 * Fills `{1}` or `{key}` in a snippet's own call. That is already split, so it gains no argument.
 */
function handOn(call: Call, read: ReadArgument): Call {
  const fill = (typed: string): string =>
    typed.replace(/\\.|(?<!\{)\{([^{}|\s]+)\}/g, (token, key?: string) =>
      key ? (read(key) ?? '') : token,
    );
  return { ...call, args: new Map([...call.args].map(([key, typed]) => [key, fill(typed)])) };
}

function checkNesting(context: Context): void {
  if (context.depth >= maxDepth) {
    fail(context, 'limit', `Snippets nest more than ${maxDepth} deep. Nest fewer calls.`);
  }
  if (context.depth === 0) return;
  context.spent.innerCalls++;
  if (context.spent.innerCalls > maxInnerCalls) {
    const reason = `Snippets call other snippets more than ${maxInnerCalls} times in this file. Use fewer, or split the file.`;
    fail(context, 'limit', reason);
  }
}

function spend(characters: number, context: Context): void {
  context.spent.characters += characters;
  if (context.spent.characters <= maxCharacters) return;
  const reason = `Snippets expand to more than ${maxCharacters} characters in this file. Use fewer, or split the file.`;
  fail(context, 'limit', reason);
}

function warnOfUnknown({ name, variant }: Call, context: Context): void {
  const label = variant ? `${name}:${variant}` : name;
  const caller = context.chain.length > 0 ? ` in \`${context.chain.at(-1)}\`` : '';
  const nearest = context.catalogue.nearest(label);
  const cure = nearest
    ? `Did you mean \`${nearest}\`?`
    : 'Define it, or write `\\{{` to show the braces.';
  warn(context, 'unknown', `Unknown snippet \`${label}\`${caller}. ${cure}`);
}

/**
 * Reports arguments whose text the snippet left out. `E=mc²` reads as a named argument, and a stray
 * `|` makes one more numbered one. A variant may drop those on purpose, so they are no warning.
 */
function warnOfUnread(keys: Iterable<string>, call: Call, entry: Entry, context: Context): void {
  for (const key of keys) {
    if (/^\d+$/.test(key)) {
      const reason = `The snippet \`${entry.key}\` did not use argument ${key}. Remove it, or write \`\\|\` if the bar before it is text.`;
      if (call.args.get(key)) inform(context, 'unused-argument', reason);
      continue;
    }
    const reason = `The snippet \`${entry.key}\` did not use the argument \`${key}\`. Check its name, or write \`${key}\\=\` if it is text.`;
    warn(context, 'unused-argument', reason);
  }
}
