import { type BuiltInRule, report, type Span, search, textOf } from '../rule.js';

const marks = /\*+|_+|~~|`+|\] ?\(|^#{2,6}(?=\p{L})/gu;

/** Judged by the source, where an escape shows, and so do the marks that the parser used up. */
function isStray(span: Span, source: string): boolean {
  const mark = textOf(span);
  const from = span.block.starts[span.start] ?? 0;
  const to = span.block.ends[span.end - 1] ?? 0;
  if (source.slice(from, to) !== mark) return false;
  const before = source.slice(Math.max(0, from - 2), from);
  const after = source.slice(to, to + 8);

  if (mark === '] (') return /^(?:https?:|\.{0,2}\/)/.test(after);
  if (!/^[*_]/.test(mark)) return true;
  // What is left over from `**bold*`.
  if (before.endsWith(mark.charAt(0)) || after.startsWith(mark.charAt(0))) return true;
  const isWithinWord = /[\p{L}\p{N}]$/u.test(before) && /^[\p{L}\p{N}]/u.test(after);
  const isArithmetic = /\d ?$/.test(before) && /^ ?\d/.test(after);
  if (isWithinWord || isArithmetic || before.endsWith('/') || /^(?:\/|\.\w)/.test(after)) {
    return false;
  }
  // Alone, an asterisk after a word marks a note, and an underscore belongs to a name.
  return mark === '**' || (/^(?:\*|\*\*\*|__)$/.test(mark) && /^\p{L}/u.test(after));
}

export const strayMarkup: BuiltInRule = {
  name: 'stray-markup',
  weight: 2,
  check({ blocks, source }) {
    const strays = search(blocks, [marks]).filter((span) => isStray(span, source));
    return report(strays, 'Stray markup', 'Complete it, or escape it with a backslash.');
  },
  good: [
    'This is **bold**, *slanted* and `code`.',
    'So 2 * 3 and 2*3 are less than 2 ** 3.',
    'Match *.md with snake_case or _private names.',
    'It is free* for a year.',
    'Type \\*\\*bold\\*, or &ast;&ast;bold.',
    'Sign here: ______',
    'He [the editor] (who else) agreed.',
  ],
  bad: [
    ['This is **bold* text.', '*'],
    ['This is *bold** text.', '*'],
    ['This is **bold text.', '**'],
    ['This is ** bold ** text.', '**', '**'],
    ['This is __bold_ text.', '_'],
    ['Run `make first.', '`'],
    ['See [the guide] (/guide/).', '] ('],
    ['See [the guide](/guide/ for more.', ']('],
    ['##Heading', '##'],
  ],
};
