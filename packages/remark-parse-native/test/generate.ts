/** Seeded Markdown, of three kinds: posts, blocks with slips in them, and a soup of loose marks. */

const words = [
  ...'the a cache of page and x I 42 snake_case well-known it’s “quoted” (aside) end. so, why?'.split(
    ' ',
  ),
  ...'café naïve 日本語 。 Ελλάδα שלום 😀 👩‍💻 — … € e\u0301 a\u00a0b 10:45 1/2 C# C++ AT&T'.split(
    ' ',
  ),
];

const spans = [
  ...[
    '`code`',
    '`a | b`',
    '`` ` ``',
    '$x^2$',
    '$a_1 + b_2$',
    '$$e$$',
    '$\\|x\\|$',
    '`a \\| b`',
    '$3',
    '$5.50',
    '\\$',
    '\\*',
  ],
  ...['&amp;', '&copy;', '&#8212;', '<br>', '<kbd>K</kbd>', '<!-- note -->', '[^1]', '[^note]'],
  ...['https://example.org/a_b?c=1&d=2', 'www.example.org', '(https://example.org).', '~5', '*'],
  ...['editors@example.org', '<https://example.org>', '[ref]', '[text][ref]', '[Ref][]', '[sic]'],
  ...[
    '![alt](a.png "Title")',
    '![*a* b](<my cat.png>)',
    '[[Wiki|label]]',
    '{{Name|arg}}',
    '<',
    '>',
  ],
];

const marks = [
  ...['\n', '\n', '\n', '\n', '\n\n', '\n\n', ' ', ' ', ' ', '  ', '   ', '    ', '\t', '  \n'],
  ...[
    'a',
    'a',
    'b',
    'word',
    'é',
    '日',
    '😀',
    '€',
    '\u00a0',
    '1',
    '.',
    ',',
    ':',
    '"',
    "'",
    '!',
    '/',
  ],
  ...['*', '*', '**', '***', '_', '__', '~', '~~', '`', '``', '```', '~~~', '$', '$$', '\\', '^'],
  ...['> ', '>', '- ', '- ', '-', '* ', '+ ', '1. ', '2) ', '# ', '## ', '#', '---', '===', '+++'],
  ...['[', ']', '(', ')', '![', '](', '](u)', '](u "t")', '[a]', '[]', '[a]: u', '[a]:', '[ ] '],
  ...['[x] ', '[^a]', '[^a]: ', '[^', '|', '| ', '|-|', '-|-', '|:-:|', '\n|a|b|\n|-|-|\n', '\\|'],
  ...['<', '<a>', '</a>', '<div>', '<pre>', '</pre>', '<!--', '-->', '<?', '?>', '<a b="', '<!A'],
  ...[
    '<![CDATA[',
    ']]>',
    '&',
    '&amp;',
    '&#35;',
    '&#0;',
    '&#x80;',
    '&nbsp;',
    '&#10;',
    ';',
    '@',
    '=',
  ],
  ...['www.', 'www.a.b', 'http://', 'https://a.b', 'a@b.c', 'mailto:', 'xmpp:', '<http://a>', '?'],
];

const oddities = [
  '\r\n',
  '\r',
  '\0',
  '\ufeff',
  '\f',
  '\v',
  '\u2028',
  '\u0085',
  '\ud800',
  'ẞ',
  'İ',
  '\u3000',
  '𞋿',
  '\u200b',
];

export function createGenerator(seed: number) {
  let state = seed;

  function below(limit: number): number {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }
  const pick = <T>(items: readonly T[]) => items[below(items.length)] as T;
  const some = (most: number, make: (index: number) => string, separator: string) =>
    Array.from({ length: 1 + below(most) }, (_, index) => make(index)).join(separator);
  const hang = (first: string, rest: string, text: string) =>
    first + text.replace(/\n(?=.)/g, `\n${rest}`);

  function inline(depth = 0): string {
    const kind = below(depth > 1 ? 17 : 20);
    if (kind < 14) return pick(words);
    if (kind < 17) return pick(spans);
    const content = some(3, () => inline(depth + 1), ' ');
    if (kind === 17)
      return `${pick(['', '', '!'])}[${content}](${pick(['/a/', 'https://example.org/é', 'b.md "T"'])})`;
    const mark = pick(['*', '**', '_', '__', '~~', '***']);
    return mark + content + mark;
  }

  const line = () => some(8, () => inline(), ' ');
  const paragraph = () => some(3, line, pick(['\n', '\n', '\n', ' \n', '  \n', '\\\n']));
  const row = () => `| ${inline()} | ${line()} |`;
  const leaves = [
    paragraph,
    paragraph,
    paragraph,
    () => `${pick(['#', '##', '###'])} ${line()}`,
    () => `${line()}\n${pick(['===', '---'])}`,
    () =>
      `\`\`\`${pick(['', 'js', 'cs {2-3}'])}\n${some(3, line, pick(['\n', '\n\t', '\n\n']))}\n\`\`\``,
    () => `${pick(['    ', '\t'])}${line()}`,
    () => `$$\n${line()}\n$$`,
    () => `${row()}\n| ${pick(['---', ':-:', '--:'])} | :-- |\n${some(3, row, '\n')}`,
    () => `<div class="a">\n${line()}\n</div>`,
    () => pick(['---', '***', '<!-- more -->', '[ref]: /url "Title"', '@@Fold']),
  ];

  function block(depth: number): string {
    const kind = below(depth > 1 ? 6 : 10);
    if (kind < 6) return pick(leaves)();
    const content = () =>
      below(3) ? paragraph() : `${line()}${pick(['\n', '\n\n'])}${block(depth + 1)}`;
    if (kind === 6) return `> ${content().replaceAll('\n', '\n> ')}`;
    if (kind === 7 && depth === 0) return hang(pick(['[^1]: ', '[^note]: ']), '    ', content());
    const marker = pick(['- ', '* ', '1. ', '- [ ] ', '- [x] ']);
    const indent = pick(['\t', '    ', marker === '1. ' ? '   ' : '  ']);
    return some(3, () => hang(marker, indent, content()), pick(['\n', '\n', '\n\n']));
  }

  function post(): string {
    const matter = pick(['', '', '', '---\ntitle: Café\n---\n', '+++\ntitle = "A"\n+++\n\n']);
    return matter + some(6, () => block(0), '\n\n') + pick(['\n', '\n', '', '\n\n']);
  }

  /** Each soup is made from a few marks, so that they meet one another often. */
  function soup(): string {
    const chosen = Array.from({ length: 3 + below(10) }, () => pick(below(60) ? marks : oddities));
    return some(24, () => pick([...chosen, '\n', ' ', 'a']), '');
  }

  function slip(): string {
    const characters = [...some(2, () => block(0), pick(['\n', '\n\n']))];
    for (let count = 1 + below(4); count > 0; count--) {
      characters.splice(below(characters.length + 1), below(3), below(4) ? pick(marks) : '');
    }
    return characters.join('');
  }

  return { post, slip, soup };
}
