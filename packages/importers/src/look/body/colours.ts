/**
 * Maps the old colours of code onto our highlighter's tokens. The old code is highlighted anew, and
 * each kind of token takes the style that most of its words had. So it does not matter which
 * highlighter made the old markup, nor whether that had classes or inline styles.
 */

import { createHighlighter, grammars } from '@stampwork/markdown';
import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { byFrequency, groupBy } from '../../group-by.js';
import { isGutter } from '../../html/listings.js';
import { classesOf } from '../../html/tree.js';
import { codeClass, type Listing } from './code.js';
import type { Declarations, OldStyles, Path, Rule, Scheme } from './old-styles.js';

/** A word of old code. */
interface Word {
  language: string;
  /** Our kind of token for it, or `''` for none. */
  token: string;
  /** How it looked under each scheme, as JSON. Equal looks are equal strings. */
  look: string;
}

type Look = Record<Scheme, Record<string, string>>;

/** The properties of a token's look, with the values that undo them. */
const neutral = new Map([
  ['color', 'inherit'],
  ['background', 'none'],
  ['background-color', 'transparent'],
  ['font-weight', 'inherit'],
  ['font-style', 'inherit'],
  ['text-decoration', 'none'],
]);

/** A kind of token that the old code lacks looks like the first of its row that it has. */
const kindred = [
  'comment prolog doctype cdata',
  'string char attr-value regex url',
  'number boolean constant symbol',
  'keyword tag atrule selector important',
  'function class-name attr-name property builtin',
].map((row) => row.split(' '));

/** So many characters of each language are enough to learn from. */
const sampleLength = 60_000;
/** A language gets a rule of its own only for this share of all words, so that the rules stay few. */
const leastShare = 0.001;
const leastWords = 4;

export async function colourRules(
  listings: readonly Listing[],
  styles: OldStyles,
  scope: string,
): Promise<Rule[]> {
  const holder = listings[0]?.holders[0];
  const words = await readWords(listings, styles);
  if (!holder || words.length === 0) return [];

  const usual = new Map(
    Array.from(
      groupBy(words, ({ token }) => token),
      ([token, some]) => [token, lookOfMost(some)],
    ),
  );
  // The old rules may reach our tokens too: rightly if they were for Prism, and by chance otherwise.
  const inherited = (token: string): string =>
    JSON.stringify(
      token
        ? lookOf([...holder, h('span', { class: `token ${token}` })], holder.length, styles)
        : {},
    );
  for (const row of kindred) {
    const look = row.map((token) => usual.get(token)).find(Boolean);
    const lacking = row.filter(
      (token) => !usual.has(token) && inherited(token) === inherited('unknown'),
    );
    for (const token of look ? lacking : []) usual.set(token, look as string);
  }
  const exceptions = [
    ...groupBy(words, ({ language, token }) => `${language} ${token}`).values(),
  ].flatMap((some) => {
    const { language, token } = some[0] as Word;
    const look = lookOfMost(some);
    const countOf = (one: string | undefined): number =>
      some.filter((word) => word.look === one).length;
    const gain = countOf(look) - countOf(usual.get(token));
    return gain >= Math.max(leastWords, words.length * leastShare) ? { language, token, look } : [];
  });

  const hasPlainRule = [usual.get(''), ...exceptions.map(({ token, look }) => !token && look)].some(
    (look) => look && look !== '{}',
  );
  const general = [...usual]
    .filter(([token, look]) => look !== inherited(token) || (hasPlainRule && token))
    .map(([token, look]) => ({ language: '', token, look }));
  const baseColour = inheritedColour(holder, styles);

  const rules = [general, exceptions].flatMap((group) =>
    group
      .flatMap(({ language, token, look }) => {
        const overridden = [inherited(token), usual.get(''), language && usual.get(token)];
        const reset = overridden.flatMap((one) => Object.keys(JSON.parse(one || '{}')[''] ?? {}));
        if (hasPlainRule) reset.push('color');
        const own: Look = { '': {}, ...JSON.parse(look) };
        return Object.entries(own).map(([scheme, values]) => {
          const declarations: Declarations = new Map(Object.entries(values));
          for (const name of scheme ? [] : reset) {
            const value = name === 'color' && hasPlainRule ? baseColour : neutral.get(name);
            if (value && !declarations.has(name)) declarations.set(name, value);
          }
          const rule = under(scheme, selectorOf(scope, language, token), declarations);
          return { rule, order: `${scheme}\n${[...declarations]}\n${rule.selector}` };
        });
      })
      // Rules with the same declarations are then printed as one.
      .sort((a, b) => compare(a.order, b.order))
      .map(({ rule }) => rule),
  );
  return isContested(holder, [...usual.keys()], styles) ? rules.map(insist) : rules;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

function lookOfMost(words: readonly Word[]): string {
  return byFrequency(words.map(({ look }) => look))[0] as string;
}

function selectorOf(scope: string, language: string, token: string): string {
  const within = language && `[data-language="${language}"]`;
  if (token) return `${scope} ${within || `.${codeClass}`} .token.${token}`;
  return `${scope} .${codeClass}${within && `:is(${within}, ${within} *)`}`;
}

function under(scheme: Scheme, selector: string, declarations: Declarations): Rule {
  if (scheme.startsWith('@')) return { selector, declarations, within: scheme };
  return { selector: `${scheme} ${selector}`.trim(), declarations };
}

/** Whether old rules set the look of our tokens. Those may have ids or `!important`. */
function isContested(holder: Path, tokens: readonly string[], styles: OldStyles): boolean {
  return tokens.some((token) => {
    const path = token ? [...holder, h('span', { class: `token ${token}` })] : holder;
    return [...styles.declaredOn(path).keys()].some((name) =>
      name.startsWith('font-') ? neutral.has(name) : name === 'color',
    );
  });
}

function insist(rule: Rule): Rule {
  const declarations = Array.from(
    rule.declarations,
    ([name, value]) => [name, `${value} !important`] as const,
  );
  return { ...rule, declarations: new Map(declarations) };
}

/** The colour of code that is in no token. */
function inheritedColour(holder: Path, styles: OldStyles): string {
  const colours = holder.map((_, depth) =>
    styles.declaredOn(holder.slice(0, depth + 1)).get('color'),
  );
  return colours.findLast((colour) => colour && colour !== 'inherit') ?? 'inherit';
}

/** What the elements of a path from `start` on add to the look of their text. */
function lookOf(path: Path, start: number, styles: OldStyles): Look {
  const paths = path.slice(start).map((_, index) => path.slice(0, start + index + 1));
  const valuesUnder = (scheme: Scheme): [string, string][] =>
    paths
      .flatMap((one) => [...styles.declaredOn(one, scheme)])
      .filter(
        ([name, value]) =>
          value !== 'inherit' &&
          !value.includes('url(') &&
          (neutral.has(name) || /^--(?!tw-)/.test(name)),
      )
      .sort(([a], [b]) => compare(a, b));
  const usual = Object.fromEntries(valuesUnder(''));
  const schemes = [...new Set(paths.flatMap(styles.schemesOf))].map((scheme) => {
    const values = Object.entries(Object.fromEntries(valuesUnder(scheme)));
    return [
      scheme,
      Object.fromEntries(values.filter(([name, value]) => usual[name] !== value)),
    ] as const;
  });
  return Object.fromEntries(
    [['', usual] as const, ...schemes].filter(([, values]) => Object.keys(values).length > 0),
  );
}

async function readWords(listings: readonly Listing[], styles: OldStyles): Promise<Word[]> {
  const highlight = createHighlighter();
  const lengths = new Map<string, number>();
  const looks = new Map<string, string>();
  const words: Word[] = [];

  for (const { text, language, holders } of listings) {
    const length = (lengths.get(language ?? '') ?? 0) + text.length;
    if (!language || length > sampleLength) continue;
    lengths.set(language, length);
    const nodes = grammars.has(language) ? await highlight(text, language) : h(null, text).children;
    const ours = runsIn(nodes as ElementContent[], []);
    const tokens = ours.flatMap(({ text, spans }) =>
      Array<string>(withoutSpace(text).length).fill(
        classesOf(spans.at(-1)).split(' ').at(-1) as string,
      ),
    );
    const old = holders.flatMap((holder) =>
      runsIn((holder.at(-1) as Element).children, []).map((run) => ({ ...run, holder })),
    );
    if (withoutSpace(old.map((run) => run.text).join('')) !== withoutSpace(text)) continue;

    let offset = 0;
    for (const { text, spans, holder } of old) {
      const key = JSON.stringify([
        language,
        spans.map(({ tagName, properties }) => [tagName, properties]),
      ]);
      const look =
        looks.get(key) ?? JSON.stringify(lookOf([...holder, ...spans], holder.length, styles));
      looks.set(key, look);
      for (const [word] of text.matchAll(/\w+|\S/g)) {
        const token = tokens[offset] as string;
        if (/^[\w-]*$/.test(token)) words.push({ language, token, look });
        offset += word.length;
      }
    }
  }
  return words;
}

const withoutSpace = (text: string): string => text.replace(/\s/g, '');

/** The texts within some nodes, each with the elements that it is in. */
function runsIn(nodes: readonly ElementContent[], spans: Path): { text: string; spans: Path }[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return { text: node.value, spans };
    return node.type === 'element' && !isGutter(node)
      ? runsIn(node.children, [...spans, node])
      : [];
  });
}
