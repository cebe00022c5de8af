import type { Root } from 'mdast';
import { defaultHandlers, type Options, type Unsafe } from 'mdast-util-to-markdown';
import remarkGfm from 'remark-gfm';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';

/** Text that Stampwork would take for a snippet, a comment, a mark, a fold or a heading's id. */
const ownSyntax: Unsafe[] = [
  { character: '{', after: '[{#]', inConstruct: 'phrasing' },
  { character: '%', after: '%', inConstruct: 'phrasing' },
  { character: '=', before: '[^=\\w]', after: '=[^\\s=]', inConstruct: 'phrasing' },
  { character: '@', after: '@', atBreak: true },
];

/** Where no formula is meant, it is enough to escape each dollar sign that could end one. */
const closingDollar = { character: '$', before: '\\S', after: '(?!\\d)' };

/** An escape. The group matches if it is needless: in `snake\_case`, or before a word in `a \[sic]`. */
const backslash = /((?<=[\p{L}\p{N}])\\(?=_[\p{L}\p{N}])|(?<= )\\(?=\[[\p{L}\p{N}.…]))|\\./gu;

/** These leave out escapes that `remark-stringify` writes to be safe, and that no author would. */
const handlers: Options['handlers'] = {
  root(node, parent, state, info) {
    // An ampersand only starts a character reference if a semicolon ends it.
    state.unsafe = state.unsafe.map((pattern) =>
      pattern.character === '&' ? { character: '&', after: '#?\\w+;' } : pattern,
    );
    return defaultHandlers.root(node, parent, state, info);
  },
  text(node, parent, state, info) {
    const text = defaultHandlers.text(node, parent, state, info);
    if (state.stack.includes('label')) return text;
    return text.replace(backslash, (all, needless) => (needless ? '' : all));
  },
};

const withMath = createPrinter({ character: '$' });
const withoutMath = createPrinter(closingDollar);

export function printMarkdown(tree: Root, hasMath: boolean): string {
  return (hasMath ? withMath : withoutMath).stringify(tree);
}

function createPrinter(dollar: Unsafe): { stringify(tree: Root): string } {
  const unsafe = [...ownSyntax, { ...dollar, inConstruct: 'phrasing' as const }].map(
    (pattern): Unsafe => ({
      ...pattern,
      notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw', 'titleQuote'],
    }),
  );
  return unified()
    .use(remarkGfm, { tablePipeAlign: false })
    .use(remarkStringify, { bullet: '-', rule: '-', unsafe, handlers });
}
