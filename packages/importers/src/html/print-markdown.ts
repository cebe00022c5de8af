import type { Root } from 'mdast';
import { defaultHandlers, type Options, type Unsafe } from 'mdast-util-to-markdown';
import remarkGfm from 'remark-gfm';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';

/** Text that Stampwork would take for a snippet, a mark, a fold, or the id of a heading or block. */
const ownSyntax: Unsafe[] = [
  { character: '{', after: '[{#:%.]|[\\w-]+=', inConstruct: 'phrasing' },
  { character: '^', before: '\\s', after: '[a-zA-Z\\d][a-zA-Z\\d-]', inConstruct: 'phrasing' },
  { character: '^', atBreak: true },
  { character: '=', before: '[^=\\w]', after: '=[^\\s=]', inConstruct: 'phrasing' },
  { character: '@', after: '@', atBreak: true },
];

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

const plain = createPrinter(ownSyntax);
const withDollars = createPrinter([...ownSyntax, { character: '$', inConstruct: 'phrasing' }]);

/** Dollar signs are only escaped in a body that has a formula, or a sign that could end one. */
export function printMarkdown(tree: Root, hasMath: boolean): string {
  let mayEndFormula = false;
  visit(tree, (node, index, parent) => {
    const text = node.type === 'image' ? node.alt : node.type === 'text' && node.value;
    const startsLine =
      index === 0
        ? parent?.type === 'paragraph'
        : parent?.children[(index ?? 0) - 1]?.type === 'break';
    if (text && /\S\$(?!\d)/.test(startsLine ? text : `.${text}`)) mayEndFormula = true;
  });
  return (hasMath || mayEndFormula ? withDollars : plain).stringify(tree);
}

function createPrinter(patterns: readonly Unsafe[]): { stringify(tree: Root): string } {
  const unsafe = patterns.map(
    (pattern): Unsafe => ({
      ...pattern,
      notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw', 'titleQuote'],
    }),
  );
  return unified()
    .use(remarkGfm, { tablePipeAlign: false })
    .use(remarkStringify, { bullet: '-', rule: '-', unsafe, handlers });
}
