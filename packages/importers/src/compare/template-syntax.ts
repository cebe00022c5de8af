import { decodePath } from '@stampwork/urls';
import type { Page } from './read-page.js';
import { lettersOf } from './words.js';

const syntax = new RegExp(
  [
    // Go templates, shortcodes, Liquid and Tera
    /\{\{[^{}]{1,500}\}\}|\{%[^{}]{1,500}%\}|\{\{[<%]\s*\/?[\w-]+/,
    // Attribute lists of kramdown and Goldmark
    /\{:[^{}\n]{1,200}\}|\{[#.][a-z][\w-]*(?: [^{}\n]{1,200})?\}/,
    // WordPress's shortcodes
    /\[\/[a-z][\w-]+\]|\[[a-z][\w-]+ [\w-]+=[^\]\n]{1,500}\]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** What only served to keep the old tool away from a code sample. */
const escapes = /\{%-?\s*(?:end)?raw\s*-?%\}|\{\{[<%]?\/\*.{1,500}?\*\/[>%]?\}\}/g;

/** Template syntax that a page shows outside code, and that the old page did not show. */
export function findTemplateSyntax(page: Page, old: Page | undefined): string[] {
  const found = [
    ...page.blocks.flatMap(({ text, prose }) => [
      ...matches(prose, syntax),
      ...matches(text, escapes),
    ]),
    ...page.references.flatMap(({ url }) => matches(decodePath(url), syntax)),
  ];
  if (found.length === 0 || !old) return [...new Set(found)];

  const texts = [
    ...old.blocks.map(({ text }) => text),
    ...old.references.map(({ url }) => decodePath(url)),
  ];
  const shown = new Set(
    texts.flatMap((text) => [...matches(text, syntax), ...matches(text, escapes)]).map(lettersOf),
  );
  return [...new Set(found)].filter((one) => !shown.has(lettersOf(one)));
}

function matches(text: string, pattern: RegExp): string[] {
  return text.match(pattern) ?? [];
}
