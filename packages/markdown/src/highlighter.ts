import type { ElementContent } from 'hast';
import type { Syntax } from 'refractor/core';
import { grammars } from './grammars.js';
import { element } from './tree.js';

type Highlight = (code: string, language: string) => ElementContent[];

type Tokens = string | Tokens[] | { type: string; alias?: string | string[]; content: Tokens };

/** What Prism keeps globally, and grammars change as they are registered. */
interface Registry {
  languages: Record<string, unknown>;
  hooks: { all: Record<string, unknown>; run(name: string, environment: object): void };
  tokenize(code: string, grammar: unknown): Tokens;
}

// Grammars that colour what a language embeds.
const companions = new Map([['markup', ['css', 'javascript']]]);

/**
 * Gives a function that highlights code in one of `grammars`, loading each when it is first met.
 */
export function createHighlighter(): (code: string, language: string) => Promise<ElementContent[]> {
  const loaded = new Map<string, Promise<Highlight>>();

  return async (code, language) => {
    const grammar = grammars.get(language) ?? language;
    const highlight = loaded.get(grammar) ?? load(grammar);
    loaded.set(grammar, highlight);
    return (await highlight)(code, language);
  };
}

/**
 * Grammars extend one another: HTML comes out differently once CSS is loaded. So that no body
 * depends on those before it, each grammar has a registry of its own, swapped in while it works.
 */
async function load(grammar: string): Promise<Highlight> {
  const { refractor } = await import('refractor/core');
  const names = [grammar, ...(companions.get(grammar) ?? [])];
  const syntaxes: { default: Syntax }[] = await Promise.all(
    names.map((name) => import(/* @vite-ignore */ `refractor/${name}`)),
  );

  const prism: Registry = Object.getPrototypeOf(refractor);
  const { extend, insertBefore, DFS } = prism.languages;
  const own = { languages: { extend, insertBefore, DFS }, hooks: {} };

  function isolated<T>(work: () => T): T {
    const shared = { languages: prism.languages, hooks: prism.hooks.all };
    prism.languages = own.languages;
    prism.hooks.all = own.hooks;
    try {
      return work();
    } finally {
      prism.languages = shared.languages;
      prism.hooks.all = shared.hooks;
    }
  }

  for (const syntax of syntaxes) isolated(() => refractor.register(syntax.default));

  return (code, language) =>
    isolated(() => {
      // A few grammars only add to others, and define no language.
      const name = [language, grammar].find((candidate) => refractor.registered(candidate));
      if (!name) return [{ type: 'text', value: code }];
      // The few grammars that change their own elements expect refractor's way of making them.
      if ('wrap' in own.hooks) return refractor.highlight(code, name).children as ElementContent[];
      return toNodes(tokenize(prism, code, name), []);
    });
}

/** Splits code into tokens as `Prism.highlight` does, without printing them. */
function tokenize(prism: Registry, code: string, language: string): Tokens {
  const environment = { code, language, grammar: prism.languages[language], tokens: [] as Tokens };
  prism.hooks.run('before-tokenize', environment);
  environment.tokens = prism.tokenize(environment.code, environment.grammar);
  prism.hooks.run('after-tokenize', environment);
  return environment.tokens;
}

/** The nodes that refractor makes, without its costly detour through a CSS selector for each. */
function toNodes(tokens: Tokens, nodes: ElementContent[]): ElementContent[] {
  if (typeof tokens === 'string') {
    if (tokens) nodes.push({ type: 'text', value: tokens });
  } else if (Array.isArray(tokens)) {
    for (const token of tokens) toNodes(token, nodes);
  } else if (tokens) {
    const { type, alias, content } = tokens;
    const className = alias ? ['token', type].concat(alias) : ['token', type];
    nodes.push(element('span', { className }, toNodes(content, [])));
  }
  return nodes;
}
